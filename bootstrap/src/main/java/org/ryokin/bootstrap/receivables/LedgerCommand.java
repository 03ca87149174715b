package org.ryokin.bootstrap.receivables;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.document.Node;
import org.ryokin.application.receivables.LedgerDocument;
import org.ryokin.application.receivables.Payment;
import org.ryokin.application.receivables.Payments;
import org.ryokin.application.storage.Labels;
import org.ryokin.application.tariff.Sources;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Columns;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;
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

    @Option(names = "--reverse", paramLabel = "ID", description = "First reverse the payment with this id.")
    @Nullable
    Long reverse;

    @Option(
            names = "--refund",
            paramLabel = "YEN",
            description = "First record that this much credit was paid back today.")
    @Nullable
    String refund;

    @Option(
            names = "--reference",
            paramLabel = "ID",
            description = "Tells a refund from another of the same amount on the same day.")
    @Nullable
    String reference;

    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            description = "Why, for the audit log. Needed with --reverse or --refund.")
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
            Ledger ledger = platform.receivables().ledger(contract);
            if (json) {
                terminal.print(platform.json().writePretty(LedgerDocument.of(contract, ledger, terminal.language())));
            } else {
                print(ledger);
            }
            return Terminal.DONE;
        }
    }

    private void change(Platform platform) {
        if (reverse == null && refund == null) {
            return;
        }
        if (reason == null || (reverse != null && refund != null)) {
            throw Node.fault(
                            "--reverse か --refund のどちらか一方と、--reason を指定してください。",
                            "Give one of --reverse and --refund, with a --reason.")
                    .refusal();
        }
        if (refund != null) {
            long yen = Payment.yen(Exact.parse(refund));
            Payments.Recorded recorded = platform.payments()
                    .refund(
                            contract,
                            platform.audit().today(),
                            yen,
                            reference == null ? null : Labels.id(reference),
                            terminal.author(reason));
            if (!recorded.isNew()) {
                throw Refusal.of(
                        ErrorCode.INVALID_PAYMENT,
                        "この返金は {0} として記録済みで、追加していません。別の返金なら --reference で別の値を指定してください。",
                        "This refund is already held as entry {0}, and nothing was added. For a second one, give it a --reference of its own.",
                        recorded.entry().id());
            }
            return;
        }
        long id = requireNonNull(reverse);
        if (platform.receivables().ledger(contract).entries().noneMatch(entry -> entry.id() == id)) {
            throw Refusal.of(ErrorCode.NOT_FOUND, "この契約に入金 {0} はありません。", "This contract has no payment {0}.", id);
        }
        platform.payments().reverse(id, terminal.author(reason));
    }

    private void print(Ledger ledger) {
        Columns table = new Columns()
                .row(
                        say("日付", "Day"),
                        say("種類", "Kind"),
                        say("番号", "Id"),
                        say("料金月", "Month"),
                        say("金額", "Amount"),
                        say("残高", "Balance"));
        long balance = 0;
        for (Posting posting : ledger.postings()) {
            balance += posting.amount();
            table.row(
                    posting.day().toString(),
                    LedgerDocument.kind(posting).in(terminal.language()),
                    String.valueOf(posting.id()),
                    Objects.toString(posting.month(), ""),
                    number(posting.amount()),
                    number(balance));
        }
        table.lines().forEach(terminal::print);
        for (Ledger.Month month : ledger.months()) {
            terminal.print("");
            terminal.print(Text.of(
                    "{0}分: 請求 {1}、入金 {2}、延滞利息 {3}",
                    "{0}: billed {1}, paid {2}, late interest {3}",
                    month.bill().month(),
                    number(month.bill().amounts().total()),
                    number(month.paid()),
                    number(month.interest())));
            terminal.print(Text.of("  支払期日: {0}", "  due: {0}", LedgerDocument.dueSteps(month.first())));
            Optional.ofNullable(month.working()).ifPresent(interest -> {
                LedgerDocument.steps(interest, terminal.language()).forEach(step -> terminal.print("  " + step));
                interest.sources()
                        .forEach(source ->
                                terminal.print("  " + Sources.citation(source).in(terminal.language())));
            });
        }
    }

    private static String number(long yen) {
        return Figures.number(Exact.of(yen), 0);
    }

    private String say(String ja, String en) {
        return new Text(ja, en).in(terminal.language());
    }
}
