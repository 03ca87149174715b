package org.ryokin.csv.invoice;

import java.util.List;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.csv.output.TableWriter;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.invoice.Invoice;

/** Writes a row for each invoice. */
@Internal
public record InvoicesExport(TableWriter table) {
    public static final List<String> HEADER = List.of(
            "account_id",
            "bill_month",
            "total",
            "tax",
            "due_date",
            "invoice_number",
            "kind",
            "issued_on",
            "name",
            "untaxed",
            "previous_balance",
            "received",
            "other_changes",
            "owed",
            "to_pay",
            "replaces");

    public void write(InvoiceView view) {
        Invoice invoice = view.invoice();
        Invoice.Original original = invoice.original();
        table.row(
                new TableWriter.Id(invoice.recipient().accountId()),
                invoice.month(),
                invoice.total(),
                invoice.tax(),
                invoice.dueDate(),
                invoice.number(),
                invoice.kind().code(),
                invoice.issuedOn(),
                invoice.recipient().name(),
                invoice.untaxed(),
                invoice.previous(),
                invoice.received(),
                invoice.otherChanges(),
                invoice.owed(),
                invoice.toPay(),
                original == null ? null : original.invoice());
    }
}
