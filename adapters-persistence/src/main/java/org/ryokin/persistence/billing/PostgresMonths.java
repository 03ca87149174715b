package org.ryokin.persistence.billing;

import static java.util.Objects.requireNonNull;
import static org.ryokin.persistence.schema.Tables.GROUNDS;
import static org.ryokin.persistence.schema.Tables.GROUNDS_CHECK;
import static org.ryokin.persistence.schema.Tables.MONTH_STATE;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.billing.Grounds;
import org.ryokin.application.billing.HoldStore;
import org.ryokin.application.billing.MonthState;
import org.ryokin.application.billing.MonthStore;
import org.ryokin.application.billing.PendingCause;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Text;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Locks;
import org.ryokin.persistence.storage.Sql;

@Singleton
final class PostgresMonths implements MonthStore {
    private static final Copy<MonthState> COPY = Copy.<MonthState>into(MONTH_STATE)
            .set(MONTH_STATE.CONTRACT_ID, MonthState::contractId)
            .set(MONTH_STATE.BILL_MONTH, state -> Sql.firstDay(state.month()))
            .set(MONTH_STATE.LIVE_BILL, state -> Sql.orNull(state.live(), MonthState.Live::number))
            .set(MONTH_STATE.LIVE_REVISION, state -> Sql.orNull(state.live(), MonthState.Live::revision))
            .set(MONTH_STATE.LIVE_TOTAL, state -> Sql.orNull(state.live(), MonthState.Live::total))
            .set(MONTH_STATE.SUPPLIED_FROM, state -> Sql.orNull(supplied(state), Days::from))
            .set(MONTH_STATE.SUPPLIED_TO, state -> Sql.orNull(supplied(state), Days::to))
            .set(MONTH_STATE.DIGEST, state -> Sql.orNull(state.live(), MonthState.Live::digest))
            .set(MONTH_STATE.GROUNDS, state -> Sql.orNull(state.grounds(), Sql::bytes))
            .set(
                    MONTH_STATE.READS_FROM,
                    state -> Optional.ofNullable(state.live())
                            .map(MonthState.Live::readsFrom)
                            .orElse(null))
            .set(MONTH_STATE.STALE, MonthState::stale)
            .set(
                    MONTH_STATE.PENDING_CODE,
                    state -> Sql.orNull(
                            state.pending(), pending -> pending.code().code()))
            .set(
                    MONTH_STATE.PENDING_JA,
                    state -> Sql.orNull(
                            state.pending(), pending -> pending.message().ja()))
            .set(
                    MONTH_STATE.PENDING_EN,
                    state -> Sql.orNull(
                            state.pending(), pending -> pending.message().en()))
            .set(
                    MONTH_STATE.HELD_TOTAL,
                    state -> Optional.ofNullable(state.pending())
                            .map(MonthState.Pending::heldTotal)
                            .orElse(null))
            .set(MONTH_STATE.PENDING_SINCE, state -> Sql.orNull(state.pending(), MonthState.Pending::since));

    /** Spelt as in the partial index that serves it. */
    static final Condition TO_CORRECT = DSL.condition("stale or (live_bill is not null and pending_code is not null)");

    private static final Condition UNMARKED = MONTH_STATE
            .GROUNDS
            .in(DSL.select(GROUNDS_CHECK.HASH).from(GROUNDS_CHECK).where(GROUNDS_CHECK.OUTDATED))
            .andNot(MONTH_STATE.STALE);

    private final DSLContext sql;

