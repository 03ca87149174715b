package org.ryokin.domain.tariff;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/**
 * A charge that applies only at times, or whose figures are not simply so much a month. A discount of 5% above 400 kWh
 * is a {@link PercentCharge} in one of these, and so is a basic charge by the day.
 *
 * @param per what its yen are for
 * @param boundsPerKw whether its tiers' bounds are so many kWh for each contract kW
 */
@Internal
public record ScopedCharge(Charge charge, When when, Per per, boolean boundsPerKw) implements Charge {

    /** What an amount of yen is charged for. */
    public enum Per implements Coded {
        /** A month, prorated to the days. */
        MONTH,
        /** Each day supplied. */
        DAY,
        /** Each bill, in full and once, by the terms of its last day. */
        BILL
    }

    public ScopedCharge {
        Refusal.ifAny(ScopeValidator.faults(charge, when, per, boundsPerKw));
    }

    /** The charge itself, if nothing is to be added to it. */
    public static Charge of(Charge charge, When when, Per per, boolean boundsPerKw) {
        return when.equals(When.ALWAYS) && per == Per.MONTH && !boundsPerKw
                ? charge
                : new ScopedCharge(charge, when, per, boundsPerKw);
    }

    /** Any charge, without its scope. */
    public static Charge plain(Charge charge) {
        return charge instanceof ScopedCharge scoped ? scoped.charge : charge;
    }

    public static When whenOf(Charge charge) {
        return charge instanceof ScopedCharge scoped ? scoped.when : When.ALWAYS;
    }

    /** Whether a change of capacity can alter it in a way that only a split of the energy charge can follow. */
    public boolean followsCapacity() {
        return boundsPerKw
                || (!when.capacities().isEmpty()
                        && !(charge instanceof FixedFee
                                || charge instanceof FixedDiscount
                                || charge instanceof Points));
    }

    @Override
    public Text name() {
        return charge.name();
    }

    @Override
    public Source source() {
        return charge.source();
    }

    @Override
    public @Nullable String option() {
        return charge.option();
    }
}
