package org.ryokin.persistence.audit;

import static org.ryokin.persistence.schema.Tables.AUDIT_ENTRY;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.audit.AuditStore;
import org.ryokin.application.audit.Author;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Locks;
import org.ryokin.persistence.storage.Sql;

@Singleton
final class PostgresAudit implements AuditStore {
    private static final Copy<AuditEntry> COPY = Copy.<AuditEntry>into(AUDIT_ENTRY)
            .set(AUDIT_ENTRY.SEQUENCE, AuditEntry::sequence)
            .set(AUDIT_ENTRY.AT, AuditEntry::at)
            .set(AUDIT_ENTRY.ACTOR, entry -> entry.author().actor())
            .set(AUDIT_ENTRY.REASON, entry -> entry.author().reason())
            .set(AUDIT_ENTRY.ACTION, AuditEntry::action)
            .set(AUDIT_ENTRY.SUBJECT, AuditEntry::subject)
            .set(AUDIT_ENTRY.DETAIL, AuditEntry::detail)
            .set(AUDIT_ENTRY.HASH, entry -> Sql.bytes(entry.hash()));

    /** Merges each action's part of the index, so that a rare action is found without reading the entries between. */
    private static final String FIRST_OF_ACTIONS = """
            sequence = any(array(
                select found.sequence from unnest({0}) as wanted(action), lateral (
                    select sequence from audit_entry where action = wanted.action and sequence > {1}
                    order by sequence limit {2}) as found
                order by 1 limit {2}))
            """;

    private final DSLContext sql;

    private final WriteLocks locks;

    PostgresAudit(DSLContext sql, WriteLocks locks) {
        this.sql = sql;
        this.locks = locks;
    }

    @Override
    public WriteLocks locks() {
        return locks;
    }

    @Override
    public Optional<AuditEntry> lockEnd() {
        Locks.appendToAudit(sql);
        return sql.selectFrom(AUDIT_ENTRY)
                .orderBy(AUDIT_ENTRY.SEQUENCE.desc())
                .limit(1)
                .fetchOptional(PostgresAudit::entry);
    }

    @Override
    public void append(List<AuditEntry> entries) {
        COPY.write(sql, entries);
    }

    @Override
    public List<AuditEntry> list(long after, @Nullable String subject, Set<String> actions, int limit) {
        if (subject == null && !actions.isEmpty()) {
            return sql.selectFrom(AUDIT_ENTRY)
                    .where(FIRST_OF_ACTIONS, DSL.val(actions.toArray(String[]::new)), DSL.val(after), DSL.val(limit))
                    .orderBy(AUDIT_ENTRY.SEQUENCE)
                    .fetch(PostgresAudit::entry);
        }
        return sql.selectFrom(AUDIT_ENTRY)
                .where(
                        AUDIT_ENTRY.SEQUENCE.gt(after),
                        Sql.ifGiven(subject, AUDIT_ENTRY.SUBJECT::eq),
                        actions.isEmpty() ? DSL.noCondition() : Sql.anyOf(AUDIT_ENTRY.ACTION, actions))
                .orderBy(subject == null ? AUDIT_ENTRY.SEQUENCE : Sql.unindexed(AUDIT_ENTRY.SEQUENCE))
                .limit(limit)
                .fetch(PostgresAudit::entry);
    }

    @Override
    public List<AuditEntry> listBack(long before, @Nullable String subject, int limit) {
        return sql.selectFrom(AUDIT_ENTRY)
                .where(AUDIT_ENTRY.SEQUENCE.lt(before), Sql.ifGiven(subject, AUDIT_ENTRY.SUBJECT::eq))
                .orderBy((subject == null ? AUDIT_ENTRY.SEQUENCE : Sql.unindexed(AUDIT_ENTRY.SEQUENCE)).desc())
                .limit(limit)
                .fetch(PostgresAudit::entry);
    }

    private static AuditEntry entry(Record row) {
        return new AuditEntry(
                row.get(AUDIT_ENTRY.SEQUENCE),
                row.get(AUDIT_ENTRY.AT),
                new Author(row.get(AUDIT_ENTRY.ACTOR), row.get(AUDIT_ENTRY.REASON)),
                row.get(AUDIT_ENTRY.ACTION),
                row.get(AUDIT_ENTRY.SUBJECT),
                row.get(AUDIT_ENTRY.DETAIL),
                Sql.hex(row.get(AUDIT_ENTRY.HASH)));
    }
}
