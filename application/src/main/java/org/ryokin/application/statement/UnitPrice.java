package org.ryokin.application.statement;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.rating.Line;

/**
 * A price per kWh that is set month by month: the fuel, island and market adjustments, the subsidy and the levy.
 *
 * @param yenPerKwh negative where it lowers the bill
 */
@Internal
public record UnitPrice(Text label, Exact yenPerKwh) {
    private static final Set<Line.Kind> MONTHLY = EnumSet.of(
            Line.Kind.FUEL_ADJUSTMENT,
            Line.Kind.ISLAND_ADJUSTMENT,
            Line.Kind.MARKET_ADJUSTMENT,
            Line.Kind.SUBSIDY,
            Line.Kind.LEVY);

    /**
     * The price that a line multiplied its kWh by. It is taken from the line, because the bill's basis holds only the
     * import prices where a formula gave it. An adjustment that is a lump sum for a minimum charge has none.
     */
    static Optional<UnitPrice> of(Line line) {
        Working working = line.working() instanceof Working.Rounded rounded ? rounded.unrounded() : line.working();
        if (MONTHLY.contains(line.kind())
                && working instanceof Working.Operation product
                && product.operator() == Working.Operator.TIMES
                && product.left().unit() == Unit.KWH) {
            Exact rate = product.right().value();
            return Optional.of(new UnitPrice(line.label(), line.kind() == Line.Kind.SUBSIDY ? rate.negated() : rate));
        }
        return Optional.empty();
    }
}
