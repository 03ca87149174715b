package org.ryokin.csv.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/**
 * Holds a table's totals against its rows, since a difference may be a lost row. A total may stand under or over its
 * rows, and may span subtotals.
 */
@Internal
public final class StatedTotals {
    /** A table with more totals than this is not checked, so that they cannot fill the memory. */
    private static final int MAX_TOTALS = 100_000;

    private static final Pattern GRAND = Pattern.compile("(?i)(grand )?totals?:?|sum|総?合\\s*計|総計");
    private static final Pattern SUB = Pattern.compile("(?i)sub ?totals?:?|小?計");

    private enum Kind {
        GRAND,
        SUB,
        /** Such as 口座振替合計, which may be of rows picked from anywhere. */
        NAMED
    }

    /** {@code above} is the sum of all the rows above it. */
    private record Total(int line, Kind kind, Exact stated, Exact above) {}

    private final Table table;
    private final int column;
    private final List<Total> totals = new ArrayList<>();
    private Exact sum = Exact.ZERO;

    /** Make it before the rows are read. */
    public StatedTotals(Table table, Column amount) {
        this.table = table;
        this.column = table.header().indexOf(amount);
        table.onPassedOver(this::note);
    }

    /** Counts the amount of the row just read. */
    public void add(Exact amount) {
        sum = sum.plus(amount);
    }

    /** Once the rows are read: warns of the first total that disagrees. A refused row explains any difference. */
    public void report(Consumer<Problem> warnings) {
        if (table.hadRefusedRows() || totals.size() > MAX_TOTALS) {
            return;
        }
        Set<Exact> grandBreaks = new HashSet<>(List.of(Exact.ZERO, sum));
        totals.stream().filter(total -> total.kind == Kind.GRAND).forEach(total -> grandBreaks.add(total.above));
        Set<Exact> breaks = new HashSet<>(grandBreaks);
        totals.forEach(total -> breaks.add(total.above));
        Exact lastBreak = Exact.ZERO;
        for (Total total : totals) {
            Exact group = total.above.minus(lastBreak);
            lastBreak = total.above;
            boolean checked = total.kind != Kind.NAMED || totals.size() == 1;
            if (checked && !agrees(total, group, total.kind == Kind.GRAND ? grandBreaks : breaks)) {
                warnings.accept(Problem.of(
                                ErrorCode.TOTAL_DISAGREES,
                                "この行の合計 {0} 円が、明細の合計 {1} 円と合いません。行の抜けや重複がないか確認してください。",
                                "This total of {0} yen disagrees with the rows, which come to {1}. Check that no row is lost or repeated.",
                                total.stated,
                                total.kind == Kind.SUB && group.signum() != 0 ? group : sum)
                        .with("line", total.line));
                return;
            }
        }
    }

    /** Whether a total is that of the whole table, or of the rows between it and some break. */
    private boolean agrees(Total total, Exact group, Set<Exact> breaks) {
        return total.stated.equals(sum)
                || (total.stated.signum() == 0
                        ? group.signum() == 0
                        : breaks.contains(total.above.minus(total.stated))
                                || breaks.contains(total.above.plus(total.stated)));
    }

    private void note(Row row) {
        String label = row.cells().stream()
                .map(Typed::plain)
                .filter(Table::namesTotal)
                .findFirst()
                .orElse("");
        if (label.isEmpty() || label.equals("件数") || totals.size() > MAX_TOTALS) {
            return;
        }
        Kind kind =
                GRAND.matcher(label).matches() ? Kind.GRAND : SUB.matcher(label).matches() ? Kind.SUB : Kind.NAMED;
        try {
            totals.add(new Total(row.line(), kind, Cells.amount(row.cell(column)), sum));
        } catch (Refusal noFigure) {
            // It is the total of some other column.
        }
    }
}
