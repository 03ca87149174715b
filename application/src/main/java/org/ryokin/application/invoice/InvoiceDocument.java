package org.ryokin.application.invoice;

import java.util.List;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.billing.MonthState;
import org.ryokin.application.document.Tree;
import org.ryokin.application.rating.CalculationDocument;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoiceLine;
import org.ryokin.domain.invoice.InvoicePart;
import org.ryokin.domain.invoice.QualifiedInvoicePolicy;

/** Invoices as JSON. */
@Internal
public final class InvoiceDocument {
    private InvoiceDocument() {}

    public static Tree summary(InvoiceView view) {
        Invoice invoice = view.invoice();
        Invoice.Original original = invoice.original();
        return Tree.of("number", invoice.number())
                .and("kind", invoice.kind())
                .and("status", view.status())
                .and("accountId", invoice.recipient().accountId())
                .and("name", invoice.recipient().name())
                .and(
                        "contractIds",
                        invoice.parts().stream().map(InvoicePart::contractId).toList())
                .and("billMonth", invoice.month())
                .and("issuedAt", invoice.issuedAt())
                .and("total", invoice.total())
                .and("tax", invoice.tax())
                .and("dueDate", invoice.dueDate())
                .and("owed", invoice.owed())
                .and("toPay", invoice.toPay())
                .and("replaces", original == null ? null : original.invoice())
                .and("replacedBy", view.replacedBy());
    }

    /** All but the address, which an answer that is remembered must not hold, since it can be erased. */
    public static Tree of(InvoiceView view) {
        Invoice invoice = view.invoice();
        Invoice.Issuer issuer = invoice.issuer();
        Invoice.Original original = invoice.original();
        return summary(view)
                .and("accountRevision", invoice.recipient().revision())
                .and(
                        "issuer",
                        issuer == null
                                ? null
                                : Tree.of("name", issuer.name())
                                        .and("address", issuer.address())
                                        .and("contact", issuer.contact())
                                        .and("registrationNumber", issuer.registrationNumber()))
                .and("paymentInstructions", invoice.instructions())
                .and("qualified", invoice.qualification() instanceof QualifiedInvoicePolicy.Qualified)
                .and("sample", invoice.sample())
                .and(
                        "original",
                        original == null
                                ? null
                                : Tree.of("invoice", original.invoice())
                                        .and("bill", original.bill())
                                        .and("issuedOn", original.issuedOn())
                                        .and("total", original.total())
                                        .and("tax", original.tax())
                                        .and("reasons", original.reasons()))
                .and("figuresOn", invoice.figuresOn())
                .and("previousBalance", invoice.previous())
                .and("received", invoice.received())
                .and("otherChanges", invoice.otherChanges())
                .and(
                        "taxes",
                        invoice.taxes().stream()
                                .map(tax -> Tree.of("percent", Figures.decimal(tax.percent()))
                                        .and("amount", tax.amount())
                                        .and("tax", tax.tax()))
                                .toList())
                .and(
                        "parts",
                        invoice.parts().stream().map(InvoiceDocument::part).toList())
                .and("copiedOn", view.copiedOn());
    }

    public static Tree withAddress(InvoiceView view) {
        return of(view).and("postcode", view.addressee().postcode())
                .and("address", view.addressee().address());
    }

    public static Tree of(List<InvoiceView> issued) {
        return Tree.of("items", issued.stream().map(InvoiceDocument::of).toList());
    }

    public static Tree of(WaitingInvoice waiting, Language language) {
        return Tree.of("accountId", waiting.accountId())
                .and("name", waiting.name())
                .and("billMonth", waiting.month())
                .and("bills", waiting.bills().stream().map(Bill::number).toList())
                .and("total", waiting.total())
                .and(
                        "awaited",
                        waiting.awaited().stream()
                                .map(awaited -> {
                                    MonthState.Pending pending = awaited.pending();
                                    return Tree.of("contractId", awaited.contractId())
                                            .and("code", pending == null ? null : pending.code())
                                            .and(
                                                    "message",
                                                    pending == null
                                                            ? null
                                                            : pending.message().in(language));
                                })
                                .toList());
    }

    private static Tree part(InvoicePart part) {
        return Tree.of("contractId", part.contractId())
                .and("payBy", part.payBy())
                .and("last", part.last())
                .and("previousBalance", part.previous())
                .and(
                        "changes",
                        part.changes().stream()
                                .map(change -> Tree.of("kind", change.kind())
                                        .and("day", change.day())
                                        .and("billMonth", change.month())
                                        .and("amount", change.amount())
                                        .and("description", change.description()))
                                .toList())
                .and("lines", part.lines().stream().map(InvoiceDocument::line).toList())
                .and("owed", part.owed())
                .and(
                        "dues",
                        part.dues().stream()
                                .map(due -> Tree.of("kind", due.owed())
                                        .and("billMonth", due.month())
                                        .and("dueDate", due.day())
                                        .and("amount", due.amount())
                                        .and("earlier", due.earlier())
                                        .and("debitDate", due.debitOn())
                                        .and("debitPromised", due.debitPromised())
                                        .and("undebited", due.undebited()))
                                .toList())
                .and(
                        "debitExcess",
                        part.excess().stream()
                                .map(excess ->
                                        Tree.of("debitDate", excess.debitOn()).and("amount", excess.amount()))
                                .toList())
                .and("credit", part.credit())
                .and(
                        "applied",
                        part.applied().stream()
                                .map(applied -> Tree.of("kind", applied.owed())
                                        .and("billMonth", applied.month())
                                        .and("amount", applied.amount()))
                                .toList());
    }

    private static Tree line(InvoiceLine line) {
        Tree tree;
        if (line instanceof InvoiceLine.Electricity bill) {
            Days days = bill.supplied();
            tree = Tree.of("kind", "electricity")
                    .and("bill", bill.bill())
                    .and("billMonth", bill.month())
                    .and("supplied", days == null ? null : CalculationDocument.days(days))
                    .and("kwh", bill.kwh())
                    .and("was", bill.was())
                    .and("untaxed", bill.untaxed() == 0 ? null : bill.untaxed());
        } else if (line instanceof InvoiceLine.Fee fee) {
            tree = Tree.of("kind", "fee").and("day", fee.day()).and("description", fee.description());
        } else if (line instanceof InvoiceLine.Return credit) {
            tree = Tree.of("kind", "credit")
                    .and("day", credit.day())
                    .and("soldOn", credit.soldOn())
                    .and("description", credit.description());
        } else {
            tree = Tree.of("kind", "interest").and("billMonth", ((InvoiceLine.Interest) line).month());
        }
        Exact percent = line.taxPercent();
        return tree.and("entry", line.ledgerEntry().orElse(null))
                .and("amount", line.amount())
                .and("taxPercent", percent == null ? null : Figures.decimal(percent));
    }
}
