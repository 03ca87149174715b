package org.ryokin.persistence.billing;

import static org.ryokin.persistence.schema.Tables.BILL;

import java.time.YearMonth;
import java.util.List;
import org.jooq.Field;
import org.jooq.Record;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.billing.DueDate;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.persistence.storage.Sql;

/** A bill's own columns, without its inputs and working. */
public final class BillRows {
    public static final List<Field<?>> COLUMNS = List.of(
            BILL.NUMBER,
            BILL.CONTRACT_ID,
            BILL.CUSTOMER_NAME,
            BILL.SUPPLY_POINT,
            BILL.BILL_MONTH,
            BILL.REVISION,
            BILL.SUPERSEDES,
            BILL.PERIOD_FROM,
            BILL.PERIOD_TO,
            BILL.SUPPLIED_FROM,
            BILL.SUPPLIED_TO,
            BILL.KWH,
            BILL.TOTAL,
            BILL.LEVY,
            BILL.TAX,
            BILL.DIFFERENCE,
            BILL.ISSUED_AT,
            BILL.DUE_DATE,
            BILL.DUE_RULE);

    private BillRows() {}

    public static Bill bill(Record row) {
        return new Bill(
                row.get(BILL.NUMBER),
                row.get(BILL.CONTRACT_ID),
                row.get(BILL.CUSTOMER_NAME),
                new SupplyPoint(row.get(BILL.SUPPLY_POINT)),
                YearMonth.from(row.get(BILL.BILL_MONTH)),
                row.get(BILL.REVISION),
                row.get(BILL.SUPERSEDES),
                Sql.days(row.get(BILL.PERIOD_FROM), row.get(BILL.PERIOD_TO)),
                Sql.days(row.get(BILL.SUPPLIED_FROM), row.get(BILL.SUPPLIED_TO)),
                new Bill.Amounts(row.get(BILL.KWH), row.get(BILL.TOTAL), row.get(BILL.LEVY), row.get(BILL.TAX)),
                row.get(BILL.DIFFERENCE),
                row.get(BILL.ISSUED_AT),
                row.get(BILL.DUE_DATE),
                Sql.orNull(row.get(BILL.DUE_RULE), DueDate.Rule::parse));
    }
}
