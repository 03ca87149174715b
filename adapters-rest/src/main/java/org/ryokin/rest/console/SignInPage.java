package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import java.util.List;
import java.util.Optional;
import org.ryokin.domain.common.Text;

/** Signing in with a key, a token or a one-time link. */
final class SignInPage {
    private SignInPage() {}

    static HttpResponse<?> show(BrowserRequest browser) {
        return show(browser, HttpStatus.OK, "lead", message("sign-in.lead"));
    }

    /** Goes on to the first page if a session has been started. */
    static HttpResponse<?> enter(BrowserRequest browser, Optional<String> session) {
        if (session.isEmpty()) {
            return show(browser, HttpStatus.UNAUTHORIZED, "error", message("sign-in.refused"));
        }
        browser.renew(session.get());
        return browser.goTo(PageBuilder.url("home"));
    }

    private static HttpResponse<?> show(BrowserRequest browser, HttpStatus status, String style, Text lead) {
        String title = message("sign-in.title").in(browser.language);
        Part.Input key =
                new Part.Input("key", message("sign-in.key").in(browser.language), "password", "", true, List.of());
        return browser.show(
                status,
                new Part.Screen(
                        title,
                        List.of(
                                new Part.Notice(style, lead.in(browser.language)),
                                new Part.Form(PageBuilder.url("sign-in"), true, List.of(key), title)),
                        false));
    }
}
