package org.ryokin.persistence.billing;

import static org.ryokin.persistence.schema.Tables.BILLING_RUN;
import static org.ryokin.persistence.schema.Tables.RUN_CHUNK;
import static org.ryokin.persistence.schema.Tables.RUN_ITEM;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.Outcome;
import org.ryokin.application.billing.Run;
import org.ryokin.application.billing.RunScope;
import org.ryokin.application.billing.RunStore;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.pricing.Prices;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Sql;

@Singleton
final class PostgresRuns implements RunStore {
    private final DSLContext sql;
    private final Json json;

    PostgresRuns(DSLContext sql, Json json) {
        this.sql = sql;
        this.json = json;
    }

    @Override
    public Run add(Run run) {
        return sql.insertInto(BILLING_RUN)
                .set(BILLING_RUN.BILL_MONTH, Sql.orNull(run.scope().month(), Sql::firstDay))
                .set(BILLING_RUN.READING_DATE, run.scope().readingDate())
                .set(BILLING_RUN.DRY_RUN, run.dryRun())
                .set(BILLING_RUN.SHARED, run.order().shared())
                .set(BILLING_RUN.CATALOG, run.order().catalog())
                .set(BILLING_RUN.ACTOR, run.author().actor())
                .set(BILLING_RUN.REASON, run.author().reason())
                .set(BILLING_RUN.STARTED_AT, run.startedAt())
                .set(progress(run))
                .returning()
                .fetchSingle()
                .map(this::run);
    }

    @Override
    public void update(Run run) {
        sql.update(BILLING_RUN)
                .set(progress(run))
                .where(BILLING_RUN.ID.eq(run.id()))
                .execute();
    }

    @Override
    public Optional<Run> find(long id) {
        return sql.selectFrom(BILLING_RUN).where(BILLING_RUN.ID.eq(id)).fetchOptional(this::run);
    }

    @Override
    public Run lock(long id) {
        return run(sql.selectFrom(BILLING_RUN)
                .where(BILLING_RUN.ID.eq(id))
                .forUpdate()
                .fetchSingle());
    }

    @Override
    public void fixPrices(long run, Prices.Mark mark) {
        sql.update(BILLING_RUN)
                .set(BILLING_RUN.PRICES_VERSION, mark.version())
                .set(BILLING_RUN.SPOT_VERSION, mark.spotVersion())
                .where(BILLING_RUN.ID.eq(run))
                .execute();
    }

    @Override
    public Optional<Prices.Mark> fixedPrices(long run) {
        return sql.select(BILLING_RUN.PRICES_VERSION, BILLING_RUN.SPOT_VERSION)
                .from(BILLING_RUN)
                .where(BILLING_RUN.ID.eq(run), BILLING_RUN.PRICES_VERSION.isNotNull())
                .fetchOptional(row -> new Prices.Mark(row.value1(), row.value2()));
    }

    @Override
    public Set<Long> sharedAndRunning() {
        return sql.select(BILLING_RUN.ID)
                .from(BILLING_RUN)
                .where(BILLING_RUN.SHARED.isTrue(), BILLING_RUN.STATUS.eq(Run.Status.RUNNING.code()))
                .fetchSet(BILLING_RUN.ID);
    }

    @Override
    public List<Run> list(long before, int limit) {
        return sql.selectFrom(BILLING_RUN)
                .where(BILLING_RUN.ID.lt(before))
                .orderBy(BILLING_RUN.ID.desc())
                .limit(limit)
                .fetch(this::run);
    }

    @Override
    public List<RunScope> scopesRun() {
        return sql.selectDistinct(BILLING_RUN.BILL_MONTH, BILLING_RUN.READING_DATE)
                .from(BILLING_RUN)
                .where(BILLING_RUN.DRY_RUN.isFalse())
                .fetch(row -> new RunScope(Sql.orNull(row.value1(), YearMonth::from), row.value2()));
    }

    @Override
    public void addItems(long run, List<Run.Item> items) {
        Copy.<Run.Item>into(RUN_ITEM)
                .set(RUN_ITEM.RUN, item -> run)
                .set(RUN_ITEM.CONTRACT_ID, Run.Item::contractId)
                .set(RUN_ITEM.BILL_MONTH, item -> Sql.firstDay(item.month()))
                .set(RUN_ITEM.OUTCOME, item -> item.outcome().code())
                .set(RUN_ITEM.CORRECTED_BY_RELEASE, Run.Item::correctedByRelease)
                .set(RUN_ITEM.TOTAL, Run.Item::total)
                .set(RUN_ITEM.DIFFERENCE, Run.Item::difference)
                .set(
                        RUN_ITEM.CODE,
                        item -> Sql.orNull(
                                item.problem(), problem -> problem.code().code()))
                .set(
                        RUN_ITEM.MESSAGE_JA,
                        item -> Sql.orNull(
                                item.problem(), problem -> problem.message().ja()))
                .set(
                        RUN_ITEM.MESSAGE_EN,
                        item -> Sql.orNull(
                                item.problem(), problem -> problem.message().en()))
                .write(sql, items);
    }

