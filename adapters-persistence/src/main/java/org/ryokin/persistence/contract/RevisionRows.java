package org.ryokin.persistence.contract;

import static org.ryokin.persistence.schema.Tables.CONTRACT_REVISION;

import java.util.List;
import java.util.function.Function;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.ContractCodec;
import org.ryokin.application.contract.ContractRevision;
import org.ryokin.domain.common.Internal;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Sql;

/** The rows of {@code contract_revision}. */
@Internal
public final class RevisionRows {
    private record Hashed(ContractCodec.Row row, String hash) {}

    private RevisionRows() {}

    public static ContractCodec.Row row(Record row) {
        return new ContractCodec.Row(
                row.get(CONTRACT_REVISION.CONTRACT_ID),
                row.get(CONTRACT_REVISION.REVISION),
                row.get(CONTRACT_REVISION.DOCUMENT),
                row.get(CONTRACT_REVISION.OVERRIDES),
                row.get(CONTRACT_REVISION.AT),
                new Author(row.get(CONTRACT_REVISION.ACTOR), row.get(CONTRACT_REVISION.REASON)));
    }

    /** Stores some revisions as one batch, and gives its hash. */
    static String write(DSLContext sql, List<ContractRevision> revisions) {
        List<Hashed> rows = hashed(revisions);
        String batchHash =
                ContractCodec.batchHash(rows.stream().map(Hashed::hash).toList());
        copy(sql, rows, row -> batchHash);
        return batchHash;
    }

    /** Stores each revision as a batch of its own, and gives their hashes. */
    static List<String> writeEach(DSLContext sql, List<ContractRevision> revisions) {
        List<Hashed> rows = hashed(revisions);
        Function<Hashed, String> alone = row -> ContractCodec.batchHash(List.of(row.hash));
        copy(sql, rows, alone);
        return rows.stream().map(alone).toList();
    }

    private static List<Hashed> hashed(List<ContractRevision> revisions) {
        return revisions.stream()
                .map(ContractCodec::write)
                .map(row -> new Hashed(row, row.hash()))
                .toList();
    }

    private static void copy(DSLContext sql, List<Hashed> rows, Function<Hashed, String> batchHash) {
        Copy.<Hashed>into(CONTRACT_REVISION)
                .set(CONTRACT_REVISION.CONTRACT_ID, one -> one.row.contractId())
                .set(CONTRACT_REVISION.REVISION, one -> one.row.revision())
                .set(CONTRACT_REVISION.DOCUMENT, one -> one.row.document())
                .set(CONTRACT_REVISION.OVERRIDES, one -> one.row.overrides())
                .set(CONTRACT_REVISION.AT, one -> one.row.at())
                .set(CONTRACT_REVISION.ACTOR, one -> one.row.author().actor())
                .set(CONTRACT_REVISION.REASON, one -> one.row.author().reason())
                .set(CONTRACT_REVISION.HASH, one -> Sql.bytes(one.hash))
                .set(CONTRACT_REVISION.BATCH_HASH, one -> Sql.bytes(batchHash.apply(one)))
                .write(sql, rows);
    }
}
