package org.ryokin.bootstrap.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Node;
import org.ryokin.application.receivables.LedgerDocument;
import org.ryokin.application.receivables.LedgerView;
import org.ryokin.application.receivables.Payment;
import org.ryokin.application.receivables.Payments;
import org.ryokin.application.storage.Labels;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.table.Cells;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin ledger}. */
@Command(
        name = "ledger",
        description = "Show a contract's ledger, with the working of its due dates and interest.",
        sortOptions = false)
public final class LedgerCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "CONTRACT", description = "The contract's id.")
    String contract = "";

    @Option(
            names = "--reverse",
            paramLabel = "ID",
            description = "First reverse the payment, refund, adjustment or move with this id.")
    @Nullable
    Long reverse;

    @Option(names = "--refund", paramLabel = "YEN", description = "First record that this much credit was paid back.")
    @Nullable
    String refund;

    @Option(names = "--on", paramLabel = "DATE", description = "The refund's day. Default: today.")
    @Nullable
    String on;

    @Option(
            names = "--move",
            paramLabel = "YEN",
            description = "First move this much credit to another contract of the account.")
    @Nullable
    String move;

    @Option(names = "--to", paramLabel = "CONTRACT", description = "Where the credit goes.")
    @Nullable
    String to;

    @Option(
            names = "--reference",
            paramLabel = "ID",
            description = "Tells a refund or move from another of the same amount on the same day.")
    @Nullable
    String reference;

    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            description = "Why, for the audit log. Needed with --reverse, --refund or --move.")
    @Nullable
    String reason;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Mixin
    DataOptions data = new DataOptions();

    LedgerCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try (Session session = data.open(terminal)) {
            Platform platform = session.platform();
            platform.contracts().get(contract);
            change(platform);
            LedgerView view =
                    platform.receivables().view(contract, platform.audit().today());
            if (json) {
                terminal.print(platform.json().writePretty(LedgerDocument.of(view, terminal.language())));
            } else {
                new LedgerText(view, terminal).print();
            }
            return Terminal.DONE;
        }
    }

    private void change(Platform platform) {
        long changes = Stream.of(reverse, refund, move).filter(Objects::nonNull).count();
        if ((on != null && refund == null) || (to == null) != (move == null)) {
            throw Node.fault(
                            "--on は --refund と、--to は --move と一緒に指定してください。",
                            "--on goes with --refund, and --move with --to.")
                    .refusal();
        }
        if (changes == 0) {
            return;
        }
        if (reason == null || changes > 1) {
            throw Node.fault(
                            "--reverse、--refund、--move のどれか1つと、--reason を指定してください。",
                            "Give one of --reverse, --refund and --move, with a --reason.")
                    .refusal();
        }
        Author author = terminal.author(reason);
        String key = reference == null ? null : Labels.id(reference);
        if (refund != null) {
            LocalDate day = on == null ? platform.audit().today() : Dates.day(on);
            requireNew(
                    platform.payments().refund(contract, day, Payment.yen(Cells.yen(refund)), key, author),
                    ErrorCode.INVALID_PAYMENT,
                    platform);
        } else if (move != null) {
            requireNew(
                    platform.accountLedgers()
                            .move(contract, Labels.id(requireNonNull(to)), Payment.yen(Cells.yen(move)), key, author),
                    ErrorCode.INVALID_ADJUSTMENT,
                    platform);
        } else {
            reverse(requireNonNull(reverse), author, platform);
        }
    }

    private void reverse(long id, Author author, Platform platform) {
        if (platform.receivables().ledger(contract).entries().noneMatch(entry -> entry.id() == id)) {
            throw Refusal.of(
                    ErrorCode.NOT_FOUND, "この契約に記録 {0} はありません。", "This contract has no payment or other entry {0}.", id);
        }
        if (!platform.payments().adjustments().reverse(id, author).isNew()) {
            terminal.tell(Text.of("記録 {0} は取消済みです。", "Entry {0} had already been reversed.", id));
        }
    }

    private static void requireNew(Payments.Recorded recorded, ErrorCode code, Platform platform) {
        if (!recorded.isNew()) {
            throw new Problem(code, LedgerText.alreadyHeld(recorded.entry(), platform), Map.of()).refusal();
        }
    }
}