    @Override
    public List<Numbered> items(long run, long after, int limit) {
        return sql.selectFrom(RUN_ITEM)
                .where(RUN_ITEM.RUN.eq(run), RUN_ITEM.NUMBER.gt(after))
                .orderBy(RUN_ITEM.NUMBER)
                .limit(limit)
                .fetch(row -> new Numbered(row.get(RUN_ITEM.NUMBER), item(row)));
    }

    @Override
    public void forgetItemsBefore(Instant time) {
        sql.deleteFrom(RUN_ITEM)
                .where(RUN_ITEM.RUN.le(
                        DSL.select(DSL.max(BILLING_RUN.ID)).from(BILLING_RUN).where(BILLING_RUN.STARTED_AT.lt(time))))
                .execute();
        sql.deleteFrom(RUN_CHUNK)
                .where(RUN_CHUNK.RUN.in(DSL.select(BILLING_RUN.ID)
                        .from(BILLING_RUN)
                        .where(BILLING_RUN.UPDATED_AT.lt(time))
                        .andNot(BILLING_RUN.SHARED)))
                .execute();
    }

    private Map<Field<?>, @Nullable Object> progress(Run run) {
        Tree counts = new Tree();
        run.counts().forEach((outcome, count) -> counts.and(outcome.code(), count));
        Map<Field<?>, @Nullable Object> values = new HashMap<>();
        values.put(BILLING_RUN.STATUS, run.status().code());
        values.put(BILLING_RUN.CONTRACTS, run.contracts());
        values.put(BILLING_RUN.DONE, run.done());
        values.put(BILLING_RUN.COUNTS, json.write(counts));
        values.put(BILLING_RUN.YEN, run.yen());
        values.put(BILLING_RUN.UPDATED_AT, run.updatedAt());
        values.put(BILLING_RUN.FAILURE_JA, Sql.orNull(run.failure(), Text::ja));
        values.put(BILLING_RUN.FAILURE_EN, Sql.orNull(run.failure(), Text::en));
        return values;
    }

    private Run run(Record row) {
        Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);
        json.read(row.get(BILLING_RUN.COUNTS))
                .read(ErrorCode.INTERNAL, Node.mapOf(Node::text))
                .forEach((outcome, count) -> counts.put(Coded.parse(Outcome.class, outcome), Long.valueOf(count)));
        return new Run(
                row.get(BILLING_RUN.ID),
                new Run.Order(
                        new RunScope(
                                Sql.orNull(row.get(BILLING_RUN.BILL_MONTH), YearMonth::from),
                                row.get(BILLING_RUN.READING_DATE)),
                        row.get(BILLING_RUN.DRY_RUN),
                        row.get(BILLING_RUN.SHARED),
                        row.get(BILLING_RUN.CATALOG),
                        new Author(row.get(BILLING_RUN.ACTOR), row.get(BILLING_RUN.REASON))),
                Coded.parse(Run.Status.class, row.get(BILLING_RUN.STATUS)),
                row.get(BILLING_RUN.CONTRACTS),
                row.get(BILLING_RUN.DONE),
                counts,
                row.get(BILLING_RUN.YEN),
                row.get(BILLING_RUN.STARTED_AT),
                row.get(BILLING_RUN.UPDATED_AT),
                Sql.orNull(row.get(BILLING_RUN.FAILURE_JA), ja -> new Text(ja, row.get(BILLING_RUN.FAILURE_EN))));
    }

    private static Run.Item item(Record row) {
        return new Run.Item(
                row.get(RUN_ITEM.CONTRACT_ID),
                YearMonth.from(row.get(RUN_ITEM.BILL_MONTH)),
                Coded.parse(Outcome.class, row.get(RUN_ITEM.OUTCOME)),
                row.get(RUN_ITEM.TOTAL),
                row.get(RUN_ITEM.DIFFERENCE),
                Sql.orNull(
                        row.get(RUN_ITEM.CODE),
                        code -> new Problem(
                                Coded.parse(ErrorCode.class, code),
                                new Text(row.get(RUN_ITEM.MESSAGE_JA), row.get(RUN_ITEM.MESSAGE_EN)),
                                Map.of())),
                row.get(RUN_ITEM.CORRECTED_BY_RELEASE));
    }
}
