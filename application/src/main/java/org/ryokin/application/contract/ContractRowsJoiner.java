package org.ryokin.application.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Particulars;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Supply;

/** Joins the rows of one contract into its timeline. */
final class ContractRowsJoiner {

    private ContractRowsJoiner() {}

    static Contract join(List<ContractSource.Row> given) {
        List<ContractSource.Row> rows = given.stream()
                .distinct()
                .sorted(Comparator.comparing(ContractRowsJoiner::from))
                .toList();
        Contract first = rows.get(0).contract();
        Contract last = rows.get(rows.size() - 1).contract();
        if (!from(rows.get(0)).equals(first.start())) {
            throw fault(
                    "供給開始日 {0} からの契約内容の行がありません。Ryokin から出力したものなら --history を付けて出力してください。",
                    "No row gives the terms from the start, {0}. If Ryokin exported this, export it with --history.",
                    first.start());
        }
        List<Stage> stages = new ArrayList<>();
        Set<Contract.Relief> reliefs = new LinkedHashSet<>();
        NavigableMap<YearMonth, Integer> laterDays =
                new TreeMap<>(last.schedule().laterDays());
        NavigableMap<YearMonth, LocalDate> dates = new TreeMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Contract row = rows.get(i).contract();
            LocalDate from = from(rows.get(i));
            if (i > 0) {
                checkFollows(rows.get(i - 1), rows.get(i), last);
                Integer day = row.schedule().day();
                if (day != null
                        && !day.equals(rows.get(i - 1).contract().schedule().day())) {
                    // The first reading on the new day is the first one after the row takes effect.
                    laterDays.put(YearMonth.from(ReadingSchedule.onDay(day).nextAfter(from)), day);
                }
            }
            Stage stage = row.stages().get(0);
            stages.add(new Stage(from, stage.terms(), stage.awaiting(), stage.facts()));
            reliefs.addAll(row.reliefs());
            dates.putAll(row.schedule().dates());
        }
        Supply supply =
                new Supply(first.start(), last.supply().end(), last.supply().includeEndDay());
        return new Contract(
                        first.id(),
                        last.customerName(),
                        first.supplyPoint(),
                        supply,
                        new ReadingSchedule(first.schedule().day(), laterDays, dates, last.scheduleCode() != null),
                        stages,
                        List.copyOf(reliefs),
                        last.firstBillMonth())
                .with(particulars(rows));
    }

    /** These hold for the contract's whole life, so any row may give them. The latest code and due rule stand. */
    private static Particulars particulars(List<ContractSource.Row> rows) {
        Particulars joined = rows.get(0).contract().particulars();
        for (ContractSource.Row row : rows) {
            Particulars given = row.contract().particulars();
            if (given.readOnFirst() != joined.readOnFirst()) {
                throw fault(
                        "繰上検針かどうかが行によって違います。全行で同じにしてください。途中で変わるなら、契約を分けてください。",
                        "Some rows have reading on the 1st, and some do not. Make them agree. If it changed, make two contracts.");
            }
            Map<YearMonth, Exact> demand = new TreeMap<>(joined.earlierDemand());
            given.earlierDemand().forEach((month, kw) -> {
                if (!demand.computeIfAbsent(month, any -> kw).equals(kw)) {
                    throw fault(
                            "{0}分の最大需要電力が行によって違います。1つにしてください。",
                            "Rows with this id give different demand for {0}. Keep one.", month);
                }
            });
            joined = joined.withEarlierDemand(demand)
                    .withScheduleCode(given.scheduleCode() == null ? joined.scheduleCode() : given.scheduleCode())
                    .withDueRule(given.dueRule() == null ? joined.dueRule() : given.dueRule());
        }
        return joined;
    }

    /** The account and site that the latest rows give. */
    static PlacementOrder placement(List<ContractSource.Row> rows) {
        return rows.stream()
                .sorted(Comparator.comparing(ContractRowsJoiner::from))
                .map(ContractSource.Row::placement)
                .reduce(PlacementOrder.NONE, PlacementOrder::then);
    }

    private static void checkFollows(ContractSource.Row before, ContractSource.Row row, Contract last) {
        LocalDate from = from(row);
        LocalDate end = before.contract().supply().end();
        if (!row.contract().supplyPoint().equals(before.contract().supplyPoint())) {
            throw fault(
                    "同じ契約番号の行で供給地点が違います。別の契約なら番号を分けてください。",
                    "Rows with this id have different supply points. Give each contract an id of its own.");
        }
        if (from.equals(from(before))) {
            throw fault(
                    "同じ契約番号で {0} からの内容が2通りあります。変更履歴なら、各行の適用開始日を valid_from 列に書いてください。",
                    "Rows with this id give two sets of terms from {0}. For a history, put each row's first day in a valid_from column.",
                    from);
        }
        // A row may end on its own last day, on the next row's first, or when the whole contract does.
        if (end != null
                && !end.equals(from)
                && !end.plusDays(1).equals(from)
                && !end.equals(last.supply().end())) {
            throw fault(
                    "履歴がつながっていません。ある行が {0} に終わり、次の行が {1} に始まります。",
                    "The history does not join up: one row ends on {0}, and the next starts on {1}.", end, from);
        }
    }

    private static LocalDate from(ContractSource.Row row) {
        return Objects.requireNonNullElse(row.validFrom(), row.contract().start());
    }

    private static Refusal fault(String ja, String en, Object... values) {
        return Refusal.of(ErrorCode.INVALID_TERMS, ja, en, values);
    }
}
