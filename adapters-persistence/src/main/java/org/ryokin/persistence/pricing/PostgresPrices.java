package org.ryokin.persistence.pricing;

import static org.ryokin.persistence.schema.Tables.SPOT_PRICE;

import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.pricing.PriceStore;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.pricing.SpotPrices;
import org.ryokin.domain.supply.Area;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Sql;

@Singleton
final class PostgresPrices implements PriceStore {

    @MappedEntity("price")
    record Row(
            @Id @GeneratedValue @Nullable Long id,
            String series,
            LocalDate billMonth,
            BigDecimal value,
            String status,
            String source,
            Instant at,
            String actor,
            String reason) {}

    @JdbcRepository(dialect = Dialect.POSTGRES)
    interface Rows extends CrudRepository<Row, Long> {
        List<Row> listOrderById();
    }

    private final Rows rows;

    private final DSLContext sql;

    PostgresPrices(Rows rows, DSLContext sql) {
        this.sql = sql;
        this.rows = rows;
    }

    @Override
    public List<Entry> all() {
        return rows.listOrderById().stream()
                .map(row -> new Entry(
                        new Price(
                                Series.parse(row.series),
                                YearMonth.from(row.billMonth),
                                Exact.of(row.value),
                                Coded.parse(Price.Status.class, row.status),
                                Text.of(row.source)),
                        row.at,
                        new Author(row.actor, row.reason)))
                .toList();
    }

    @Override
    public long version() {
        return rows.count();
    }

    @Override
    public void add(List<Entry> entries) {
        for (Entry entry : entries) {
            Price price = entry.price();
            rows.save(new Row(
                    null,
                    price.series().toString(),
                    Sql.firstDay(price.billMonth()),
                    price.value().decimal().orElseThrow(),
                    price.status().code(),
                    price.source().en(),
                    entry.at(),
                    entry.author().actor(),
                    entry.author().reason()));
        }
    }

    @Override
    public SpotPrices spot() {
        return spotAt(Long.MAX_VALUE);
    }

    @Override
    public SpotPrices spotAt(long version) {
        SpotPrices spot = new SpotPrices();
        sql.select(SPOT_PRICE.AREA, SPOT_PRICE.DAY, SPOT_PRICE.SEN)
                .from(SPOT_PRICE)
                .orderBy(SPOT_PRICE.ID)
                .limit(version)
                .forEach(row -> spot.overlay(
                        new SpotPrices.Key(Coded.parse(Area.class, row.value1()), row.value2()),
                        Arrays.stream(row.value3()).map(Long::intValue).toList()));
        return spot;
    }

    @Override
    public long spotVersion() {
        return sql.fetchCount(SPOT_PRICE);
    }

    @Override
    public void addSpot(Map<SpotPrices.Key, List<Integer>> days, Instant at, Author author) {
        Copy.<Map.Entry<SpotPrices.Key, List<Integer>>>into(SPOT_PRICE)
                .set(SPOT_PRICE.AREA, day -> day.getKey().area().code())
                .set(SPOT_PRICE.DAY, day -> day.getKey().day())
                .set(
                        SPOT_PRICE.SEN,
                        day -> day.getValue().stream().map(Long::valueOf).toArray(Long[]::new))
                .set(SPOT_PRICE.AT, day -> at)
                .set(SPOT_PRICE.ACTOR, day -> author.actor())
                .set(SPOT_PRICE.REASON, day -> author.reason())
                .write(sql, List.copyOf(days.entrySet()));
    }
}
