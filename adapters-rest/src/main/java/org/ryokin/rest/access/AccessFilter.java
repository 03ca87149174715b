package org.ryokin.rest.access;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.web.router.RouteAttributes;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ryokin.application.access.Caller;
import org.ryokin.application.access.Role;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;
import org.ryokin.rest.http.Offload;

/** Lets a request under {@code /v1} through only with a key or token whose role the route allows. */
@ServerFilter({"/v1", "/v1/**"})
final class AccessFilter {
    private static final Pattern BEARER = Pattern.compile("(?i)bearer +(\\S+) *");

    private final Credentials credentials;

    private final Offload offload;

    AccessFilter(Credentials credentials, Offload offload) {
        this.offload = offload;
        this.credentials = credentials;
    }

    @RequestFilter
    CompletableFuture<HttpRequest<?>> admit(HttpRequest<?> request) {
        Matcher bearer =
                BEARER.matcher(Objects.requireNonNullElse(request.getHeaders().get(HttpHeaders.AUTHORIZATION), ""));
        if (!bearer.matches()) {
            throw unauthenticated();
        }
        String token = bearer.group(1);
        return offload.unless(
                credentials.recent(token),
                () -> credentials.authenticate(token).orElseThrow(AccessFilter::unauthenticated),
                caller -> admit(request, caller));
    }

    private static HttpRequest<?> admit(HttpRequest<?> request, Caller caller) {
        RouteAttributes.getRouteInfo(request)
                .ifPresent(route ->
                        caller.requireAnyOf(route.getAnnotationMetadata().enumValues(Allow.class, Role.class)));
        request.setAttribute(Call.CALLER, caller);
        return request;
    }

    @ResponseFilter
    void keepPrivate(MutableHttpResponse<?> response) {
        response.header(HttpHeaders.CACHE_CONTROL, "no-store").header("X-Content-Type-Options", "nosniff");
    }

    private static Refusal unauthenticated() {
        return Refusal.of(
                ErrorCode.UNAUTHENTICATED,
                "Authorization: Bearer に有効なキーを指定してください。",
                "Send a valid key as Authorization: Bearer KEY.");
    }
}
