package org.ryokin.rest.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ryokin.rest.console.Roles.ANYONE;
import static org.ryokin.rest.console.Roles.CLERKS;
import static org.ryokin.rest.console.Roles.STAFF;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.files.FileTasks;
import org.ryokin.application.files.TableFormat;
import org.ryokin.application.statement.Paper;
import org.ryokin.application.statement.Statement;
import org.ryokin.domain.common.Dates;
import org.ryokin.rest.http.Call;

/** The console's addresses that give a paper or a file, and not a page. */
@Singleton
final class Downloads {
    private static final String PAPER_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'";

    private final Statement.Printer printer;
    private final DebitRequest.Format bankFormat;
    private final FileTasks files;

    record Listed(List<Role> roles, Function<PageBuilder, MutableHttpResponse<?>> file) {}

    Downloads(Statement.Printer printer, DebitRequest.Format bankFormat, FileTasks files) {
        this.files = files;
        this.printer = printer;
        this.bankFormat = bankFormat;
    }

    Optional<Listed> named(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "job-file" -> new Listed(ANYONE, JobPages::file);
                    case "statement" -> new Listed(STAFF, this::statement);
                    case "evidence" -> new Listed(STAFF, Downloads::evidence);
                    case "invoice-paper" -> new Listed(STAFF, this::invoice);
                    case "prices-to-fill" -> new Listed(ANYONE, this::pricesToFill);
                    case "debit-file" -> new Listed(CLERKS, this::debitFile);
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

    private MutableHttpResponse<?> invoice(PageBuilder page) {
        long number = Call.number(page.field("number"));
        Paper paper = page.has("copy")
                ? page.platform.statements().lastCopy(number)
                : page.platform.statements().invoice(number);
        return paper(
                page,
                "invoice-" + number + (page.has("copy") ? "-copy" : ""),
                form -> printer.print(paper, form, page.language));
    }

    private MutableHttpResponse<?> pricesToFill(PageBuilder page) {
        YearMonth month = Dates.month(page.field("month"));
        return attachment(
                files.pricesToFill(page.platform.priceNeeds(month), TableFormat.EXCEL, page.language),
                "text/csv; charset=utf-8",
                "prices-" + month + ".csv");
    }

    /** The first fetch changes a request, and following a link must change nothing. So a form does that first. */
    private MutableHttpResponse<?> debitFile(PageBuilder page) {
        DebitRequest request = page.platform.debits().get(Call.number(page.field("id")));
        if (!request.fetched()) {
            return HttpResponse.seeOther(URI.create(PageBuilder.url("fix-debit-file", "request", request.id())));
        }
        byte[] file = page.platform
                .debits()
                .file(request.id(), bankFormat, new Author(page.caller.name(), "debit file fetched"));
        return attachment(file, MediaType.APPLICATION_OCTET_STREAM, "debit-" + request.id() + ".txt");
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
