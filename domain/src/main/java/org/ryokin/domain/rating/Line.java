package org.ryokin.domain.rating;

import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Source;

/**
 * One line of a bill (明細): an amount, its arithmetic, and the clause that it comes from.
 *
 * <p>For example, "Energy, night" might be 310 kWh × 26.29 yen/kWh = 8,149.90 yen, under clause 6(2)ハ.
 *
 * @param days the days that it is for
 * @param working the arithmetic, as a positive amount even where the line takes it off
 * @param version the tariff version that holds the rule
 */
public record Line(Kind kind, Text label, Days days, Working working, Edition version, Source source) {

    /** The subtotals of a bill. */
    public enum Group implements Coded {
        BASIC,
        ENERGY,
        ADJUSTMENTS,
        FEES,
        DISCOUNTS,
        LEVY
    }

    /** What a line charges for. */
    public enum Kind implements Coded {
        BASIC(Group.BASIC, false),
        POWER_FACTOR(Group.BASIC, false),
        MINIMUM(Group.BASIC, false),
        MINIMUM_SHORTFALL(Group.BASIC, false),
        FLAT(Group.ENERGY, false),
        ENERGY(Group.ENERGY, false),
        FUEL_ADJUSTMENT(Group.ADJUSTMENTS, false),
        ISLAND_ADJUSTMENT(Group.ADJUSTMENTS, false),
        MARKET_ADJUSTMENT(Group.ADJUSTMENTS, false),
        SUBSIDY(Group.ADJUSTMENTS, true),
        ADD_ON(Group.FEES, false),
        FEE(Group.FEES, false),
        DISCOUNT(Group.DISCOUNTS, true),
        LEVY(Group.LEVY, false),
        LEVY_RELIEF(Group.LEVY, true),
        STANDBY(Group.BASIC, false),
        EXCESS(Group.FEES, false),
        /** What brings the charges back up to zero. */
        FLOOR(Group.DISCOUNTS, false),
        LEAVING_FEE(Group.FEES, false),
        UNTAXED_LEAVING_FEE(Group.FEES, false),
        /** No money: its working gives the points earned. */
        POINTS(Group.DISCOUNTS, false);

        private final Group group;
        private final boolean deducted;

        Kind(Group group, boolean deducted) {
            this.group = group;
            this.deducted = deducted;
        }

        public Group group() {
            return group;
        }
    }

    /** What the line adds to the bill: negative for a discount. */
    public Money amount() {
        if (kind == Kind.POINTS) {
            return Money.ZERO;
        }
        return new Money(kind.deducted ? working.value().negated() : working.value());
    }

    /** What its amount column shows: its points, or else its yen. */
    @Internal
    public Exact figure() {
        return kind == Kind.POINTS ? working.value() : amount().yen();
    }
}
