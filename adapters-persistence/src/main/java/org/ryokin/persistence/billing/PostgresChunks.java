package org.ryokin.persistence.billing;

import static org.ryokin.persistence.schema.Tables.CONTRACT;
import static org.ryokin.persistence.schema.Tables.MONTH_STATE;
import static org.ryokin.persistence.schema.Tables.RUN_CHUNK;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jooq.DSLContext;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;
import org.ryokin.application.billing.ChunkStore;
import org.ryokin.application.billing.Run;
import org.ryokin.persistence.storage.Sql;

@Singleton
final class PostgresChunks implements ChunkStore {
    private static final String SPLIT = """
            insert into run_chunk
            select {0}, place / {1} + 1, array_agg(id order by id)
            from (select id, row_number() over (order by id) - 1 as place from ({2}) as due(id)) as numbered
            group by 2
            returning number, cardinality(contracts)
            """;

    private final DSLContext sql;
    private final ChunkScheduler scheduler;

    PostgresChunks(DSLContext sql, ChunkScheduler scheduler) {
        this.sql = sql;
        this.scheduler = scheduler;
    }

    @Override
    public void addFirst(Run run) {
        addEmpty(run, Chunk.first(run.id()));
    }

    @Override
    public boolean addLast(Run run) {
        addEmpty(run, Chunk.last(run.id()));
        return true;
    }

    @Override
    public Split split(Run run, List<YearMonth> months, int size) {
        return split(run, months, size, List.of());
    }

    @Override
    public Split split(Run run, List<YearMonth> months, int size, Collection<String> outdatedGrounds) {
        Select<Record1<String>> due = months.stream()
                .map(PostgresChunks::unbilled)
                .reduce(
                        DSL.select(MONTH_STATE.CONTRACT_ID).from(MONTH_STATE).where(PostgresMonths.TO_CORRECT),
                        Select::union);
        if (!outdatedGrounds.isEmpty()) {
            due = due.union(DSL.select(MONTH_STATE.CONTRACT_ID)
                    .from(MONTH_STATE)
                    .where(Sql.anyHash(MONTH_STATE.GROUNDS, outdatedGrounds)));
        }
        // This alone reads every contract.
        sql.execute("set local enable_seqscan = on; set local work_mem = '64MB'");
        Map<Integer, Integer> sizes = new TreeMap<>();
        sql.fetch(SPLIT, run.id(), size, due)
                .forEach(row -> sizes.put(row.get(0, Integer.class), row.get(1, Integer.class)));
        List<Chunk> chunks = sizes.keySet().stream()
                .map(number -> new Chunk(run.id(), number))
                .toList();
        offer(run, chunks);
        return new Split(sizes.values().stream().mapToLong(Integer::longValue).sum(), chunks);
    }

    @Override
    public Optional<List<String>> take(Chunk chunk) {
        return sql.deleteFrom(RUN_CHUNK)
                .where(RUN_CHUNK.RUN.eq(chunk.run()), RUN_CHUNK.NUMBER.eq(chunk.number()))
                .returningResult(RUN_CHUNK.CONTRACTS)
                .fetchOptional(row -> List.of(row.value1()));
    }

    @Override
    public boolean hasAny(long run) {
        return sql.fetchExists(RUN_CHUNK, RUN_CHUNK.RUN.eq(run));
    }

    @Override
    public void drop(long run) {
        sql.deleteFrom(RUN_CHUNK)
                .where(
                        RUN_CHUNK.RUN.eq(run),
                        RUN_CHUNK.NUMBER.in(DSL.select(RUN_CHUNK.NUMBER)
                                .from(RUN_CHUNK)
                                .where(RUN_CHUNK.RUN.eq(run))
                                .forUpdate()
                                .skipLocked()))
                .execute();
    }

    private void addEmpty(Run run, Chunk chunk) {
        sql.insertInto(RUN_CHUNK)
                .values(chunk.run(), chunk.number(), new String[0])
                .execute();
        offer(run, List.of(chunk));
    }

    private void offer(Run run, List<Chunk> chunks) {
        if (run.order().shared() && !chunks.isEmpty()) {
            scheduler.offer(chunks, run.startedAt());
        }
    }

    /** Reading dates lie within a month of their bill months, which bounds the contracts that can have a period. */
    private static Select<Record1<String>> unbilled(YearMonth month) {
        return DSL.select(CONTRACT.ID)
                .from(CONTRACT)
                .where(
                        CONTRACT.START_DATE.lt(Sql.firstDay(month.plusMonths(2))),
                        CONTRACT.END_DATE.isNull().or(CONTRACT.END_DATE.ge(Sql.firstDay(month.minusMonths(2)))))
                .except(DSL.select(MONTH_STATE.CONTRACT_ID)
                        .from(MONTH_STATE)
                        .where(MONTH_STATE.BILL_MONTH.eq(Sql.firstDay(month)), MONTH_STATE.LIVE_BILL.isNotNull()));
    }
}
