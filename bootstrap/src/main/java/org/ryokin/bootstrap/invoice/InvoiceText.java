package org.ryokin.bootstrap.invoice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.billing.MonthState;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.application.invoice.WaitingInvoice;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoiceLine;
import org.ryokin.domain.invoice.InvoicePart;

/** Invoices in words, for a terminal. */
final class InvoiceText {
    private InvoiceText() {}

    static Text summary(InvoiceView view) {
        Invoice invoice = view.invoice();
        return Text.of(
                "請求書 {0}（{1}、{2} 発行）{3} {4} {5}分: {6}（うち消費税 {7}）{8}{9}",
                "Invoice {0} ({1}, issued {2}) {3} {4} {5}: {6}, with {7} of tax{8}{9}",
                String.valueOf(invoice.number()),
                kind(invoice),
                invoice.issuedOn(),
                invoice.recipient().accountId(),
                Typed.printable(invoice.recipient().name()),
                invoice.month(),
                yen(invoice.total()),
                yen(invoice.tax()),
                invoice.dueDate() == null ? "" : Text.of("、期日 {0}", ", due {0}", invoice.dueDate()),
                view.replacedBy() == null
                        ? ""
                        : Text.of("、{0} に差替済み", ", replaced by {0}", String.valueOf(view.replacedBy())));
    }

    static List<Text> whole(InvoiceView view) {
        Invoice invoice = view.invoice();
        List<Text> lines = new ArrayList<>(List.of(summary(view)));
        Invoice.Original original = invoice.original();
        if (original != null) {
            lines.add(Text.of(
                    "  {0}（{1}）の差替 [{2}]",
                    "  In place of {0} for {1} [{2}]",
                    original.invoice() == null
                            ? Text.of("請求 {0}", "bill {0}", String.valueOf(original.bill()))
                            : Text.of("請求書 {0}", "invoice {0}", String.valueOf(original.invoice())),
                    yen(original.total()),
                    original.reasons().stream().map(Invoice.Reason::code).collect(Collectors.joining(", "))));
        }
        invoice.parts()
                .forEach(part -> part.lines()
                        .forEach(line -> lines.add(Text.of(
                                "  {0} {1}: {2}",
                                "  {0} {1}: {2}", part.contractId(), name(line), yen(line.amount())))));
        lines.add(Text.of(
                "  前回残高 {0}、入金 {1}、その他の増減 {2}、差引残高 {3}",
                "  Previous balance {0}, received {1}, other changes {2}, now owed {3}",
                yen(invoice.previous()),
                yen(invoice.received()),
                yen(invoice.otherChanges()),
                yen(invoice.owed())));
        invoice.dues()
                .forEach(due -> lines.add(
                        due.debitPromised()
                                ? Text.of(
                                        "  口座振替の依頼待ち {0}（期日 {1}）",
                                        "  {0} by a direct debit still to be requested (due {1})",
                                        yen(due.amount()),
                                        due.day())
                                : due.debitOn() == null
                                        ? Text.of("  {1} までに {0}", "  {0} by {1}", yen(due.amount()), due.day())
                                        : Text.of(
                                                "  {1} に口座振替 {0}",
                                                "  {0} by direct debit on {1}", yen(due.amount()), due.debitOn())));
        for (InvoicePart part : invoice.parts()) {
            part.excess()
                    .forEach(excess -> lines.add(Text.of(
                            "  {1} の口座振替は、さらに {0} を引き落とします",
                            "  The direct debit on {1} takes {0} more", yen(excess.amount()), excess.debitOn())));
            if (part.isHandedOver()) {
                lines.add(Text.of(
                        "  {0} の残高は、移動先のアカウントに請求します",
                        "  What {0} owes is asked of the account that it has moved to", part.contractId()));
            }
        }
        return lines;
    }

    static List<Text> of(WaitingInvoice waiting) {
        List<Text> lines = new ArrayList<>(List.of(Text.of(
                "{0} {1} {2}分: 請求 {3} 件、{4}",
                "{0} {1} {2}: {3} bill(s), {4}",
                waiting.accountId(),
                Typed.printable(waiting.name()),
                waiting.month(),
                waiting.bills().size(),
                yen(waiting.total()))));
        for (WaitingInvoice.Awaited awaited : waiting.awaited()) {
            MonthState.Pending pending = awaited.pending();
            lines.add(Text.of(
                    "  {0} を待っています: {1}",
                    "  Waits for {0}: {1}",
                    awaited.contractId(),
                    pending == null ? new Text("まだ請求していません。", "It has not been billed yet.") : pending.message()));
        }
        if (waiting.awaited().isEmpty()) {
            lines.add(new Text("  次の請求処理で発行されます。", "  The next run issues it."));
        }
        return lines;
    }

    private static Text kind(Invoice invoice) {
        if (invoice.isCancellation()) {
            return new Text("取消", "cancellation");
        }
        return switch (invoice.kind()) {
            case SEPARATE -> new Text("個別", "separate");
            case COMBINED -> new Text("合算", "combined");
            case SUNDRY -> new Text("利息・手数料", "interest and fees");
            case BALANCE -> new Text("残高", "balance");
            case RETURN -> new Text("返還", "return");
        };
    }

    private static Text name(InvoiceLine line) {
        if (line instanceof InvoiceLine.Electricity bill) {
            return Text.of("電気料金（請求 {0}）", "electricity (bill {0})", String.valueOf(bill.bill()));
        } else if (line instanceof InvoiceLine.Fee fee) {
            return Text.of(Typed.printable(fee.description()));
        } else if (line instanceof InvoiceLine.Return credit) {
            return Text.of(Typed.printable(credit.description()));
        }
        return Text.of("{0}分の延滞利息", "late interest on {0}", ((InvoiceLine.Interest) line).month());
    }

    private static Text yen(long amount) {
        return Figures.yen(Money.of(amount));
    }
}
