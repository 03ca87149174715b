package org.ryokin.persistence.billing;

import static org.ryokin.persistence.schema.Tables.UNPAID_BILL;

import java.util.Collection;
import java.util.List;
import org.jooq.DSLContext;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Internal;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Sql;

/** The rows of {@code unpaid_bill}. Whoever writes them has locked their contracts. */
@Internal
public final class UnpaidRows {
    private static final Copy<Bill> ROWS = Copy.<Bill>into(UNPAID_BILL)
            .set(UNPAID_BILL.CONTRACT_ID, Bill::contractId)
            .set(UNPAID_BILL.NUMBER, Bill::number)
            .set(UNPAID_BILL.BILL_MONTH, bill -> Sql.firstDay(bill.month()))
            .set(UNPAID_BILL.DUE_DATE, Bill::dueDate);

    private UnpaidRows() {}

    /** Adds those of some bills that ask for money. */
    static void add(DSLContext sql, List<Bill> bills) {
        ROWS.write(
                sql,
                bills.stream()
                        .filter(bill -> bill.difference() > 0 && bill.dueDate() != null)
                        .toList());
    }

    public static void replace(DSLContext sql, Collection<String> contracts, List<Bill> unpaid) {
        sql.deleteFrom(UNPAID_BILL)
                .where(Sql.anyOf(UNPAID_BILL.CONTRACT_ID, contracts))
                .execute();
        add(sql, unpaid);
    }
}
