package org.ryokin.persistence.contract;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.persistence.storage.Copy;

/** Keeps audit entries in a temporary table until the commit, so that a transaction may have any number of them. */
final class ParkedEntries {
    private ParkedEntries() {}

    /** Parks some entries under a number that the transaction has not used, and gives the way to fetch them. */
    static Supplier<List<AuditDraft>> park(DSLContext sql, long batch, List<AuditDraft> entries) {
        if (sql.fetchValue("select to_regclass('pg_temp.parked_entry')::text") == null) {
            sql.execute("""
                    create temporary table parked_entry (batch bigint, place integer, actor text, reason text,
                        action text, subject text, detail text, primary key (batch, place)) on commit drop
                    """);
        }
        Copy.<Integer>into(DSL.table(DSL.name("parked_entry")))
                .set(DSL.field("batch", Long.class), place -> batch)
                .set(DSL.field("place", Integer.class), place -> place)
                .set(
                        DSL.field("actor", String.class),
                        place -> entries.get(place).author().actor())
                .set(
                        DSL.field("reason", String.class),
                        place -> entries.get(place).author().reason())
                .set(
                        DSL.field("action", String.class),
                        place -> entries.get(place).action())
                .set(
                        DSL.field("subject", String.class),
                        place -> entries.get(place).subject())
                .set(
                        DSL.field("detail", String.class),
                        place -> entries.get(place).detail())
                .write(sql, IntStream.range(0, entries.size()).boxed().toList());
        return () -> sql.resultQuery(
                        "select actor, reason, action, subject, detail from parked_entry where batch = ? order by place",
                        batch)
                .fetch(row -> new AuditDraft(
                        new Author(row.get(0, String.class), row.get(1, String.class)),
                        row.get(2, String.class),
                        row.get(3, String.class),
                        row.get(4, String.class)));
    }
}
