package org.ryokin.rest.console;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Caller;
import org.ryokin.application.access.Role;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.rest.http.Faults;
import org.ryokin.rest.http.Statuses;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers a browser: it finds who is signed in, requires a role, and shows any failure as a page. */
@Singleton
final class Desk {
    private static final Logger LOG = LoggerFactory.getLogger(Desk.class);

    private final Platform platform;
    private final Sessions sessions;

    Desk(Platform platform, Sessions sessions) {
        this.platform = platform;
        this.sessions = sessions;
    }

    /** A request that posts must carry the session's token. */
    HttpResponse<?> answer(
            HttpRequest<?> request, Map<String, String> posted, Function<BrowserRequest, HttpResponse<?>> work) {
        BrowserRequest browser = new BrowserRequest(request, sessions, posted);
        try {
            if (browser.isPost()) {
                browser.requireToken();
            }
            return work.apply(browser);
        } catch (RuntimeException failure) {
            Refusal refusal =
                    failure instanceof Refusal own && own.code() != ErrorCode.INTERNAL ? own : Faults.internal();
            if (refusal.code() == ErrorCode.INTERNAL) {
                Faults.log(LOG, "A console page failed", failure);
            }
            return browser.show(Statuses.of(refusal.code()), FailurePage.of(refusal, browser.language));
        }
    }

    boolean isSignedIn(HttpRequest<?> request) {
        return new BrowserRequest(request, sessions, Map.of()).identify().isPresent();
    }

    HttpResponse<?> withRole(BrowserRequest browser, List<Role> roles, Function<PageBuilder, HttpResponse<?>> work) {
        Optional<Caller> caller = browser.identify();
        if (caller.isEmpty()) {
            return browser.goTo(PageBuilder.url("sign-in"));
        }
        platform.settings().rehearsalDay().ifPresent(browser::showRehearsal);
        caller.get().requireAnyOf(roles.toArray(Role[]::new));
        return work.apply(new PageBuilder(platform, browser.language, caller.get(), browser.fields));
    }

    HttpResponse<?> show(BrowserRequest browser, List<Role> roles, Function<PageBuilder, Part.Screen> screen) {
        return withRole(browser, roles, page -> browser.show(HttpStatus.OK, screen.apply(page)));
    }

    /** Goes to the page of the job that a form starts. If the form is refused, it is shown again under the refusal. */
    HttpResponse<?> startJob(
            BrowserRequest browser,
            List<Role> roles,
            Function<PageBuilder, String> start,
            Function<PageBuilder, Part.Screen> form) {
        return withRole(browser, roles, page -> {
            List<String> started = new ArrayList<>();
            page.attempt(() -> started.add(start.apply(page)));
            return started.isEmpty() ? browser.show(HttpStatus.OK, form.apply(page)) : browser.goTo(started.get(0));
        });
    }
}
