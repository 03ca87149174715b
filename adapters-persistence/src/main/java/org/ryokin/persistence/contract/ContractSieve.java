package org.ryokin.persistence.contract;

import static org.ryokin.persistence.schema.Tables.CONTRACT;
import static org.ryokin.persistence.schema.Tables.CONTRACT_CHANGE;
import static org.ryokin.persistence.schema.Tables.CONTRACT_PLAN;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.contract.ContractFilter;
import org.ryokin.domain.contract.ContractStatus;
import org.ryokin.persistence.storage.NameGrams;
import org.ryokin.persistence.storage.Sieve;
import org.ryokin.persistence.storage.Sieve.Shortcut;
import org.ryokin.persistence.storage.Sql;

/** Puts a filter in terms of the indexes on contracts. */
final class ContractSieve {
    static final Field<Instant> CHANGED_AT = DSL.field(
            DSL.select(CONTRACT_CHANGE.AT).from(CONTRACT_CHANGE).where(CONTRACT_CHANGE.ID.eq(CONTRACT.LAST_CHANGE)));

    /** Written as the index {@code contract_by_end} has it. */
    private static final Field<LocalDate> END =
            DSL.field("coalesce({0}, date '9999-12-31')", LocalDate.class, CONTRACT.END_DATE);

    private static final LocalDate BEFORE_ALL = LocalDate.of(1, 1, 1);
    private static final Field<LocalDate> AFTER_ALL = DSL.field("date 'infinity'", LocalDate.class);

    private ContractSieve() {}

    static Sieve<String> of(ContractFilter filter, LocalDate today, @Nullable Instant changedThrough) {
        List<Condition> wanted = new ArrayList<>(List.of(DSL.trueCondition()));
        List<Shortcut<String>> shortcuts = new ArrayList<>();
        ContractStatus status = filter.status();
        if (status != null) {
            wanted.add(is(status, today));
            shortcuts.add(shortcut(status, today));
        }
        ContractFilter.Words words = filter.words();
        if (words != null) {
            Condition numbered = Sql.anyOf(CONTRACT.ID, words.ids()).or(CONTRACT.SUPPLY_POINT.eq(words.supplyPoint()));
            wanted.add(DSL.condition("strpos({0}, {1}) > 0", CONTRACT.NAME_KEY, words.nameKey())
                    .or(numbered));
            Condition named = DSL.condition(
                    "name_grams({0}) @> {1}::text[]", CONTRACT.NAME_KEY, DSL.val(NameGrams.of(words.nameKey())));
            shortcuts.add(Shortcut.where(CONTRACT, CONTRACT.ID, named.or(numbered)));
        }
        Instant changedAfter = filter.changedAfter();
        if (changedAfter != null) {
            wanted.add(CHANGED_AT.gt(changedAfter).and(Sql.ifGiven(changedThrough, CHANGED_AT::le)));
            shortcuts.add(changedAfter(changedAfter));
        }

        Condition onPlan = Sql.ifGiven(filter.plan(), plan -> onPlan(plan, today));
        if (filter.supplyPoint() != null) {
            wanted.add(Sql.ifGiven(
                    filter.plan(),
                    plan -> DSL.exists(DSL.selectOne()
                            .from(CONTRACT_PLAN)
                            .where(onPlan, CONTRACT_PLAN.CONTRACT_ID.eq(CONTRACT.ID))
                            .offset(0))));
            return new Sieve<>(
                    DSL.table(
                            "(select * from contract where supply_point = {0} offset 0) as contract",
                            DSL.val(filter.supplyPoint().number())),
                    CONTRACT.ID,
                    DSL.trueCondition(),
                    DSL.and(wanted),
                    List.of());
        }
        if (filter.plan() != null) {
            return new Sieve<>(
                    DSL.table(
                            "contract_plan, lateral (select * from contract where id = contract_id offset 0) as contract"),
                    CONTRACT_PLAN.CONTRACT_ID,
                    onPlan,
                    DSL.and(wanted),
                    shortcuts);
        }
        Condition scope = status == ContractStatus.ENDED
                ? CONTRACT.END_DATE.gt(CONTRACT.START_DATE)
                : status == ContractStatus.WITHDRAWN ? is(status, today) : DSL.trueCondition();
        return new Sieve<>(CONTRACT, CONTRACT.ID, scope, DSL.and(wanted), shortcuts);
    }

    /** {@link ContractStatus#of}, in SQL. */
    private static Condition is(ContractStatus status, LocalDate today) {
        return switch (status) {
            case UPCOMING -> CONTRACT.START_DATE.gt(today).and(END.gt(CONTRACT.START_DATE));
            case ACTIVE -> CONTRACT.START_DATE.le(today).and(END.gt(today));
            case ENDED -> END.le(today).and(END.gt(CONTRACT.START_DATE));
            case WITHDRAWN -> CONTRACT.END_DATE.eq(CONTRACT.START_DATE);
        };
    }

    private static Shortcut<String> shortcut(ContractStatus status, LocalDate today) {
        Field<LocalDate> tomorrow = DSL.val(today.plusDays(1));
        return switch (status) {
            case UPCOMING -> between(CONTRACT.START_DATE, tomorrow, AFTER_ALL);
            case ACTIVE -> between(END, tomorrow, AFTER_ALL);
            case ENDED -> between(END, DSL.val(BEFORE_ALL), tomorrow);
            case WITHDRAWN -> Shortcut.where(CONTRACT, CONTRACT.ID, is(status, today));
        };
    }

    /** Batches are numbered as they are written, so this may also list a few that were committed earlier. */
    private static Shortcut<String> changedAfter(Instant time) {
        Field<Long> first = DSL.field(DSL.select(DSL.min(Sql.unindexed(CONTRACT_CHANGE.ID)))
                .from(CONTRACT_CHANGE)
                .where(CONTRACT_CHANGE.AT.gt(time)));
        return between(CONTRACT.LAST_CHANGE, first, DSL.val(Long.MAX_VALUE));
    }

    private static <V> Shortcut<String> between(Field<V> column, Field<V> from, Field<V> to) {
        return Shortcut.between(CONTRACT, CONTRACT.ID, DSL.noCondition(), column, from, to);
    }

    private static Condition onPlan(String plan, LocalDate today) {
        return CONTRACT_PLAN
                .PLAN
                .eq(plan)
                .and(CONTRACT_PLAN.FROM_DAY.isNull().or(CONTRACT_PLAN.FROM_DAY.le(today)))
                .and(CONTRACT_PLAN.TO_DAY.isNull().or(CONTRACT_PLAN.TO_DAY.gt(today)));
    }
}
