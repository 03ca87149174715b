package org.ryokin.domain.rating;

import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Source;

/**
 * Adds tax to the lines of a plan whose rates are before tax (税抜). Its rules work wholly in yen before tax, and each line
 * is then multiplied by 1 + the tax rate, unrounded. So every line of every bill includes tax, and the tax itself is
 * still rounded only once, from the total.
 */
final class TaxedLines {
    private TaxedLines() {}

    /** Resolves some rules of a version, and has their lines taxed if its rates are before tax. */
    static void resolve(PlanVersion version, RatingContext context, Runnable rules) {
        Source clause = version.extras().beforeTax();
        if (clause == null) {
            rules.run();
            return;
        }
        context.uses(clause);
        Exact factor = factor(context);
        context.onUsage(draft -> draft.startBeforeTax(factor));
        rules.run();
        context.onUsage(draft -> draft.endBeforeTax(line -> taxed(line, factor)));
    }

    /** One line that a version's rule made, with tax. */
    static Line of(Line line, PlanVersion version, Exact factor) {
        return version.extras().beforeTax() == null ? line : taxed(line, factor);
    }

    static Exact factor(RatingContext context) {
        return Exact.ONE.plus(context.general.tax().value().percent().dividedBy(Exact.of(100)));
    }

    /** Whether a line is taxable yen from the plan's own figures. Monthly prices are published with tax, whatever the plan. */
    static boolean needsTax(Line line) {
        return switch (line.kind()) {
            case FUEL_ADJUSTMENT, ISLAND_ADJUSTMENT, SUBSIDY, ADD_ON, LEVY, LEVY_RELIEF, UNTAXED_LEAVING_FEE, POINTS ->
                false;
            case BASIC,
                    POWER_FACTOR,
                    MINIMUM,
                    MINIMUM_SHORTFALL,
                    FLAT,
                    ENERGY,
                    MARKET_ADJUSTMENT,
                    FEE,
                    DISCOUNT,
                    STANDBY,
                    EXCESS,
                    FLOOR,
                    LEAVING_FEE -> true;
        };
    }

    private static Line taxed(Line line, Exact factor) {
        return new Line(
                line.kind(),
                line.label(),
                line.days(),
                line.working().times(Working.of(factor, Unit.NUMBER).named(Topic.TAX_FACTOR), Unit.YEN),
                line.version(),
                line.source());
    }
}
