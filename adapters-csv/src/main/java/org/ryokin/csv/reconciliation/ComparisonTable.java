package org.ryokin.csv.reconciliation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.reconciliation.BillComparison;
import org.ryokin.application.reconciliation.Cause;
import org.ryokin.application.reconciliation.Component;
import org.ryokin.application.reconciliation.LegacyBill;
import org.ryokin.csv.output.TableWriter;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.rating.Calculation;

/** Writes a reconciliation's detail: a row for each of the other system's bills, with its figures beside ours. */
public record ComparisonTable(TableWriter table, Language language) implements Consumer<BillComparison> {
    public static final List<String> HEADER = Stream.concat(
                    Stream.of("contract_id", "bill_month", "verdict", "difference", "cause", "remark"),
                    Arrays.stream(Component.values())
                            .flatMap(component -> Stream.of("their_" + component.code(), "our_" + component.code())))
            .toList();

    @Override
    public void accept(BillComparison comparison) {
        LegacyBill theirs = comparison.theirs();
        Calculation ours = comparison.ours();
        Problem problem = comparison.problem();
        List<@Nullable Object> cells =
                new ArrayList<>(List.of(new TableWriter.Id(theirs.contractId()), theirs.month(), comparison.verdict()));
        cells.add(ours == null ? null : comparison.difference());
        cells.add(
                problem != null
                        ? problem.code()
                        : comparison.causes().stream()
                                .map(Cause::kind)
                                .findFirst()
                                .orElse(null));
        cells.add(comparison.remark().in(language));
        for (Component component : Component.values()) {
            cells.add(theirs.figures().get(component));
            cells.add(ours == null ? null : component.of(ours));
        }
        table.row(cells.toArray());
    }
}
