package org.ryokin.bootstrap.receivables;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.document.Node;
import org.ryokin.application.statement.Statement;
import org.ryokin.application.storage.Page;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.output.WholeFile;
import org.ryokin.documents.statement.StatementPrinter;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin statement}. */
@Command(
        name = "statement",
        description = "Write a bill's statement, or those of a month's live bills.",
        sortOptions = false,
        customSynopsis = {
            "ryokin statement NUMBER --output FILE [OPTIONS]",
            "       ryokin statement --month YYYY-MM --output DIR [OPTIONS]"
        })
public final class StatementCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "NUMBER", arity = "0..1", description = "The bill's number.")
    @Nullable
    Long number;

    @Option(
            names = "--month",
            paramLabel = "YYYY-MM",
            description = "Every live bill of this month, each named by its number.")
    @Nullable
    String month;

    @Option(
            names = "--output",
            paramLabel = "PATH",
            required = true,
            description = "The file; with --month, the folder.")
    Path output = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "pdf|html",
            description = "Default: html for a file so named, and otherwise pdf.")
    Statement.@Nullable Form form;

    @Option(names = "--english", description = "In English, in place of Japanese.")
    boolean english;

    @Mixin
    DataOptions data = new DataOptions();

    private int written;
    private int failed;

    StatementCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** A printer with the font files in RYOKIN_FONT, which are separated as in PATH. */
    public static Statement.Printer printer(Terminal terminal) {
        return new StatementPrinter(terminal.setting("RYOKIN_FONT").stream()
                .flatMap(list -> Arrays.stream(list.split(File.pathSeparator, -1)))
                .filter(file -> !file.isBlank())
                .map(Path::of)
                .toList());
    }

    @Override
    public Integer call() {
        if ((number == null) == (month == null)) {
            throw Node.fault("請求番号か --month のどちらか一方を指定してください。", "Give either a bill's number or --month.")
                    .refusal();
        }
        Statement.Form chosen = form != null
                ? form
                : output.toString().matches("(?i).*\\.html?") ? Statement.Form.HTML : Statement.Form.PDF;
        Statement.Printer printer = printer(terminal);
        try (Session session = data.open(terminal)) {
            BiConsumer<Long, Path> write = (bill, file) -> WholeFile.write(
                    file,
                    out -> out.write(printer.print(
                            session.platform().statements().of(bill), chosen, english ? Language.EN : Language.JA)));
            if (number != null) {
                write.accept(number, output);
                return Terminal.DONE;
            }
            BillStore.Filter filter = new BillStore.Filter(Dates.month(requireNonNull(month)), null, true);
            Page.<BillStore.Listed>forEach(
                    after -> session.platform().bills().list(filter, after, 1000),
                    listed -> writeOne(listed.issued().bill(), chosen, write));
        }
        terminal.print(
                Text.of("{0} 件を書き出しました。書き出せなかったものは {1} 件です。", "{0} statements written, {1} not.", written, failed));
        return failed == 0 ? Terminal.DONE : Terminal.REFUSED;
    }

    /** A statement that cannot be printed, as when no font has a character of the name, does not stop the others. */
    private void writeOne(Bill bill, Statement.Form chosen, BiConsumer<Long, Path> write) {
        try {
            write.accept(
                    bill.number(),
                    WholeFile.folder(output).resolve(bill.month() + "-" + bill.number() + "." + chosen.code()));
            written++;
        } catch (Refusal refusal) {
            if (refusal.code() != ErrorCode.MISSING_GLYPH) {
                throw refusal;
            }
            failed++;
            terminal.tell(Problem.of(refusal.code(), "請求 {0}: {1}", "Bill {0}: {1}", bill.number(), refusal.text()));
        }
    }
}
