package org.ryokin.rest.receivables;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.statement.Paper;
import org.ryokin.application.statement.Statement;
import org.ryokin.application.statement.Statements;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

/** Prints invoices, one at a time or a month's together. */
@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class PaperRoutes {
    private static final int MOST_IN_A_ZIP = 100;

    private final Platform platform;
    private final Statement.Printer printer;

    private record Batch(
            YearMonth month, @Nullable LocalDate issuedFrom, String after, int limit, PrintOptions options) {}

    PaperRoutes(Platform platform, Statement.Printer printer) {
        this.platform = platform;
        this.printer = printer;
    }

    @Get("/invoices/{number}/paper")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> paper(Call call, @PathVariable String number) {
        Map.Entry<PrintOptions, Boolean> asked = call.query(node -> {
            Field<Boolean> copy = node.optional("copy", Node::flag);
            return Map.entry(PrintOptions.read(node, Statement.Form.HTML), copy.orElse(false));
        });
        Statements statements = platform.statements();
        Paper paper =
                asked.getValue() ? statements.lastCopy(Call.number(number)) : statements.invoice(Call.number(number));
        PrintOptions options = asked.getKey();
        return options.answer(printer.print(paper, options.form(), options.language()));
    }

    @Get("/papers")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> papers(Call call) throws IOException {
        Batch batch = call.query(node -> {
            Field<YearMonth> month = node.required("month", Node::month);
            Field<LocalDate> from = node.optional("issuedFrom", Node::day);
            Field<Integer> after = node.optional("after", Node.between(0, Integer.MAX_VALUE));
            Field<Integer> limit = node.optional("limit", Node.between(1, MOST_IN_A_ZIP));
            PrintOptions options = PrintOptions.read(node, Statement.Form.PDF);
            return new Batch(
                    month.get(), from.orNull(), after.orElse(0).toString(), limit.orElse(MOST_IN_A_ZIP), options);
        });
        Page<Paper> page = platform.statements().toPost(batch.month, batch.issuedFrom, batch.after, batch.limit);
        MutableHttpResponse<byte[]> answer = HttpResponse.ok(zip(page.items(), batch.options, call.language()))
                .contentType("application/zip")
                .header(
                        "Content-Disposition",
                        "attachment; filename=invoices-" + batch.month + "-after-" + batch.after + ".zip");
        String next = page.next();
        return next == null ? answer : answer.header("Next-After", next);
    }

    /** An invoice with a character that no font has does not stop the others. A text file in its place says why. */
    private byte[] zip(List<Paper> papers, PrintOptions options, Language ofFaults) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Paper paper : papers) {
                String name = paper.fileName(options.form());
                byte[] content;
                try {
                    content = printer.print(paper, options.form(), options.language());
                } catch (Refusal refusal) {
                    if (refusal.code() != ErrorCode.MISSING_GLYPH) {
                        throw refusal;
                    }
                    name = "NOT-PRINTED-" + name + ".txt";
                    content = refusal.text().in(ofFaults).getBytes(UTF_8);
                }
                zip.putNextEntry(new ZipEntry(name));
                zip.write(content);
            }
        }
        return bytes.toByteArray();
    }
}
