package org.ryokin.bootstrap.billing;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.billing.BillDocument;
import org.ryokin.application.billing.Bills;
import org.ryokin.application.document.Json;
import org.ryokin.application.receivables.LedgerDocument;
import org.ryokin.bootstrap.rating.BillText;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.receivables.Ledger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin explain}. */
@Command(name = "explain", description = "Show an issued bill with its working.")
public final class ExplainCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "NUMBER", description = "The bill's number.")
    long number;

    @Option(names = "--json", description = "Print the bill as JSON.")
    boolean json;

    @Mixin
    DataOptions data = new DataOptions();

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try (Session session = data.open(terminal)) {
            Bills.Detail detail = session.platform().bills().get(number);
            Ledger.Claim claim = session.platform()
                    .receivables()
                    .claim(detail.listed().issued().bill());
            if (json) {
                Json writer = session.platform().json();
                terminal.print(writer.writePretty(BillDocument.of(detail, terminal.language(), writer)
                        .andAll(LedgerDocument.of(claim, terminal.language()))));
            } else {
                print(detail, claim);
            }
            return Terminal.DONE;
        }
    }

    private void print(Bills.Detail detail, Ledger.Claim claim) {
        Bill bill = detail.listed().issued().bill();
        terminal.print(Text.of(
                "請求 {0}  契約 {1}  {2}",
                "Bill {0}, contract {1}, {2}", bill.number(), bill.contractId(), Typed.printable(bill.customerName())));
        Optional.ofNullable(bill.supersedes())
                .ifPresent(old -> terminal.print(Text.of(
                        bill.isCancellation() ? "  請求 {0} の取消（差額 {1}）" : "  請求 {0} の訂正（差額 {1}）",
                        bill.isCancellation()
                                ? "  Cancels bill {0} (difference {1})"
                                : "  Supersedes bill {0} (difference {1})",
                        old,
                        Figures.yen(Money.of(bill.difference())))));
        Optional.ofNullable(detail.listed().issued().correctedByRelease())
                .ifPresent(release -> terminal.print(
                        Text.of("  Ryokin {0} による訂正を含みます。", "  Includes a correction by Ryokin {0}.", release)));
        Optional.ofNullable(detail.listed().supersededBy())
                .ifPresent(next -> terminal.print(
                        Text.of("  この請求は請求 {0} で置き換えられています。", "  This bill has been superseded by bill {0}.", next)));
        Optional.ofNullable(claim.dueBy())
                .ifPresent(
                        dueBy -> terminal.print(Text.of("  支払期日: {0}", "  Due: {0}", LedgerDocument.dueSteps(dueBy))));
        if (claim.toPay() != claim.total()) {
            terminal.print(Text.of(
                    "  お支払額: {0} - 支払済み {1} + 延滞利息 {2}{4} = {3}",
                    "  To pay: {0} - {1} already paid + {2} late interest{4} = {3}",
                    claim.total(),
                    claim.paid(),
                    claim.lateInterest(),
                    Figures.yen(Money.of(claim.toPay())),
                    claim.fees() == 0 ? Text.of("") : Text.of(" + 手数料等 {0}", " + {0} fees", claim.fees())));
        }
        if (claim.dues().size() > 1) {
            claim.dues().stream()
                    .filter(due -> due.day() != null)
                    .forEach(due -> terminal.print(Text.of(
                            "    {0} までに {1}: {2} {3}",
                            "    {1} by {0}: {2} {3}",
                            Objects.toString(due.day()),
                            Figures.yen(Money.of(due.amount())),
                            LedgerDocument.kind(due),
                            Objects.toString(due.month(), ""))));
        }
        Optional.ofNullable(detail.calculation())
                .ifPresent(calculation ->
                        new BillText(calculation, terminal.language()).lines().forEach(terminal::print));
    }
}
