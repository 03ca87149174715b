package org.ryokin.persistence.audit;

import static org.ryokin.persistence.schema.Tables.CONTRACT;
import static org.ryokin.persistence.schema.Tables.CONTRACT_REVISION;
import static org.ryokin.persistence.schema.Tables.LEDGER_ENTRY;
import static org.ryokin.persistence.schema.Tables.MANDATE;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jooq.DSLContext;
import org.jooq.TableField;
import org.jooq.impl.DSL;
import org.ryokin.application.audit.Author;
import org.ryokin.application.debit.MandateCodec;
import org.ryokin.application.proof.RowInventory;
import org.ryokin.persistence.contract.RevisionRows;
import org.ryokin.persistence.storage.Sql;

@Singleton
final class PostgresRowInventory implements RowInventory {
    private final DSLContext sql;

    PostgresRowInventory(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Map<String, List<HashedRevision>> revisions(Collection<String> batchHashes) {
        return batchHashes.isEmpty()
                ? Map.of()
                : sql.selectFrom(CONTRACT_REVISION)
                        .where(Sql.anyHash(CONTRACT_REVISION.BATCH_HASH, batchHashes))
                        .fetchGroups(
                                row -> Sql.hex(row.get(CONTRACT_REVISION.BATCH_HASH)),
                                row -> new HashedRevision(
                                        RevisionRows.row(row), Sql.hex(row.get(CONTRACT_REVISION.HASH))));
    }

    @Override
    public long countRevisions() {
        return sql.fetchCount(CONTRACT_REVISION);
    }

    @Override
    public List<String> contractsNotAtLastRevision(int limit) {
        return sql.select(CONTRACT.ID)
                .from(CONTRACT)
                .where(CONTRACT.REVISION.isDistinctFrom(DSL.field(DSL.select(DSL.max(CONTRACT_REVISION.REVISION))
                        .from(CONTRACT_REVISION)
                        .where(CONTRACT_REVISION.CONTRACT_ID.eq(CONTRACT.ID)))))
                .orderBy(CONTRACT.ID)
                .limit(limit)
                .fetch(CONTRACT.ID);
    }

    @Override
    public Map<Long, MandateCodec.Row> mandates(Collection<Long> ids) {
        return ids.isEmpty()
                ? Map.of()
                : sql.selectFrom(MANDATE)
                        .where(Sql.anyNumber(MANDATE.ID, ids))
                        .fetchMap(
                                MANDATE.ID,
                                row -> new MandateCodec.Row(
                                        row.get(MANDATE.ID),
                                        row.get(MANDATE.CONTRACT_ID),
                                        row.get(MANDATE.CUSTOMER_NUMBER),
                                        row.get(MANDATE.ACCOUNT),
                                        row.get(MANDATE.SALT),
                                        row.get(MANDATE.AT),
                                        new Author(row.get(MANDATE.ACTOR), row.get(MANDATE.REASON))));
    }

    @Override
    public List<Long> mandateIds(long after, int limit) {
        return ids(MANDATE.ID, after, limit);
    }

    @Override
    public List<Long> ledgerEntryIds(long after, int limit) {
        return ids(LEDGER_ENTRY.ID, after, limit);
    }

    private List<Long> ids(TableField<?, Long> id, long after, int limit) {
        return sql.select(id)
                .from(id.getTable())
                .where(id.gt(after))
                .orderBy(id)
                .limit(limit)
                .fetch(id);
    }
}
