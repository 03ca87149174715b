package org.ryokin.persistence.contract;

import static org.ryokin.persistence.schema.Tables.CONTRACT_PLAN;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Stage;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Sql;

/** The rows of {@code contract_plan}, which give the plan of {@link Contract#stageOn} for any day. */
final class PlanRows {
    private record Row(
            String plan,
            String contract,
            @Nullable LocalDate from,
            @Nullable LocalDate to) {}

    private static final Copy<Row> ROWS = Copy.<Row>into(CONTRACT_PLAN)
            .set(CONTRACT_PLAN.PLAN, Row::plan)
            .set(CONTRACT_PLAN.CONTRACT_ID, Row::contract)
            .set(CONTRACT_PLAN.FROM_DAY, Row::from)
            .set(CONTRACT_PLAN.TO_DAY, Row::to);

    private PlanRows() {}

    static void add(DSLContext sql, List<Contract> contracts) {
        ROWS.write(sql, contracts.stream().flatMap(one -> rows(one).stream()).toList());
    }

    static void replace(DSLContext sql, Contract old, Contract next) {
        List<Row> held = rows(old);
        if (!held.equals(rows(next))) {
            sql.deleteFrom(CONTRACT_PLAN)
                    .where(
                            Sql.anyOf(
                                    CONTRACT_PLAN.PLAN,
                                    held.stream().map(Row::plan).toList()),
                            CONTRACT_PLAN.CONTRACT_ID.eq(old.id()))
                    .execute();
            add(sql, List.of(next));
        }
    }

    static void replace(DSLContext sql, List<Contract> old, Function<String, Contract> next) {
        List<Contract> moved = old.stream()
                .filter(one -> !rows(one).equals(rows(next.apply(one.id()))))
                .toList();
        sql.deleteFrom(CONTRACT_PLAN)
                .where(
                        Sql.anyOf(
                                CONTRACT_PLAN.PLAN,
                                moved.stream()
                                        .flatMap(one -> rows(one).stream())
                                        .map(Row::plan)
                                        .distinct()
                                        .toList()),
                        Sql.anyOf(
                                CONTRACT_PLAN.CONTRACT_ID,
                                moved.stream().map(Contract::id).toList()))
                .execute();
        add(sql, moved.stream().map(one -> next.apply(one.id())).toList());
    }

    private static List<Row> rows(Contract contract) {
        List<Row> rows = new ArrayList<>();
        String plan = contract.stages().get(0).terms().plan();
        LocalDate from = null;
        for (Stage stage : contract.stages()) {
            if (!stage.terms().plan().equals(plan)) {
                rows.add(new Row(plan, contract.id(), from, stage.from()));
                plan = stage.terms().plan();
                from = stage.from();
            }
        }
        rows.add(new Row(plan, contract.id(), from, null));
        return rows;
    }
}
