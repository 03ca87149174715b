package org.ryokin.bootstrap.receivables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Node;
import org.ryokin.application.receivables.AccountMoney;
import org.ryokin.application.receivables.LedgerDocument;
import org.ryokin.application.receivables.Payment;
import org.ryokin.application.receivables.SplitPayment;
import org.ryokin.application.storage.Labels;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Columns;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.table.Cells;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin pay}. */
@Internal
@Command(name = "pay", description = "Record one payment, for a contract or a whole account.", sortOptions = false)
public final class PayCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "ID", description = "The contract's id, or with --account the account's.")
    String payer = "";

    @Option(names = "--account", description = "Share the money over the account's contracts.")
    boolean account;

    @Option(names = "--amount", paramLabel = "YEN", required = true, description = "The whole sum paid.")
    String amount = "";

    @Option(names = "--on", paramLabel = "DATE", required = true, description = "The day on which the customer paid.")
    String on = "";

    @Option(
            names = "--month",
            paramLabel = "YYYY-MM[=YEN]",
            description =
                    "The bill month that it is for. For several, repeat this with each one's amount. Default: whatever is due first.")
    List<String> months = new ArrayList<>();

    @Option(
            names = "--reference",
            paramLabel = "ID",
            description = "Tells it from another of the same amount on the same day.")
    @Nullable
    String reference;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the audit log.")
    String reason = "payment received";

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Mixin
    DataOptions data = new DataOptions();

    PayCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Function<Platform, AccountMoney.Shared> payment = payment(terminal.author(reason));
        try (Session session = data.open(terminal)) {
            Platform platform = session.platform();
            AccountMoney.Shared paid = payment.apply(platform);
            if (json) {
                terminal.print(
                        platform.json().writePretty(LedgerDocument.of(paid, platform.receivables()::isReversed)));
            } else {
                print(paid, platform);
            }
            if (!paid.isNew()) {
                terminal.tell(LedgerText.alreadyHeld(paid.shares().get(0).entry(), platform));
            }
            return Terminal.DONE;
        }
    }

    private Function<Platform, AccountMoney.Shared> payment(Author author) {
        String id = Labels.id(payer);
        LocalDate day = Dates.day(on);
        long yen = Payment.yen(Cells.yen(amount));
        String key = reference == null ? null : Labels.id(reference);
        if (months.size() > 1 || months.stream().anyMatch(month -> month.contains("="))) {
            SplitPayment split = new SplitPayment(
                    id, day, yen, months.stream().map(PayCommand::part).toList(), key);
            return platform -> account
                    ? platform.accountLedgers().pay(split, author)
                    : platform.payments().record(split, author);
        }
        Payment whole = new Payment(id, months.isEmpty() ? null : Dates.month(months.get(0)), day, yen, key);
        return platform -> account
                ? platform.accountLedgers().pay(whole, author)
                : platform.payments().recordWithShares(whole, author);
    }

    private static SplitPayment.Part part(String text) {
        String[] halves = text.split("=", 2);
        if (halves.length < 2) {
            throw Node.fault(
                            "複数の月には、--month 2025-01=8000 のように各月の金額を付けてください（指定: {0}）。",
                            "With several months, give each its amount, as in --month 2025-01=8000, and not {0}.",
                            Typed.quote(text))
                    .refusal();
        }
        return new SplitPayment.Part(Dates.month(halves[0]), Payment.yen(Cells.yen(halves[1])));
    }

    private void print(AccountMoney.Shared paid, Platform platform) {
        Columns table = new Columns()
                .row(new Text("契約,番号,料金月,入金額,現在の残高", "Contract,Id,Month,Paid,Balance now")
                        .in(terminal.language())
                        .split(",", -1));
        for (AccountMoney.Share share : paid.shares()) {
            table.row(
                    share.contractId(),
                    String.valueOf(share.entry().id()),
                    Objects.toString(share.entry().month(), ""),
                    LedgerText.number(-share.entry().amount()),
                    LedgerText.number(
                            platform.receivables().ledger(share.contractId()).balance()));
        }
        table.lines().forEach(terminal::print);
    }
}
