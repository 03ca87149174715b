package org.ryokin.rest.access;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.web.router.RouteAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ryokin.application.access.Caller;
import org.ryokin.application.access.Role;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

/** Lets a request under {@code /v1} through only with a key or token whose role the route allows. */
@ServerFilter({"/v1", "/v1/**"})
final class AccessFilter {
    private static final Pattern BEARER = Pattern.compile("(?i)bearer +(\\S+) *");

    private final Credentials credentials;

    AccessFilter(Credentials credentials) {
        this.credentials = credentials;
    }

    @RequestFilter
    @ExecuteOn(TaskExecutors.BLOCKING)
    void admit(HttpRequest<?> request) {
        Matcher bearer =
                BEARER.matcher(Objects.requireNonNullElse(request.getHeaders().get(HttpHeaders.AUTHORIZATION), ""));
        Caller caller = (bearer.matches() ? credentials.authenticate(bearer.group(1)) : Optional.<Caller>empty())
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.UNAUTHENTICATED,
                        "Authorization: Bearer に有効なキーを指定してください。",
                        "Send a valid key as Authorization: Bearer KEY."));
        RouteAttributes.getRouteInfo(request)
                .ifPresent(route ->
                        caller.requireAnyOf(route.getAnnotationMetadata().enumValues(Allow.class, Role.class)));
        request.setAttribute(Call.CALLER, caller);
    }

    @ResponseFilter
    void keepPrivate(MutableHttpResponse<?> response) {
        response.header(HttpHeaders.CACHE_CONTROL, "no-store").header("X-Content-Type-Options", "nosniff");
    }
}
