package org.ryokin.persistence.account;

import static org.ryokin.persistence.schema.Tables.ACCOUNT_CONTACT;
import static org.ryokin.persistence.schema.Tables.ACCOUNT_REVISION;
import static org.ryokin.persistence.schema.Tables.PLACEMENT;
import static org.ryokin.persistence.schema.Tables.SITE_ADDRESS;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.ryokin.application.account.AccountCodec;
import org.ryokin.application.proof.AccountInventory;
import org.ryokin.domain.common.Internal;
import org.ryokin.persistence.storage.Sql;

/** The rows of one table of revisions, with the erasable details that another keeps beside them. */
@Internal
public final class PostgresAccountInventory implements AccountInventory {
    private static final String BATCHES = """
            select held.*, kept.salt, kept.details,
                exists (select from {0} as later
                        where later.{2} = held.{2} and later.revision > held.revision and later.erases offset 0) as erased_later
            from {0} as held left join lateral (
                select salt, details from {1} as one where one.{2} = held.{2} and one.revision = held.revision offset 0) as kept on true
            where {3}
            """;
    private static final Field<byte[]> BATCH = DSL.field(DSL.name("batch_hash"), byte[].class);
    private static final Field<String> SALT = DSL.field(DSL.name("salt"), String.class);
    private static final Field<String> DETAILS = DSL.field(DSL.name("details"), String.class);
    private static final Field<Boolean> ERASED_LATER = DSL.field(DSL.name("erased_later"), Boolean.class);

    private final DSLContext sql;
    private final Table<?> rows;
    private final Table<?> details;
    private final Field<String> id;
    private final Function<Record, AccountCodec.Row> reader;

    private PostgresAccountInventory(
            DSLContext sql,
            Table<?> rows,
            Table<?> details,
            Field<String> id,
            Function<Record, AccountCodec.Row> reader) {
        this.sql = sql;
        this.rows = rows;
        this.details = details;
        this.id = id;
        this.reader = reader;
    }

    public static AccountInventory ofAccounts(DSLContext sql) {
        return new PostgresAccountInventory(
                sql, ACCOUNT_REVISION, ACCOUNT_CONTACT, ACCOUNT_REVISION.ACCOUNT_ID, AccountRows::account);
    }

    public static AccountInventory ofPlacements(DSLContext sql) {
        return new PostgresAccountInventory(
                sql, PLACEMENT, SITE_ADDRESS, PLACEMENT.CONTRACT_ID, AccountRows::placement);
    }

    @Override
    public String table() {
        return rows.getName();
    }

    @Override
    public Map<String, List<Held>> batches(Collection<String> batchHashes) {
        return batchHashes.isEmpty()
                ? Map.of()
                : sql.resultQuery(BATCHES, rows, details, id.getUnqualifiedName(), Sql.anyHash(BATCH, batchHashes))
                        .coerce(Stream.concat(rows.fieldStream(), Stream.of(SALT, DETAILS, ERASED_LATER))
                                .toList())
                        .fetchGroups(
                                row -> Sql.hex(row.get(BATCH)),
                                row -> new Held(
                                        reader.apply(row),
                                        Sql.orNull(
                                                row.get(SALT),
                                                salt -> new AccountCodec.Erasable(salt, row.get(DETAILS))),
                                        row.get(ERASED_LATER)));
    }

    @Override
    public long count() {
        return sql.fetchCount(rows);
    }
}
