package org.ryokin.bootstrap.receivables;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.audit.Author;
import org.ryokin.application.receivables.Adjustments;
import org.ryokin.application.receivables.LedgerDocument;
import org.ryokin.application.receivables.LedgerRequests;
import org.ryokin.application.storage.Labels;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.table.Cells;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.receivables.Adjustment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin adjust}. */
@Internal
@Command(
        name = "adjust",
        description = "Record an opening balance, a fee, a credit, a waiver of interest or a write-off.",
        sortOptions = false)
public final class AdjustCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "CONTRACT", description = "The contract's id.")
    String contract = "";

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            required = true,
            description = "opening-balance, charge, credit, waiver or write-off.")
    String kind = "";

    @Option(
            names = "--amount",
            paramLabel = "YEN",
            required = true,
            description = "With any tax. Only an opening balance may be negative, for credit.")
    String amount = "";

    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            required = true,
            description = "Why. A fee's or a credit's is printed on the invoice.")
    String reason = "";

    @Option(names = "--on", paramLabel = "DATE", description = "Its day. Default: today.")
    @Nullable
    String on;

    @Option(
            names = "--month",
            paramLabel = "YYYY-MM",
            description = "The bill month that a credit, waiver or write-off is for.")
    @Nullable
    String month;

    @Option(
            names = "--tax-exempt",
            description = "The charge or credit holds no consumption tax, as a penalty does not.")
    boolean taxExempt;

    @Option(
            names = "--sold-on",
            paramLabel = "DATE",
            description = "For a credit, the day of the sale. Default: the last day of its or the latest bill.")
    @Nullable
    String soldOn;

    @Option(
            names = "--reference",
            paramLabel = "ID",
            description = "Tells it from another of the same kind, day and amount.")
    @Nullable
    String reference;

    @Option(names = "--dry-run", description = "Show the ledger as it would be, and store nothing.")
    boolean dryRun;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Mixin
    DataOptions data = new DataOptions();

    AdjustCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        long yen = LedgerRequests.signedYen(Cells.yen(amount));
        Author author = terminal.author(reason);
        try (Session session = data.open(terminal)) {
            Platform platform = session.platform();
            Adjustment adjustment = new Adjustment(
                    Labels.id(contract),
                    Coded.parse(Adjustment.Kind.class, kind),
                    on == null ? platform.audit().today() : Dates.day(on),
                    yen,
                    author.reason(),
                    month == null ? null : Dates.month(month),
                    taxExempt,
                    soldOn == null ? null : Dates.day(soldOn),
                    reference == null ? null : Labels.id(reference));
            Adjustments.Outcome outcome = platform.payments().adjustments().preview(adjustment, author);
            if (!dryRun) {
                outcome = new Adjustments.Outcome(
                        platform.payments().adjustments().record(adjustment, author),
                        outcome.balanceBefore(),
                        platform.receivables().view(contract, platform.audit().today()));
            }
            print(outcome, platform);
            return Terminal.DONE;
        }
    }

    private void print(Adjustments.Outcome outcome, Platform platform) {
        if (json) {
            terminal.print(platform.json().writePretty(LedgerDocument.of(outcome, terminal.language())));
        } else {
            LedgerText text = new LedgerText(outcome.after(), terminal);
            text.printPostings();
            text.printDues();
        }
        if (!outcome.recorded().isNew()) {
            terminal.tell(LedgerText.alreadyHeld(outcome.recorded().entry(), platform));
        } else if (dryRun) {
            terminal.tell(new Text("確認のみ: 何も保存していません。", "Dry run: nothing was stored."));
        }
    }
}
