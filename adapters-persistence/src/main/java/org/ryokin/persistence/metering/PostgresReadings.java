package org.ryokin.persistence.metering;

import static org.ryokin.persistence.schema.Tables.CONTRACT;
import static org.ryokin.persistence.schema.Tables.DELIVERY;
import static org.ryokin.persistence.schema.Tables.READING_BLOCK;

import jakarta.inject.Singleton;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.postgresql.PGStatement;
import org.ryokin.application.audit.Author;
import org.ryokin.application.metering.BlockCodec;
import org.ryokin.application.metering.PowerFactorStore;
import org.ryokin.application.metering.ReadingStore;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Locks;
import org.ryokin.persistence.storage.Partitions;

@Singleton
final class PostgresReadings implements ReadingStore {

    private static final String REQUESTED_PERIODS =
            "unnest(?, ?::date[], ?::date[]) as wanted(supply_point, from_day, to_day)";

    /** OFFSET 0 keeps this an index lookup for each supply point, even when a table just loaded has no statistics. */
    private static final String BLOCKS = """
            select block.* from %s, lateral (
                select id, supply_point, quality, coalesce(revision, %s), from_day, to_day, wh from reading_block
                where supply_point = wanted.supply_point
                    and from_day > wanted.from_day - %s and from_day < wanted.to_day and to_day > wanted.from_day
                    and from_day > ? and from_day < ?
                offset 0) as block
            """.formatted(REQUESTED_PERIODS, Block.UNNUMBERED, Block.MOST_DAYS);

    private static final String WITH_CONTRACT = """
            select point from unnest({0}) as wanted(point),
                lateral (select 1 from contract where supply_point = wanted.point offset 0) as held
            """;

    /** Marks for rebilling each month that used these days' readings. A contract's last bill may include its end day. */
    private static final String MARK_STALE = """
            update month_state set stale = true
            from %s, lateral (select id, end_date from contract where supply_point = wanted.supply_point offset 0) as contract
            where month_state.contract_id = contract.id and not stale
              and coalesce(reads_from, supplied_from) < wanted.to_day
              and supplied_to + (supplied_to is not distinct from contract.end_date)::int > wanted.from_day
            """.formatted(REQUESTED_PERIODS);

    private final DSLContext sql;

    PostgresReadings(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Map<SupplyPoint, List<Block>> blocks(Map<SupplyPoint, Days> wanted) {
        if (wanted.isEmpty()) {
            return Map.of();
        }
        // The outer bounds leave other months' partitions out of the plan.
        Days all = wanted.values().stream().reduce(Days::spanning).orElseThrow();
        List<Block> blocks = new ArrayList<>();
        sql.connection(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(BLOCKS)) {
                Object[] columns = columns(wanted.entrySet());
                for (int i = 0; i < columns.length; i++) {
                    statement.setObject(i + 1, columns[i]);
                }
                statement.setObject(4, all.from().minusDays(Block.MOST_DAYS));
                statement.setObject(5, all.to());
                // This makes the driver fetch in binary, and not as hex text of twice the size.
                statement.unwrap(PGStatement.class).setPrepareThreshold(-1);
                for (ResultSet row = statement.executeQuery(); row.next(); ) {
                    blocks.add(block(row));
                }
            }
        });
        return blocks.stream()
                .sorted(Comparator.comparingLong(Block::id))
                .collect(Collectors.groupingBy(Block::supplyPoint));
    }

    @Override
    public Optional<PowerFactorStore> powerFactors() {
        return Optional.of(new PostgresPowerFactors(sql));
    }

    @Override
    public void lockForDelivery() {
        Locks.changeReadings(sql);
    }

    @Override
    public long addDelivery(String source, Instant at, Author author) {
        return sql.insertInto(DELIVERY, DELIVERY.SOURCE, DELIVERY.AT, DELIVERY.ACTOR, DELIVERY.REASON)
                .values(source, at, author.actor(), author.reason())
                .returningResult(DELIVERY.ID)
                .fetchSingle()
                .value1();
    }

    @Override
    public void add(long delivery, List<Block> blocks) {
        Partitions.require(
                sql,
                READING_BLOCK,
                blocks.stream()
                        .map(block -> YearMonth.from(block.values().days().from())));
        Copy.<Block>into(READING_BLOCK)
                .set(READING_BLOCK.DELIVERY, block -> delivery)
                .set(READING_BLOCK.SUPPLY_POINT, block -> block.supplyPoint().number())
                .set(READING_BLOCK.FROM_DAY, block -> block.values().days().from())
                .set(READING_BLOCK.TO_DAY, block -> block.values().days().to())
                .set(READING_BLOCK.QUALITY, block -> block.quality().code())
                .set(READING_BLOCK.REVISION, block -> block.revision() == Block.UNNUMBERED ? null : block.revision())
                .set(READING_BLOCK.WH, block -> BlockCodec.encode(block.values()))
                .write(sql, blocks);
        sql.execute(
                MARK_STALE,
                columns(blocks.stream()
                        .map(block ->
                                Map.entry(block.supplyPoint(), block.values().days()))
                        .toList()));
    }

    @Override
    public Set<SupplyPoint> withoutContract(Set<SupplyPoint> points) {
        Set<String> known = sql.resultQuery(
                        WITH_CONTRACT,
                        DSL.val(points.stream().map(SupplyPoint::number).toArray(String[]::new)))
                .coerce(CONTRACT.SUPPLY_POINT)
                .fetchSet(CONTRACT.SUPPLY_POINT);
        return points.stream().filter(point -> !known.contains(point.number())).collect(Collectors.toSet());
    }

    /** The parameters of {@link #REQUESTED_PERIODS}. */
    private static Object[] columns(Collection<Map.Entry<SupplyPoint, Days>> spans) {
        return new Object[] {
            spans.stream().map(span -> span.getKey().number()).toArray(String[]::new),
            spans.stream().map(span -> span.getValue().from().toString()).toArray(String[]::new),
            spans.stream().map(span -> span.getValue().to().toString()).toArray(String[]::new)
        };
    }

    private static Block block(ResultSet row) throws SQLException {
        return new Block(
                row.getLong(1),
                new SupplyPoint(row.getString(2)),
                Coded.parse(Quality.class, row.getString(3)),
                row.getInt(4),
                BlockCodec.decode(
                        new Days(row.getObject(5, LocalDate.class), row.getObject(6, LocalDate.class)),
                        row.getBytes(7)));
    }
}
