package org.ryokin.persistence.billing;

import static org.ryokin.persistence.schema.Tables.BILLING_HOLD;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.BillingHold;
import org.ryokin.application.billing.HoldStore;
import org.ryokin.persistence.storage.Sql;

record PostgresHolds(DSLContext sql) implements HoldStore {
    @Override
    public Map<String, BillingHold> on(Collection<String> contracts) {
        return sql.selectFrom(BILLING_HOLD)
                .where(Sql.anyOf(BILLING_HOLD.CONTRACT_ID, contracts))
                .fetchMap(BILLING_HOLD.CONTRACT_ID, PostgresHolds::hold);
    }

    @Override
    public List<BillingHold> list(String afterContract, int limit) {
        return sql.selectFrom(BILLING_HOLD)
                .where(BILLING_HOLD.CONTRACT_ID.gt(afterContract))
                .orderBy(BILLING_HOLD.CONTRACT_ID)
                .limit(limit)
                .fetch(PostgresHolds::hold);
    }

    @Override
    public void put(BillingHold hold) {
        remove(hold.contractId());
        sql.insertInto(BILLING_HOLD)
                .values(
                        hold.contractId(),
                        hold.since(),
                        hold.author().actor(),
                        hold.author().reason())
                .execute();
    }

    @Override
    public void remove(String contract) {
        sql.deleteFrom(BILLING_HOLD)
                .where(BILLING_HOLD.CONTRACT_ID.eq(contract))
                .execute();
    }

    private static BillingHold hold(Record row) {
        return new BillingHold(
                row.get(BILLING_HOLD.CONTRACT_ID),
                row.get(BILLING_HOLD.AT),
                new Author(row.get(BILLING_HOLD.ACTOR), row.get(BILLING_HOLD.REASON)));
    }
}
