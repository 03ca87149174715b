package org.ryokin.rest.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.ryokin.rest.console.ConsoleMessages.message;

import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.cookie.SameSite;
import java.net.URI;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.access.Caller;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.ryokin.rest.http.Call;

/** One request from a browser. It reads the session and the language from cookies, and builds the HTTP response. */
final class BrowserRequest {
    private static final String SESSION_COOKIE = "ryokin-session";
    private static final String LANGUAGE_COOKIE = "ryokin-language";
    private static final String REPEAT = "again_";
    private static final String DONE_COOKIE = "ryokin-done";
    private static final String CONTENT_SECURITY_POLICY =
            "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    private static final TemplateEngine TEMPLATES =
            TemplateEngine.createPrecompiled(null, gg.jte.ContentType.Html, null, "ryokin.console");

    final Language language;
    final Map<String, String> fields = new HashMap<>();
    private final HttpRequest<?> request;
    private final Sessions sessions;
    private String sessionId;
    private @Nullable Caller caller;
    private String banner = "";

    BrowserRequest(HttpRequest<?> request, Sessions sessions, Map<String, String> posted) {
        this.request = request;
        this.sessions = sessions;
        request.getParameters().forEachValue(fields::put);
        fields.putAll(posted);
        // Before sign-in too there is a cookie, since the CSRF token is made from it.
        this.sessionId = cookie(SESSION_COOKIE)
                .filter(value -> value.matches("[0-9a-f]{64}"))
                .orElseGet(sessions::fresh);
        this.language = Optional.ofNullable(fields.get("lang"))
                .or(() -> cookie(LANGUAGE_COOKIE))
                .map(code -> code.equals("ja") ? Language.JA : Language.EN)
                .orElseGet(() -> Call.languageOf(request));
    }

    Optional<Caller> identify() {
        caller = sessions.find(sessionId).orElse(null);
        return Optional.ofNullable(caller);
    }

    /** Says at the top of the page that the database is a rehearsal. */
    void showRehearsal(LocalDate today) {
        banner = message("frame.rehearsal", today.toString()).in(language);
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

    /** Ends any session, and goes on under a new id: that of a session which has just started, or of none. */
    void renew(@Nullable String started) {
        sessions.end(sessionId);
        sessionId = started == null ? sessions.fresh() : started;
    }

    MutableHttpResponse<?> goTo(String path) {
        return finish(HttpResponse.seeOther(URI.create(path)));
    }

    /** As {@link #goTo(String)}, and has the next page say which form was carried out. */
    MutableHttpResponse<?> goTo(String path, String form) {
        return goTo(path).cookie(cookie(DONE_COOKIE, form).maxAge(60));
    }

    /** As {@link #goTo(String)}, and has the next page say that a form had been carried out before. */
    MutableHttpResponse<?> goToAfterRepeat(String path, String form) {
        return goTo(path, REPEAT + form);
    }

    Drafts drafts() {
        return sessions.drafts(sessionId);
    }

    boolean isPost() {
        return request.getMethod() == HttpMethod.POST;
    }

    /** This page's address, without a choice of language. */
    String address() {
        return request.getPath() + (query().isEmpty() ? "" : "?" + query());
    }

    MutableHttpResponse<?> show(HttpStatus status, Part.Screen screen) {
        MutableHttpResponse<?> response = finish(fill(HttpResponse.status(status), screen));
        return cookie(DONE_COOKIE).isPresent()
                ? response.cookie(cookie(DONE_COOKIE, "").maxAge(0))
                : response;
    }

    /** Makes a page of a response. It sets no cookie, since outside the console the browser has not sent its own. */
    MutableHttpResponse<byte[]> fill(MutableHttpResponse<?> response, Part.Screen screen) {
        Caller who = caller;
        List<Part.Cell> menu = Stream.ofNullable(who)
                .flatMap(known -> Pages.menuFor(known).stream())
                .map(item -> new Part.Cell(
                        message(requireNonNull(item.menuKey())).in(language),
                        PageBuilder.url(item.name()),
                        PageBuilder.url(item.name()).startsWith(request.getPath()) ? "here" : "",
                        ""))
                .toList();
        Frame frame = new Frame(
                language,
                who == null ? "" : who.name(),
                menu,
                token(),
                "?" + query() + (query().isEmpty() ? "" : "&") + (language == Language.JA ? "lang=en" : "lang=ja"));
        String done = cookie(DONE_COOKIE)
                .flatMap(value -> Forms.named(value.replace(REPEAT, ""))
                        .map(form -> message(
                                        value.startsWith(REPEAT) ? "form.done-before" : "form.done",
                                        message(form.titleKey()))
                                .in(language)))
                .orElse("");
        StringOutput html = new StringOutput();
        TEMPLATES.render(
                "page.jte",
                Map.<String, Object>of("frame", frame, "screen", screen, "banner", banner, "done", done),
                html);
        return response.body(html.toString().getBytes(UTF_8))
                .contentType("text/html; charset=utf-8")
                .header("Content-Security-Policy", CONTENT_SECURITY_POLICY);
    }

    MutableHttpResponse<?> finish(MutableHttpResponse<?> response) {
        return response.cookie(cookie(SESSION_COOKIE, sessionId))
                .cookie(cookie(LANGUAGE_COOKIE, language.code()))
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin");
    }

    private String query() {
        return Objects.requireNonNullElse(request.getUri().getRawQuery(), "").replaceAll("(^|&)lang=\\w*", "");
    }

    private Cookie cookie(String name, String value) {
        boolean secure = request.isSecure()
                || "https".equalsIgnoreCase(request.getHeaders().get("X-Forwarded-Proto"));
        return Cookie.of(name, value)
                .path("/console")
                .httpOnly(true)
                .secure(secure)
                .sameSite(SameSite.Lax);
    }

    private String token() {
        return Sha256.ofFields("form", sessionId);
    }

    private Optional<String> cookie(String name) {
        return request.getCookies().findCookie(name).map(Cookie::getValue);
    }
}