    PostgresMonths(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public List<MonthState> states(Collection<String> contracts, YearMonth from) {
        if (contracts.isEmpty()) {
            return List.of();
        }
        Condition ours = Sql.anyOf(MONTH_STATE.CONTRACT_ID, contracts);
        List<MonthState> states = new ArrayList<>(sql.selectFrom(MONTH_STATE)
                .where(ours, MONTH_STATE.BILL_MONTH.ge(Sql.firstDay(from)))
                .fetch(PostgresMonths::state));
        List<String> toCorrect = sql.selectDistinct(MONTH_STATE.CONTRACT_ID)
                .from(MONTH_STATE)
                .where(ours, TO_CORRECT)
                .fetch(MONTH_STATE.CONTRACT_ID);
        if (!toCorrect.isEmpty()) {
            states.addAll(sql.selectFrom(MONTH_STATE)
                    .where(Sql.anyOf(MONTH_STATE.CONTRACT_ID, toCorrect), MONTH_STATE.BILL_MONTH.lt(Sql.firstDay(from)))
                    .fetch(PostgresMonths::state));
        }
        return states;
    }

    @Override
    public void save(List<MonthState> states) {
        states.stream()
                .collect(Collectors.groupingBy(
                        MonthState::month, Collectors.mapping(MonthState::contractId, Collectors.toList())))
                .forEach((month, ids) -> sql.deleteFrom(MONTH_STATE)
                        .where(Sql.anyOf(MONTH_STATE.CONTRACT_ID, ids), MONTH_STATE.BILL_MONTH.eq(Sql.firstDay(month)))
                        .execute());
        COPY.write(
                sql,
                states.stream()
                        .filter(state -> state.live() != null || state.pending() != null)
                        .toList());
    }

    @Override
    public List<MonthState> pending(String afterContract, YearMonth afterMonth, @Nullable YearMonth month, int limit) {
        return sql.selectFrom(MONTH_STATE)
                .where(
                        MONTH_STATE.PENDING_CODE.isNotNull(),
                        DSL.row(MONTH_STATE.CONTRACT_ID, MONTH_STATE.BILL_MONTH)
                                .gt(afterContract, Sql.firstDay(afterMonth)),
                        Sql.ifGiven(month, given -> MONTH_STATE.BILL_MONTH.eq(Sql.firstDay(given))))
                .orderBy(MONTH_STATE.CONTRACT_ID, MONTH_STATE.BILL_MONTH)
                .limit(limit)
                .fetch(PostgresMonths::state);
    }

    @Override
    public Optional<HoldStore> holds() {
        return Optional.of(new PostgresHolds(sql));
    }

    @Override
    public List<PendingCause> pendingCauses(int most) {
        List<PendingCause> causes = new ArrayList<>();
        // Each step skips along the index to the next cause or month.
        for (MonthState first = firstPendingAfter("", YearMonth.of(1, 1)); first != null; ) {
            ErrorCode code = requireNonNull(first.pending()).code();
            int count = sql.fetchCount(sql.selectOne()
                    .from(MONTH_STATE)
                    .where(waitsFor(code, first.month()))
                    .orderBy(MONTH_STATE.CONTRACT_ID)
                    .limit(most));
            causes.add(new PendingCause(code, first.month(), count, first));
            first = firstPendingAfter(code.code(), first.month());
        }
        return causes;
    }

    @Override
    public List<MonthState> pendingFor(ErrorCode cause, YearMonth month, String afterContract, int limit) {
        return sql.selectFrom(MONTH_STATE)
                .where(waitsFor(cause, month), MONTH_STATE.CONTRACT_ID.gt(afterContract))
                .orderBy(MONTH_STATE.CONTRACT_ID)
                .limit(limit)
                .fetch(PostgresMonths::state);
    }

    private @Nullable MonthState firstPendingAfter(String code, YearMonth month) {
        // One comparison of rows would read through all that wait for the same cause and month.
        return firstPending(MONTH_STATE.PENDING_CODE.eq(code).and(MONTH_STATE.BILL_MONTH.gt(Sql.firstDay(month))))
                .or(() -> firstPending(MONTH_STATE.PENDING_CODE.gt(code)))
                .orElse(null);
    }

    private Optional<MonthState> firstPending(Condition which) {
        return sql.selectFrom(MONTH_STATE)
                .where(which)
                .orderBy(MONTH_STATE.PENDING_CODE, MONTH_STATE.BILL_MONTH, MONTH_STATE.CONTRACT_ID)
                .limit(1)
                .fetchOptional(PostgresMonths::state);
    }

    private static Condition waitsFor(ErrorCode cause, YearMonth month) {
        return MONTH_STATE.PENDING_CODE.eq(cause.code()).and(MONTH_STATE.BILL_MONTH.eq(Sql.firstDay(month)));
    }

    @Override
    public List<YearMonth> groundsMonths() {
        return sql.selectDistinct(GROUNDS_CHECK.BILL_MONTH)
                .from(GROUNDS_CHECK)
                .fetch(row -> YearMonth.from(row.value1()));
    }

    @Override
    public List<Grounds> unjudgedGrounds(YearMonth month, String fingerprint, String afterHash, int limit) {
        return sql.select(
                        GROUNDS_CHECK.HASH,
                        DSL.field(
                                DSL.select(GROUNDS.DOCUMENT).from(GROUNDS).where(GROUNDS.HASH.eq(GROUNDS_CHECK.HASH))))
                .from(GROUNDS_CHECK)
                .where(
                        GROUNDS_CHECK.BILL_MONTH.eq(Sql.firstDay(month)),
                        GROUNDS_CHECK.HASH.gt(Sql.bytes(afterHash)),
                        GROUNDS_CHECK.FINGERPRINT.ne(fingerprint))
                .orderBy(GROUNDS_CHECK.HASH)
                .limit(limit)
                // Locked in order, so that two runs judging at once wait for each other and do not deadlock.
                .forUpdate()
                .fetch(row -> new Grounds(Sql.hex(row.value1()), month, row.value2()));
    }

    @Override
    public void judgeGrounds(Collection<String> hashes, String fingerprint, boolean outdated) {
        if (!hashes.isEmpty()) {
            sql.update(GROUNDS_CHECK)
                    .set(GROUNDS_CHECK.FINGERPRINT, fingerprint)
                    .set(GROUNDS_CHECK.OUTDATED, outdated)
                    .where(Sql.anyHash(GROUNDS_CHECK.HASH, hashes))
                    .execute();
        }
    }

    @Override
    public List<String> unmarkedOutdatedGrounds() {
        return sql.selectDistinct(MONTH_STATE.GROUNDS)
                .from(MONTH_STATE)
                .where(UNMARKED)
                .fetch(row -> Sql.hex(row.value1()));
    }

    @Override
    public void markOutdated() {
        if (sql.fetchExists(MONTH_STATE, UNMARKED)) {
            // Rows are marked in no order, so this waits for all other writers of them, as a delivery does.
            Locks.changeReadings(sql);
            sql.update(MONTH_STATE).set(MONTH_STATE.STALE, true).where(UNMARKED).execute();
        }
    }

    private static @Nullable Days supplied(MonthState state) {
        return Optional.ofNullable(state.live()).map(MonthState.Live::supplied).orElse(null);
    }

    private static MonthState state(Record row) {
        Days supplied = Sql.days(row.get(MONTH_STATE.SUPPLIED_FROM), row.get(MONTH_STATE.SUPPLIED_TO));
        return new MonthState(
                row.get(MONTH_STATE.CONTRACT_ID),
                YearMonth.from(row.get(MONTH_STATE.BILL_MONTH)),
                Sql.orNull(
                        row.get(MONTH_STATE.LIVE_BILL),
                        number -> new MonthState.Live(
                                number,
                                row.get(MONTH_STATE.LIVE_REVISION),
                                row.get(MONTH_STATE.LIVE_TOTAL),
                                supplied,
                                row.get(MONTH_STATE.DIGEST),
                                row.get(MONTH_STATE.READS_FROM))),
                Sql.orNull(row.get(MONTH_STATE.GROUNDS), Sql::hex),
                row.get(MONTH_STATE.STALE),
                Sql.orNull(
                        row.get(MONTH_STATE.PENDING_CODE),
                        code -> new MonthState.Pending(
                                Coded.parse(ErrorCode.class, code),
                                new Text(row.get(MONTH_STATE.PENDING_JA), row.get(MONTH_STATE.PENDING_EN)),
                                row.get(MONTH_STATE.HELD_TOTAL),
                                row.get(MONTH_STATE.PENDING_SINCE))));
    }
}
