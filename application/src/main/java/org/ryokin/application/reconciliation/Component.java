package org.ryokin.application.reconciliation;

import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;

/** A figure of a bill that another system may give. */
public enum Component implements Coded {
    TOTAL,
    KWH,
    BASIC,
    ENERGY,
    /** Fuel and island adjustments, less the subsidy. */
    ADJUSTMENTS,
    DISCOUNTS,
    LEVY,
    TAX;

    /** Our figure. Discounts are positive. */
    public Exact of(Calculation bill) {
        return switch (this) {
            case TOTAL -> Exact.of(bill.total());
            case KWH -> Exact.of(bill.kwh());
            case BASIC -> bill.sum(Line.Group.BASIC).yen();
            case ENERGY -> bill.sum(Line.Group.ENERGY).yen();
            case ADJUSTMENTS -> bill.sum(Line.Group.ADJUSTMENTS).yen();
            case DISCOUNTS -> bill.sum(Line.Group.DISCOUNTS).yen().negated();
            case LEVY -> Exact.of(bill.levy());
            case TAX -> Exact.of(bill.tax());
        };
    }

    /** Whether their figure is ours. Systems print parts rounded, so less than a yen or kWh apart counts as the same. */
    boolean agrees(Exact theirs, Calculation bill) {
        Exact apart = theirs.minus(of(bill));
        return this == TOTAL ? apart.signum() == 0 : apart.abs().compareTo(Exact.ONE) < 0;
    }
}
