package org.ryokin.csv.billing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.ryokin.application.receivables.Receivables;
import org.ryokin.csv.output.TableWriter;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Days;

/** Writes bills, a row for each. */
public record BillsExport(TableWriter table) implements Consumer<Receivables.Claimed> {
    public static final List<String> HEADER = List.of(
            "contract_id",
            "supply_point",
            "bill_month",
            "kwh",
            "total",
            "levy",
            "tax",
            "bill_number",
            "supersedes",
            "difference",
            "period_from",
            "period_to",
            "customer_name",
            "due_date",
            "late_interest");

    @Override
    public void accept(Receivables.Claimed claimed) {
        Bill bill = claimed.listed().issued().bill();
        Bill.Amounts amounts = bill.amounts();
        Days period = requireNonNull(bill.period());
        table.row(
                new TableWriter.Id(bill.contractId()),
                bill.supplyPoint(),
                bill.month(),
                amounts.kwh(),
                amounts.total(),
                amounts.levy(),
                amounts.tax(),
                bill.number(),
                bill.supersedes(),
                bill.difference(),
                period.from(),
                period.to(),
                bill.customerName(),
                bill.dueDate(),
                claimed.lateInterest());
    }
}
