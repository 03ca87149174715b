package org.ryokin.application.reconciliation;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;

/**
 * The totals that another system would reach from the same lines: by rounding each line, say, or by forgetting a
 * discount. Each is keyed by the cause that it would point to.
 */
final class AlternativeTotals {
    private final Calculation bill;
    private final Map<Cause, Exact> totals = new LinkedHashMap<>();

    private AlternativeTotals(Calculation bill) {
        this.bill = bill;
    }

    static Map<Cause, Exact> of(Calculation bill) {
        AlternativeTotals alternatives = new AlternativeTotals(bill);
        alternatives.omissions();
        alternatives.roundings();
        return alternatives.totals;
    }

    private void omissions() {
        for (Line line : bill.lines()) {
            if (line.kind() == Line.Kind.DISCOUNT
                    || line.kind() == Line.Kind.LEVY_RELIEF
                    || line.kind() == Line.Kind.SUBSIDY) {
                Exact rest = sum(bill.lines().stream()
                        .filter(other -> !other.source().equals(line.source()) || other.kind() != line.kind())
                        .map(AlternativeTotals::yen));
                put(Cause.Kind.DISCOUNT, floor(rest), "{0}が入っていない", "they left out: {0}", line.label());
            }
        }
        Exact beyondCaps = sum(bill.lines().stream()
                .filter(line -> line.kind() == Line.Kind.DISCOUNT)
                .map(line -> line.working() instanceof Working.Capped capped
                        ? capped.uncapped().value().minus(capped.value())
                        : Exact.ZERO));
        put(
                Cause.Kind.DISCOUNT,
                floor(sum(bill.lines().stream().map(AlternativeTotals::yen)).minus(beyondCaps)),
                "割引の上限を適用していない",
                "they did not cap the discount");
    }

    private void roundings() {
        List<Line> lines = bill.lines().stream()
                .filter(line -> line.kind().group() != Line.Group.LEVY)
                .toList();
        Exact charges = sum(lines.stream().map(AlternativeTotals::yen));
        Exact levy = Exact.of(bill.levy());
        Exact rawLevy = sum(bill.lines().stream()
                .filter(line -> line.kind().group() == Line.Group.LEVY)
                .map(line -> line.kind() == Line.Kind.LEVY && line.working() instanceof Working.Rounded rounded
                        ? rounded.unrounded().value()
                        : yen(line)));
        Exact discounts = bill.sum(Line.Group.DISCOUNTS).yen();
        for (Rounding.Mode mode : List.of(Rounding.Mode.HALF_UP, Rounding.Mode.DOWN, Rounding.Mode.UP)) {
            Rounding whole = Rounding.whole(mode);
            Text how = switch (mode) {
                case HALF_UP -> new Text("四捨五入", "rounded half up");
                case UP -> new Text("切り上げ", "rounded up");
                case DOWN, FLOOR -> new Text("切り捨て", "rounded down");
            };
            Cause.Kind kind = Cause.Kind.ROUNDING;
            put(kind, whole.apply(charges).plus(levy), "合計を{0}", "the total was {0}", how);
            put(kind, whole.apply(charges.plus(rawLevy)), "賦課金と合算してから{0}", "charges and levy together were {0}", how);
            put(kind, floor(charges).plus(whole.apply(rawLevy)), "賦課金を{0}", "the levy was {0}", how);
            put(
                    kind,
                    sum(lines.stream().map(line -> whole.apply(yen(line)))).plus(levy),
                    "明細ごとに{0}",
                    "each line was {0}",
                    how);
            put(
                    kind,
                    sum(Arrays.stream(Line.Group.values())
                            .map(group -> whole.apply(bill.sum(group).yen()))),
                    "項目ごとに{0}",
                    "each part's sum was {0}",
                    how);
            put(
                    kind,
                    floor(charges.minus(discounts).plus(whole.apply(discounts))).plus(levy),
                    "割引額を{0}",
                    "the discount was {0}",
                    how);
        }
    }

    private void put(Cause.Kind kind, Exact total, String ja, String en, Object... values) {
        totals.put(new Cause(kind, Text.of(ja, en, values)), total);
    }

    private static Exact yen(Line line) {
        return line.amount().yen();
    }

    private static Exact sum(Stream<Exact> amounts) {
        return amounts.reduce(Exact.ZERO, Exact::plus);
    }

    private static Exact floor(Exact amount) {
        return amount.whole(RoundingMode.FLOOR);
    }
}
