package org.ryokin.rest.console;

import static java.util.Objects.requireNonNull;
import static org.ryokin.rest.console.Roles.ANYONE;
import static org.ryokin.rest.console.Roles.AUDITORS;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import org.ryokin.rest.access.Credentials;
import org.ryokin.rest.http.WriteQueue;

/** Routes the console's addresses to {@link Pages}, {@link Forms} and {@link Downloads}. */
@Controller(value = "/console", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class ConsoleRoutes {
    private final Desk desk;
    private final Sessions sessions;
    private final Credentials credentials;
    private final Downloads downloads;
    private final WriteQueue writes;

    ConsoleRoutes(Desk desk, Sessions sessions, Credentials credentials, Downloads downloads, WriteQueue writes) {
        this.desk = desk;
        this.sessions = sessions;
        this.credentials = credentials;
        this.downloads = downloads;
        this.writes = writes;
    }

    @Get
    HttpResponse<?> home() {
        return HttpResponse.seeOther(URI.create(PageBuilder.url("home")));
    }

    @Get("/{name}")
    HttpResponse<?> get(HttpRequest<?> request, @PathVariable String name) {
        return desk.answer(request, Map.of(), browser -> switch (name) {
            case "style.css" -> style();
            case "sign-in" -> SignInPage.show(browser);
            case "enter" -> SignInPage.enter(browser, sessions.redeem(browser.fields.getOrDefault("code", "")));
            case "find" -> desk.withRole(browser, ANYONE, page -> SearchPage.answer(browser, page));
            default ->
                Pages.named(name)
                        .<HttpResponse<?>>map(listed -> desk.show(browser, listed.roles(), listed.screen()))
                        .or(() -> downloads
                                .named(name)
                                .map(listed -> desk.withRole(
                                        browser,
                                        listed.roles(),
                                        page -> browser.finish(listed.file().apply(page)))))
                        .orElseGet(() -> form(browser, name));
        });
    }

    @Post(value = "/{name}", consumes = MediaType.APPLICATION_FORM_URLENCODED)
    HttpResponse<?> post(HttpRequest<?> request, @PathVariable String name, @Body Map<String, String> form) {
        return desk.answer(request, form, browser -> switch (name) {
            case "sign-in" ->
                SignInPage.enter(
                        browser, sessions.start(form.getOrDefault("key", "").strip(), credentials));
            case "sign-out" -> {
                browser.renew(null);
                yield browser.goTo(PageBuilder.url("sign-in"));
            }
            case "audit" -> desk.startJob(browser, AUDITORS, AuditPage::verify, AuditPage::show);
            case "cancel" -> desk.show(browser, ANYONE, JobPages::cancel);
            default -> form(browser, name);
        });
    }

    private HttpResponse<?> form(BrowserRequest browser, String name) {
        Optional<Forms.Listed> form = Forms.named(name);
        return desk.withRole(
                browser,
                form.map(Forms.Listed::roles).orElse(ANYONE),
                page -> new FormFlow(browser, page, form.orElseThrow(FailurePage::noSuchPage), writes).respond());
    }

    private static HttpResponse<?> style() {
        try (InputStream in = requireNonNull(ConsoleRoutes.class.getResourceAsStream("/ryokin/console/style.css"))) {
            return HttpResponse.ok(in.readAllBytes()).contentType("text/css; charset=utf-8");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
