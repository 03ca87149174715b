package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.ryokin.rest.http.Call;
import org.ryokin.rest.http.ErrorPages;

/** The page for something that could not be done or found. */
@Singleton
final class FailurePage implements ErrorPages {
    private static final int MOST_PROBLEMS = 20;

    private final Sessions sessions;

    FailurePage(Sessions sessions) {
        this.sessions = sessions;
    }

    static Part.Screen of(Refusal refusal, Language language) {
        List<Part> parts = new ArrayList<>(refusal.problems().stream()
                .limit(MOST_PROBLEMS)
                .map(problem -> new Part.Notice("error", problem.located().in(language)))
                .toList());
        parts.add(new Part.Links(
                "actions",
                List.of(new Part.Cell(message("failure.home").in(language), PageBuilder.url("home"), "", ""))));
        return new Part.Screen(
                message(refusal.code() == ErrorCode.NOT_FOUND ? "failure.not-found" : "failure.title")
                        .in(language),
                parts,
                false);
    }

    static Refusal noSuchPage() {
        return ConsoleMessages.refusal(ErrorCode.NOT_FOUND, "failure.no-such-page");
    }

    @Override
    public MutableHttpResponse<byte[]> fill(MutableHttpResponse<?> response, Refusal refusal, HttpRequest<?> request) {
        Refusal shown = switch (response.code()) {
            case 404, 405 -> noSuchPage();
            case 413 ->
                request.getPath().equals(PageBuilder.url("import"))
                        ? ConsoleMessages.refusal(
                                ErrorCode.LIMIT_EXCEEDED, "failure.file-too-large", Call.LARGEST_FILE >> 30)
                        : ConsoleMessages.refusal(
                                ErrorCode.LIMIT_EXCEEDED, "failure.too-large", Call.LARGEST_BODY >> 20);
            default -> refusal;
        };
        BrowserRequest browser = new BrowserRequest(request, sessions, Map.of());
        return browser.fill(response, of(shown, browser.language));
    }
}
