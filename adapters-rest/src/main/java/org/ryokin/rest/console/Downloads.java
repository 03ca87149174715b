package org.ryokin.rest.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ryokin.rest.console.Roles.ANYONE;
import static org.ryokin.rest.console.Roles.STAFF;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ryokin.application.access.Role;
import org.ryokin.application.statement.Statement;
import org.ryokin.rest.http.Call;

/** The console's addresses that give a paper or a file, and not a page. */
@Singleton
final class Downloads {
    private static final String PAPER_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'";

    private final Statement.Printer printer;

    record Listed(List<Role> roles, Function<PageBuilder, MutableHttpResponse<?>> file) {}

    Downloads(Statement.Printer printer) {
        this.printer = printer;
    }

    Optional<Listed> named(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "job-file" -> new Listed(ANYONE, JobPages::file);
                    case "statement" -> new Listed(STAFF, this::statement);
                    case "evidence" -> new Listed(STAFF, Downloads::evidence);
                    default -> null;
                });
    }

    private MutableHttpResponse<?> statement(PageBuilder page) {
        long number = Call.number(page.field("number"));
        return paper(
                page,
                "statement-" + number,
                form -> printer.print(page.platform.statements().of(number), form, page.language));
    }

    private static MutableHttpResponse<?> paper(PageBuilder page, String name, Function<Statement.Form, byte[]> print) {
        return page.field("form").equals("pdf")
                ? attachment(print.apply(Statement.Form.PDF), MediaType.APPLICATION_PDF, name + ".pdf")
                : HttpResponse.ok(print.apply(Statement.Form.HTML))
                        .contentType("text/html; charset=utf-8")
                        .header("Content-Security-Policy", PAPER_POLICY);
    }

    private static MutableHttpResponse<?> evidence(PageBuilder page) {
        long number = Call.number(page.field("number"));
        String json = page.platform
                .json()
                .write(page.platform.proofs().evidence(number).document());
        return attachment(json.getBytes(UTF_8), MediaType.APPLICATION_JSON, "bill-" + number + ".json");
    }

    private static MutableHttpResponse<?> attachment(byte[] bytes, String type, String name) {
        return HttpResponse.ok(bytes)
                .contentType(type)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + name);
    }
}
