package org.ryokin.persistence.audit;

import static org.ryokin.persistence.schema.Tables.CONTRACT_REVISION;
import static org.ryokin.persistence.schema.Tables.LEDGER_ENTRY;
import static org.ryokin.persistence.schema.Tables.MANDATE;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jooq.DSLContext;
import org.jooq.TableField;
import org.ryokin.application.audit.Author;
import org.ryokin.application.debit.MandateCodec;
import org.ryokin.application.proof.AccountInventory;
import org.ryokin.application.proof.RowInventory;
import org.ryokin.persistence.account.PostgresAccountInventory;
import org.ryokin.persistence.contract.RevisionRows;
import org.ryokin.persistence.storage.Sql;

@Singleton
final class PostgresRowInventory implements RowInventory {
    /** The revision is searched as text, since one that has been tampered with may not be JSON. */
    private static final String UNLIKE_LAST_REVISION = """
            select id from contract left join lateral (
                select revision, document from contract_revision where contract_id = contract.id
                order by revision desc limit 1) as last on true
            where contract.revision is distinct from last.revision
               or strpos(document, format('"supplyPoint":"%s","start":"%s"', supply_point, start_date)) = 0
               or substring(document from '","end":"([^"]*)"') is distinct from end_date::text
            order by id limit ?
            """;

    private static final String LATE_UNHASHED = """
            select distinct contract_id from contract_revision as late
            where revision > 1 and hash is null and exists (
                select from contract_revision
                where contract_id = late.contract_id and revision < late.revision and hash is not null)
            order by 1 limit ?
            """;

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
    public List<String> contractsUnlikeLastRevision(int limit) {
        return sql.resultQuery(UNLIKE_LAST_REVISION, limit).fetch(0, String.class);
    }

    @Override
    public List<String> contractsWithLateUnhashedRevision(int limit) {
        return sql.resultQuery(LATE_UNHASHED, limit).fetch(0, String.class);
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
                                        new Author(row.get(MANDATE.ACTOR), row.get(MANDATE.REASON)),
                                        row.get(MANDATE.ERASED_DIGEST)));
    }

    @Override
    public List<Long> mandateIds(long after, int limit) {
        return ids(MANDATE.ID, after, limit);
    }

    @Override
    public List<Long> ledgerEntryIds(long after, int limit) {
        return ids(LEDGER_ENTRY.ID, after, limit);
    }

    @Override
    public AccountInventory accounts() {
        return PostgresAccountInventory.ofAccounts(sql);
    }

    @Override
    public AccountInventory placements() {
        return PostgresAccountInventory.ofPlacements(sql);
    }

    @Override
    public List<Long> erasedMandateIds(long after, int limit) {
        return sql.select(MANDATE.ID)
                .from(MANDATE)
                .where(MANDATE.ID.gt(after), MANDATE.ERASED_DIGEST.isNotNull())
                .orderBy(MANDATE.ID)
                .limit(limit)
                .fetch(MANDATE.ID);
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
