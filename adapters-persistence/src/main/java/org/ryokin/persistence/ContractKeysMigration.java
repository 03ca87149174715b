package org.ryokin.persistence;

import java.util.List;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.ryokin.domain.contract.NameKey;

/** The part of migration 9 that SQL cannot do: folding the names already held. It runs in that migration's transaction. */
final class ContractKeysMigration implements Callback {
    private static final int AT_ONCE = 10_000;

    private static final String NAMES = """
            select contract.id, latest.name, (select id from contract_change where at = latest.at)
            from contract, lateral (
                select document::json ->> 'customerName' as name, date_trunc('milliseconds', at) as at
                from contract_revision
                where (contract_id, revision) = (contract.id, contract.revision) offset 0) as latest
            where contract.id > ? order by contract.id limit ?
            """;

    private static final String KEYS = """
            update contract set name_key = given.name_key, last_change = given.last_change
            from unnest(?::text[], ?::text[], ?::bigint[]) as given (id, name_key, last_change)
            where contract.id = given.id and contract.id between ? and ?
            """;

    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.AFTER_EACH_MIGRATE
                && "9".equals(String.valueOf(context.getMigrationInfo().getVersion()));
    }

    @Override
    public boolean canHandleInTransaction(Event event, Context context) {
        return true;
    }

    @Override
    public void handle(Event event, Context context) {
        DSLContext sql = DSL.using(context.getConnection(), SQLDialect.POSTGRES);
        for (List<Record> rows = sql.fetch(NAMES, "", AT_ONCE); !rows.isEmpty(); ) {
            String[] ids = rows.stream().map(row -> row.get(0, String.class)).toArray(String[]::new);
            String last = ids[ids.length - 1];
            sql.execute(
                    KEYS,
                    ids,
                    rows.stream()
                            .map(row -> NameKey.of(row.get(1, String.class)))
                            .toArray(String[]::new),
                    rows.stream().map(row -> row.get(2, Long.class)).toArray(Long[]::new),
                    ids[0],
                    last);
            rows = sql.fetch(NAMES, last, AT_ONCE);
        }
    }

    @Override
    public String getCallbackName() {
        return "contract keys";
    }
}
