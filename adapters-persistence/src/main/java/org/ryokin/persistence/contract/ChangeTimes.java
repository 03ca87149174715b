package org.ryokin.persistence.contract;

import static org.ryokin.persistence.schema.Tables.CONTRACT_CHANGE;

import java.time.Instant;
import java.util.Objects;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.ryokin.application.storage.Transactions;
import org.ryokin.persistence.storage.Locks;
import org.ryokin.persistence.storage.Sql;

/**
 * Dates batches of revisions as they commit. The audit log's lock is held from then until the commit, and each time is
 * after the last, whatever the clocks say. So a change that a reader cannot yet see will be dated after all that it can.
 */
record ChangeTimes(DSLContext sql, Transactions transactions) {

    /** Numbers a batch that is being written. */
    long open(Instant written) {
        long id = Sql.nextIds(sql, CONTRACT_CHANGE.ID, 1).get(0);
        // Queued from a last step, it runs after the audit log's own, whose entry has the time of the commit.
        transactions.beforeCommit(() -> transactions.beforeCommit(() -> date(id, written)));
        return id;
    }

    Instant last() {
        return Objects.requireNonNullElse(
                sql.select(DSL.max(CONTRACT_CHANGE.AT))
                        .from(CONTRACT_CHANGE)
                        .fetchSingle()
                        .value1(),
                Instant.EPOCH);
    }

    private void date(long id, Instant written) {
        Locks.appendToAudit(sql);
        sql.execute("""
                insert into contract_change
                values ({0}, date_trunc('milliseconds', greatest({1}, (select at from audit_entry order by sequence desc limit 1),
                    (select max(at) from contract_change) + interval '1 millisecond')))
                """, DSL.val(id), DSL.val(written));
    }
}
