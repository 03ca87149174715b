package org.ryokin.persistence.metering;

import static org.ryokin.persistence.schema.Tables.POWER_FACTOR;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.ryokin.application.codec.Spelling;
import org.ryokin.application.metering.PowerFactorStore;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.PowerFactor;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Sql;

record PostgresPowerFactors(DSLContext sql) implements PowerFactorStore {
    /** Only the period's own bill rests on its power factor. */
    private static final String MARK_STALE = """
            update month_state set stale = true
            from power_factor, lateral (select id from contract where supply_point = power_factor.supply_point offset 0) as contract
            where power_factor.id = any({0}) and month_state.contract_id = contract.id and not stale
              and supplied_from < to_day and supplied_to > from_day
            """;

    private static final Copy<PowerFactor> COPY = Copy.<PowerFactor>into(POWER_FACTOR)
            .set(POWER_FACTOR.ID, PowerFactor::id)
            .set(POWER_FACTOR.SUPPLY_POINT, one -> one.supplyPoint().number())
            .set(POWER_FACTOR.FROM_DAY, one -> one.days().from())
            .set(POWER_FACTOR.TO_DAY, one -> one.days().to())
            .set(POWER_FACTOR.REVISION, one -> one.revision() == Block.UNNUMBERED ? null : one.revision())
            .set(POWER_FACTOR.PERCENT, one -> one.value().percent())
            .set(POWER_FACTOR.ACTIVE_KWH, one -> Sql.orNull(one.value().activeKwh(), Spelling::of))
            .set(POWER_FACTOR.REACTIVE_KVARH, one -> Sql.orNull(one.value().reactiveKvarh(), Spelling::of));

    @Override
    public Map<SupplyPoint, List<PowerFactor>> of(Collection<SupplyPoint> points) {
        return sql
                .selectFrom(POWER_FACTOR)
                .where(Sql.anyOf(POWER_FACTOR.SUPPLY_POINT, points))
                .orderBy(Sql.unindexed(POWER_FACTOR.ID))
                .fetch(PostgresPowerFactors::measured)
                .stream()
                .collect(Collectors.groupingBy(PowerFactor::supplyPoint));
    }

    @Override
    public List<PowerFactor> add(List<PowerFactor> measured) {
        List<Long> ids = Sql.nextIds(sql, POWER_FACTOR.ID, measured.size());
        List<PowerFactor> numbered = new ArrayList<>();
        for (PowerFactor one : measured) {
            numbered.add(new PowerFactor(
                    ids.get(numbered.size()), one.supplyPoint(), one.days(), one.revision(), one.value()));
        }
        COPY.write(sql, numbered);
        sql.execute(MARK_STALE, DSL.val(ids.toArray(Long[]::new)));
        return numbered;
    }

    @Override
    public Map<Long, PowerFactor> find(Collection<Long> ids) {
        return sql.selectFrom(POWER_FACTOR)
                .where(Sql.anyNumber(POWER_FACTOR.ID, ids))
                .fetchMap(POWER_FACTOR.ID, PostgresPowerFactors::measured);
    }

    @Override
    public List<Long> ids(long after, int limit) {
        return sql.select(POWER_FACTOR.ID)
                .from(POWER_FACTOR)
                .where(POWER_FACTOR.ID.gt(after))
                .orderBy(POWER_FACTOR.ID)
                .limit(limit)
                .fetch(POWER_FACTOR.ID);
    }

    private static PowerFactor measured(Record row) {
        return new PowerFactor(
                row.get(POWER_FACTOR.ID),
                new SupplyPoint(row.get(POWER_FACTOR.SUPPLY_POINT)),
                new Days(row.get(POWER_FACTOR.FROM_DAY), row.get(POWER_FACTOR.TO_DAY)),
                Objects.requireNonNullElse(row.get(POWER_FACTOR.REVISION), Block.UNNUMBERED),
                new PowerFactor.Value(
                        row.get(POWER_FACTOR.PERCENT),
                        Sql.orNull(row.get(POWER_FACTOR.ACTIVE_KWH), Exact::parse),
                        Sql.orNull(row.get(POWER_FACTOR.REACTIVE_KVARH), Exact::parse)));
    }
}
