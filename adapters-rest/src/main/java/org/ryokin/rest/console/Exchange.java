package org.ryokin.rest.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ryokin.rest.console.ConsoleMessages.message;

import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.cookie.SameSite;
import java.net.URI;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.access.Caller;
import org.ryokin.application.access.Role;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.ryokin.rest.access.Credentials;
import org.ryokin.rest.http.Call;

/** One request's session, language and answer. */
final class Exchange {
    private static final String SESSION = "ryokin-session";
    private static final String LANGUAGE = "ryokin-language";
    private static final String POLICY =
            "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    private static final TemplateEngine TEMPLATES =
            TemplateEngine.createPrecompiled(null, gg.jte.ContentType.Html, null, "ryokin.console");

    /** A page in the menu, and the roles that may see it. */
    private record Tab(String page, String labelKey, List<Role> roles) {}

    private static final List<Tab> MENU = List.of(
            new Tab("plans", "menu.plans", ConsoleRoutes.ANYONE),
            new Tab("contracts", "menu.contracts", ConsoleRoutes.ANYONE),
            new Tab("runs", "menu.runs", ConsoleRoutes.STAFF),
            new Tab("compare", "menu.compare", ConsoleRoutes.ANYONE),
            new Tab("impact", "menu.impact", ConsoleRoutes.STAFF),
            new Tab("audit", "menu.audit", List.of(Role.AUDITOR)));

    final Language language;
    final Map<String, String> fields = new HashMap<>();
    private final HttpRequest<?> request;
    private final Sessions sessions;
    private String id;
    private @Nullable Caller caller;

    Exchange(HttpRequest<?> request, Sessions sessions, Map<String, String> posted) {
        this.request = request;
        this.sessions = sessions;
        request.getParameters().forEachValue(fields::put);
        fields.putAll(posted);
        // Before signing in, the cookie's own random value is the form's token.
        this.id = cookie(SESSION).filter(value -> value.matches("[0-9a-f]{64}")).orElseGet(sessions::fresh);
        this.language = Optional.ofNullable(fields.get("lang"))
                .or(() -> cookie(LANGUAGE))
                .map(code -> code.equals("ja") ? Language.JA : Language.EN)
                .orElseGet(() -> Call.languageOf(request));
    }

    Optional<Caller> identify(Credentials credentials) {
        caller = sessions.find(id)
                .flatMap(session -> credentials.authenticate(session.credential()))
                .orElse(null);
        return Optional.ofNullable(caller);
    }

    /** Refuses a form that did not come from one of this session's pages. */
    void requireToken() {
        if (!MessageDigest.isEqual(
                token().getBytes(UTF_8), fields.getOrDefault("token", "").getBytes(UTF_8))) {
            throw Refusal.of(
                    ErrorCode.FORBIDDEN,
                    "このフォームは期限切れか、別のサイトから送られたものです。ページを開き直してください。",
                    "This form has expired, or was sent from another site. Open its page again.");
        }
    }

    /** Ends any session, and starts one under a new id if a credential is given. */
    void renew(@Nullable String credential) {
        sessions.end(id);
        id = credential == null ? sessions.fresh() : sessions.start(credential);
    }

    MutableHttpResponse<?> goTo(String path) {
        return finish(HttpResponse.seeOther(URI.create(path)));
    }

    MutableHttpResponse<?> show(HttpStatus status, Part.Screen screen) {
        Caller who = caller;
        List<Part.Cell> menu = MENU.stream()
                .filter(tab -> who != null
                        && (who.roles().contains(Role.ADMIN) || !Collections.disjoint(who.roles(), tab.roles)))
                .map(tab -> new Part.Cell(
                        message(tab.labelKey).in(language),
                        Visit.url(tab.page),
                        Visit.url(tab.page).startsWith(request.getPath()) ? "here" : "",
                        ""))
                .toList();
        String query =
                Objects.requireNonNullElse(request.getUri().getRawQuery(), "").replaceAll("(^|&)lang=\\w*", "");
        Frame frame = new Frame(
                language,
                who == null ? "" : who.name(),
                menu,
                token(),
                "?" + query + (query.isEmpty() ? "" : "&") + (language == Language.JA ? "lang=en" : "lang=ja"));
        StringOutput html = new StringOutput();
        TEMPLATES.render("page.jte", Map.<String, Object>of("frame", frame, "screen", screen), html);
        return finish(HttpResponse.status(status)
                .body(html.toString().getBytes(UTF_8))
                .contentType("text/html; charset=utf-8")
                .header("Content-Security-Policy", POLICY));
    }

    MutableHttpResponse<?> finish(MutableHttpResponse<?> response) {
        boolean secure = request.isSecure()
                || "https".equalsIgnoreCase(request.getHeaders().get("X-Forwarded-Proto"));
        Map.of(SESSION, id, LANGUAGE, language.code())
                .forEach((name, value) -> response.cookie(Cookie.of(name, value)
                        .path("/console")
                        .httpOnly(true)
                        .secure(secure)
                        .sameSite(SameSite.Lax)));
        return response.header(HttpHeaders.CACHE_CONTROL, "no-store")
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin");
    }

    private String token() {
        return sessions.find(id).map(Sessions.Open::token).orElse(id);
    }

    private Optional<String> cookie(String name) {
        return request.getCookies().findCookie(name).map(Cookie::getValue);
    }
}
