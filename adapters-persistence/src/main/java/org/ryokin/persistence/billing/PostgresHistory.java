package org.ryokin.persistence.billing;

import static org.ryokin.persistence.schema.Tables.BILL;
import static org.ryokin.persistence.schema.Tables.TARIFF_CONTENT;
import static org.ryokin.persistence.schema.Tables.TARIFF_PUBLICATION;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.ryokin.application.audit.Author;
import org.ryokin.application.history.HistoryStore;
import org.ryokin.application.history.Publication;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.persistence.storage.Sql;

@Singleton
final class PostgresHistory implements HistoryStore {
    private final DSLContext sql;

    PostgresHistory(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public List<Publication> all() {
        return sql.select(
                        TARIFF_PUBLICATION.KIND,
                        TARIFF_PUBLICATION.ID,
                        TARIFF_PUBLICATION.EFFECTIVE,
                        TARIFF_PUBLICATION.HASH,
                        TARIFF_PUBLICATION.CORRECTION,
                        TARIFF_PUBLICATION.AT,
                        TARIFF_PUBLICATION.ACTOR,
                        TARIFF_PUBLICATION.REASON)
                .from(TARIFF_PUBLICATION)
                .orderBy(TARIFF_PUBLICATION.NUMBER)
                .fetch(row -> new Publication(
                        edition(row.value1(), row.value2(), row.value3()),
                        Sql.hex(row.value4()),
                        row.value5(),
                        row.value6(),
                        new Author(row.value7(), row.value8())));
    }

    @Override
    public void add(Tariffs.Content content, boolean correction, Instant at, Author author) {
        Edition edition = content.edition();
        sql.insertInto(TARIFF_PUBLICATION)
                .set(TARIFF_PUBLICATION.KIND, edition.kind().code())
                .set(TARIFF_PUBLICATION.ID, edition.id())
                .set(TARIFF_PUBLICATION.EFFECTIVE, edition.effective())
                .set(TARIFF_PUBLICATION.HASH, Sql.bytes(content.hash()))
                .set(TARIFF_PUBLICATION.CONTENT, content.json())
                .set(TARIFF_PUBLICATION.CORRECTION, correction)
                .set(TARIFF_PUBLICATION.AT, at)
                .set(TARIFF_PUBLICATION.ACTOR, author.actor())
                .set(TARIFF_PUBLICATION.REASON, author.reason())
                .execute();
    }

    @Override
    public Set<Edition> used() {
        return new HashSet<>(sql.select(TARIFF_CONTENT.KIND, TARIFF_CONTENT.ID, TARIFF_CONTENT.EFFECTIVE)
                .from(TARIFF_CONTENT)
                .fetch(row -> edition(row.value1(), row.value2(), row.value3())));
    }

    @Override
    public List<Bill> billsCiting(String hash, long after, int limit) {
        // Ordered by the rows first, so that only as many of them are unpacked as the page needs.
        List<Long> numbers = sql.resultQuery("""
                select number from (select last_bill, bills from citation where hash = {0} and last_bill > {1}
                                    order by last_bill limit {2}) as cited, unnest(bills) as number
                where number > {1} order by last_bill, number limit {2}
                """, DSL.val(Sql.bytes(hash)), DSL.val(after), DSL.val(limit))
                .fetch(0, Long.class);
        return sql.select(BillRows.COLUMNS)
                .from(BILL)
                .where(Sql.anyNumber(BILL.NUMBER, numbers))
                .orderBy(Sql.unindexed(BILL.NUMBER))
                .fetch(BillRows::bill);
    }

    private static Edition edition(String kind, String id, LocalDate effective) {
        return new Edition(Coded.parse(Edition.Kind.class, kind), id, effective);
    }
}
