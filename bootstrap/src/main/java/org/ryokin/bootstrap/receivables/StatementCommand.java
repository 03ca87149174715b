package org.ryokin.bootstrap.receivables;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.document.Node;
import org.ryokin.application.statement.Paper;
import org.ryokin.application.statement.Statement;
import org.ryokin.application.statement.Statements;
import org.ryokin.application.storage.Page;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.FontFiles;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.output.WholeFile;
import org.ryokin.documents.statement.StatementPrinter;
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
        description = "Write a bill's statement or an invoice, or those of a month.",
        sortOptions = false,
        customSynopsis = {
            "ryokin statement NUMBER --output FILE [OPTIONS]",
            "       ryokin statement --month YYYY-MM --output DIR [OPTIONS]",
            "       ryokin statement --invoice NUMBER [--copy] --output FILE [OPTIONS]",
            "       ryokin statement --invoices --month YYYY-MM --output DIR [OPTIONS]"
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

    @Option(names = "--invoice", paramLabel = "NUMBER", description = "An invoice, in place of a bill.")
    @Nullable
    Long invoice;

    @Option(names = "--copy", description = "With --invoice, the copy that was last made.")
    boolean copy;

    @Option(
            names = "--invoices",
            description = "With --month, its invoices that have not been replaced, in place of its bills.")
    boolean invoices;

    @Option(
            names = "--issued-from",
            paramLabel = "DATE",
            description = "With --invoices, only those issued on or after this day.")
    @Nullable
    String issuedFrom;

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
        return new StatementPrinter(FontFiles.of(terminal));
    }

    @Override
    public Integer call() {
        checkOptions();
        Statement.Form chosen = form != null
                ? form
                : output.toString().matches("(?i).*\\.html?") ? Statement.Form.HTML : Statement.Form.PDF;
        Language language = english ? Language.EN : Language.JA;
        Statement.Printer printer = printer(terminal);
        try (Session session = data.open(terminal)) {
            Statements statements = session.platform().statements();
            if (month == null) {
                byte[] page = invoice == null
                        ? printer.print(statements.of(requireNonNull(number)), chosen, language)
                        : printer.print(
                                copy ? statements.lastCopy(invoice) : statements.invoice(invoice), chosen, language);
                WholeFile.write(output, out -> out.write(page));
                return Terminal.DONE;
            }
            YearMonth billMonth = Dates.month(month);
            if (invoices) {
                LocalDate from = issuedFrom == null ? null : Dates.day(issuedFrom);
                Page.<Paper>forEach(
                        after -> statements.toPost(billMonth, from, after, 100),
                        paper -> writeOne(
                                Text.of(
                                        "請求書 {0}",
                                        "Invoice {0}", paper.invoice().number()),
                                paper.fileName(chosen),
                                () -> printer.print(paper, chosen, language)));
            } else {
                BillStore.Filter filter = new BillStore.Filter(billMonth, null, true);
                Page.<BillStore.Listed>forEach(
                        after -> session.platform().bills().list(filter, after, 1000), listed -> {
                            long bill = listed.issued().bill().number();
                            writeOne(
                                    Text.of("請求 {0}", "Bill {0}", bill),
                                    billMonth + "-" + bill + "." + chosen.code(),
                                    () -> printer.print(statements.of(bill), chosen, language));
                        });
            }
        }
        terminal.print(
                invoices
                        ? Text.of(
                                "請求書 {0} 件を書き出しました。書き出せなかったものは {1} 件です。",
                                "{0} invoices written, {1} not.", written, failed)
                        : Text.of(
                                "{0} 件を書き出しました。書き出せなかったものは {1} 件です。",
                                "{0} statements written, {1} not.", written, failed));
        return failed == 0 ? Terminal.DONE : Terminal.REFUSED;
    }

    private void checkOptions() {
        if (Stream.of(number, invoice, month).filter(Objects::nonNull).count() != 1) {
            throw Node.fault(
                            "請求番号、--invoice、--month のどれか1つを指定してください。",
                            "Give either a bill's number, --invoice or --month.")
                    .refusal();
        }
        needs(copy, "--copy", invoice != null, "--invoice");
        needs(invoices, "--invoices", month != null, "--month");
        needs(issuedFrom != null, "--issued-from", invoices, "--invoices");
    }

    private static void needs(boolean given, String option, boolean otherGiven, String other) {
        if (given && !otherGiven) {
            throw Node.fault("{0} は {1} と一緒に指定してください。", "{0} goes with {1}.", option, other)
                    .refusal();
        }
    }

    /** A paper that cannot be printed, as when no font has a character of the name, does not stop the others. */
    private void writeOne(Text what, String name, Supplier<byte[]> page) {
        try {
            WholeFile.write(WholeFile.folder(output).resolve(name), out -> out.write(page.get()));
            written++;
        } catch (Refusal refusal) {
            if (refusal.code() != ErrorCode.MISSING_GLYPH) {
                throw refusal;
            }
            failed++;
            terminal.tell(Problem.of(refusal.code(), "{0}: {1}", "{0}: {1}", what, refusal.text()));
        }
    }
}
