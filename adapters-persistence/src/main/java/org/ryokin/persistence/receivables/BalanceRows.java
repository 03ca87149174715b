package org.ryokin.persistence.receivables;

import static org.ryokin.persistence.schema.Tables.CONTRACT;
import static org.ryokin.persistence.schema.Tables.OPEN_LEDGER;
import static org.ryokin.persistence.schema.Tables.UNPAID_BILL;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.TableField;
import org.jooq.impl.DSL;
import org.ryokin.application.receivables.LedgerStore;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Sql;

/** Finds the contracts whose balances are worth working out, and keeps the rows of {@code open_ledger} for that. */
final class BalanceRows {
    private static final Copy<LedgerStore.Open> ROWS = Copy.<LedgerStore.Open>into(OPEN_LEDGER)
            .set(OPEN_LEDGER.CONTRACT_ID, LedgerStore.Open::contractId)
            .set(OPEN_LEDGER.IN_CREDIT, LedgerStore.Open::inCredit)
            .set(OPEN_LEDGER.OTHER_DEBTS, LedgerStore.Open::otherDebts);

    private BalanceRows() {}

    static void replace(DSLContext sql, Collection<String> contracts, List<LedgerStore.Open> open) {
        sql.deleteFrom(OPEN_LEDGER)
                .where(Sql.anyOf(OPEN_LEDGER.CONTRACT_ID, contracts))
                .execute();
        ROWS.write(sql, open);
    }

    static List<String> contracts(
            DSLContext sql, LedgerStore.Candidates which, LocalDate today, String after, int limit) {
        return switch (which) {
            case ALL -> page(sql, CONTRACT.ID, DSL.noCondition(), after, limit);
            case IN_CREDIT -> page(sql, OPEN_LEDGER.CONTRACT_ID, DSL.condition(OPEN_LEDGER.IN_CREDIT), after, limit);
            case WITH_OTHER_DEBTS ->
                page(sql, OPEN_LEDGER.CONTRACT_ID, DSL.condition(OPEN_LEDGER.OTHER_DEBTS), after, limit);
            case OVERDUE ->
                sql.selectFrom(pageQuery(sql, UNPAID_BILL.CONTRACT_ID, UNPAID_BILL.DUE_DATE.lt(today), after, limit)
                                .union(pageQuery(
                                        sql,
                                        OPEN_LEDGER.CONTRACT_ID,
                                        DSL.condition(OPEN_LEDGER.OTHER_DEBTS),
                                        after,
                                        limit))
                                .asTable())
                        .orderBy(DSL.inline(1))
                        .limit(limit)
                        .fetch(0, String.class);
        };
    }

    private static List<String> page(
            DSLContext sql, TableField<?, String> id, Condition which, String after, int limit) {
        return pageQuery(sql, id, which, after, limit).fetch(id);
    }

    private static Select<Record1<String>> pageQuery(
            DSLContext sql, TableField<?, String> id, Condition which, String after, int limit) {
        return sql.selectDistinct(id)
                .from(id.getTable())
                .where(which, id.gt(after))
                .orderBy(id)
                .limit(limit);
    }
}
