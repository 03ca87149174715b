package org.ryokin.persistence.account;

import static java.util.Objects.requireNonNull;
import static org.ryokin.persistence.schema.Tables.ACCOUNT_CONTACT;
import static org.ryokin.persistence.schema.Tables.ACCOUNT_REVISION;
import static org.ryokin.persistence.schema.Tables.PLACEMENT;
import static org.ryokin.persistence.schema.Tables.SITE_ADDRESS;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.AccountCodec;
import org.ryokin.application.account.AccountRevision;
import org.ryokin.application.account.PlacementRevision;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Json;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Sql;

/** The rows of accounts and placements. Details go in by COPY, so that no failed statement can put one in a log. */
final class AccountRows {
    private static final Field<String> CONTACT = DSL.field(DSL.select(ACCOUNT_CONTACT.DETAILS)
            .from(ACCOUNT_CONTACT)
            .where(
                    ACCOUNT_CONTACT.ACCOUNT_ID.eq(ACCOUNT_REVISION.ACCOUNT_ID),
                    ACCOUNT_CONTACT.REVISION.eq(ACCOUNT_REVISION.REVISION)));

    private record Written<R extends AccountCodec.Row>(R row, AccountCodec.@Nullable Erasable details) {}

    private AccountRows() {}

    static AccountCodec.AccountRow account(Record row) {
        return new AccountCodec.AccountRow(
                row.get(ACCOUNT_REVISION.ACCOUNT_ID),
                row.get(ACCOUNT_REVISION.REVISION),
                row.get(ACCOUNT_REVISION.DOCUMENT),
                row.get(ACCOUNT_REVISION.CONTACT_DIGEST),
                row.get(ACCOUNT_REVISION.ERASES),
                row.get(ACCOUNT_REVISION.AT),
                new Author(row.get(ACCOUNT_REVISION.ACTOR), row.get(ACCOUNT_REVISION.REASON)));
    }

    static AccountCodec.PlacementRow placement(Record row) {
        return new AccountCodec.PlacementRow(
                row.get(PLACEMENT.CONTRACT_ID),
                row.get(PLACEMENT.REVISION),
                row.get(PLACEMENT.ACCOUNT_ID),
                row.get(PLACEMENT.SITE_DIGEST),
                row.get(PLACEMENT.ERASES));
    }

    /** Reads revisions, oldest first, from something that has the name and columns of {@code account_revision}. */
    static List<AccountRevision> read(DSLContext sql, Table<?> rows, Condition condition, Json json) {
        return sql.select(ACCOUNT_REVISION.fields())
                .select(CONTACT)
                .from(rows)
                .where(condition)
                .orderBy(ACCOUNT_REVISION.REVISION)
                .fetch(row -> AccountCodec.read(account(row), row.get(CONTACT), json));
    }

    /** Stores some revisions as one batch, and gives its hash. */
    static String writeAccounts(DSLContext sql, List<AccountRevision> revisions) {
        List<Written<AccountCodec.AccountRow>> written = new ArrayList<>();
        for (AccountRevision revision : revisions) {
            AccountCodec.Erasable contact =
                    salted(AccountCodec.write(revision.account().contact()));
            written.add(new Written<>(AccountCodec.write(revision, contact), contact));
        }
        List<AccountCodec.AccountRow> rows = written.stream().map(Written::row).toList();
        String hash = AccountCodec.batchHash(rows);
        Copy.<AccountCodec.AccountRow>into(ACCOUNT_REVISION)
                .set(ACCOUNT_REVISION.ACCOUNT_ID, AccountCodec.AccountRow::id)
                .set(ACCOUNT_REVISION.REVISION, AccountCodec.AccountRow::revision)
                .set(ACCOUNT_REVISION.DOCUMENT, AccountCodec.AccountRow::document)
                .set(ACCOUNT_REVISION.CONTACT_DIGEST, AccountCodec.AccountRow::digest)
                .set(ACCOUNT_REVISION.ERASES, AccountCodec.AccountRow::erases)
                .set(ACCOUNT_REVISION.AT, AccountCodec.AccountRow::at)
                .set(ACCOUNT_REVISION.ACTOR, row -> row.author().actor())
                .set(ACCOUNT_REVISION.REASON, row -> row.author().reason())
                .set(ACCOUNT_REVISION.BATCH_HASH, row -> Sql.bytes(hash))
                .write(sql, rows);
        writeDetails(sql, ACCOUNT_CONTACT, ACCOUNT_CONTACT.ACCOUNT_ID, written);
        return hash;
    }

    /** Stores some placements as one batch, and gives its hash. */
    static String writePlacements(DSLContext sql, List<PlacementRevision> placements) {
        List<Written<AccountCodec.PlacementRow>> written = new ArrayList<>();
        for (PlacementRevision placed : placements) {
            AccountCodec.Erasable site = salted(placed.placement().siteAddress());
            written.add(new Written<>(AccountCodec.write(placed, site), site));
        }
        List<AccountCodec.PlacementRow> rows =
                written.stream().map(Written::row).toList();
        String hash = AccountCodec.batchHash(rows);
        Copy.<AccountCodec.PlacementRow>into(PLACEMENT)
                .set(PLACEMENT.CONTRACT_ID, AccountCodec.PlacementRow::id)
                .set(PLACEMENT.REVISION, AccountCodec.PlacementRow::revision)
                .set(PLACEMENT.ACCOUNT_ID, AccountCodec.PlacementRow::accountId)
                .set(PLACEMENT.SITE_DIGEST, AccountCodec.PlacementRow::digest)
                .set(PLACEMENT.ERASES, AccountCodec.PlacementRow::erases)
                .set(PLACEMENT.BATCH_HASH, row -> Sql.bytes(hash))
                .write(sql, rows);
        writeDetails(sql, SITE_ADDRESS, SITE_ADDRESS.CONTRACT_ID, written);
        return hash;
    }

    static Field<String[]> array(Collection<String> ids) {
        return DSL.val(ids.stream().distinct().toArray(String[]::new));
    }

    /** Both tables of details have the same columns, but for the name of the first. */
    private static <R extends AccountCodec.Row> void writeDetails(
            DSLContext sql, Table<?> table, Field<String> id, List<Written<R>> written) {
        Copy.<Written<R>>into(table)
                .set(id, one -> one.row.id())
                .set(ACCOUNT_CONTACT.REVISION, one -> one.row.revision())
                .set(ACCOUNT_CONTACT.SALT, one -> requireNonNull(one.details).salt())
                .set(ACCOUNT_CONTACT.DETAILS, one -> requireNonNull(one.details).details())
                .write(sql, written.stream().filter(one -> one.details != null).toList());
    }

    private static AccountCodec.@Nullable Erasable salted(@Nullable String details) {
        return details == null
                ? null
                : new AccountCodec.Erasable(UUID.randomUUID().toString(), details);
    }
}
