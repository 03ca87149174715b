package org.ryokin.csv.receivables;

import java.util.List;
import org.ryokin.application.receivables.Receivables;
import org.ryokin.csv.output.TableWriter;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.receivables.Ledger;

/** Writes what has been paid and is still owed on each bill, and which bills are overdue. */
public record ReceivablesExport(TableWriter table) {
    public static final List<String> HEADER =
            List.of("contract_id", "bill_month", "due_date", "total", "paid", "interest", "outstanding", "bill_number");
    public static final List<String> OVERDUE_HEADER = List.of(
            "contract_id",
            "bill_month",
            "due_date",
            "outstanding",
            "days_overdue",
            "age",
            "bill_number",
            "customer_name");

    public void write(Ledger.Month month) {
        Bill bill = month.bill();
        table.row(
                new TableWriter.Id(bill.contractId()),
                bill.month(),
                month.due(),
                bill.amounts().total(),
                month.paid(),
                month.interest(),
                month.outstanding(),
                bill.number());
    }

    public void write(Receivables.Overdue overdue) {
        Bill bill = overdue.bill();
        table.row(
                new TableWriter.Id(bill.contractId()),
                bill.month(),
                overdue.due(),
                overdue.outstanding(),
                overdue.days(),
                new TableWriter.Id(overdue.age()),
                bill.number(),
                overdue.name());
    }
}
