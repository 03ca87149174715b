package org.ryokin.domain.tariff;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;

/**
 * The rules that only some plan versions have.
 *
 * @param highVoltage null at low voltage
 * @param onset the bills that the version starts with; null if it splits the period that contains its effective day
 * @param beforeTax the clause by which its figures of yen are before tax (税抜); null if they include it
 */
@Internal
public record PlanExtras(
        @Nullable HighVoltage highVoltage,
        @Nullable Onset onset,
        @Nullable Source beforeTax) {
    public static final PlanExtras NONE = new PlanExtras(null, null, null);

    public PlanExtras with(@Nullable HighVoltage other) {
        return new PlanExtras(other, onset, beforeTax);
    }

    public PlanExtras withOnset(@Nullable Onset other) {
        return new PlanExtras(highVoltage, other, beforeTax);
    }

    public PlanExtras withBeforeTax(@Nullable Source clause) {
        return new PlanExtras(highVoltage, onset, clause);
    }

    /** The charges that would add tax to rates which get it anyway. A problem's {@code item} is the charge's index. */
    List<Problem> taxedTwice(List<Charge> charges) {
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; beforeTax != null && i < charges.size(); i++) {
            if (ScopedCharge.plain(charges.get(i)) instanceof MarketCharge market
                    && !market.taxFactor().equals(Exact.ONE)) {
                problems.add(Problem.of(
                                ErrorCode.INVALID_CATALOG,
                                "rates-before-tax のプランでは消費税を後から加えるので、tax-factor は 1 にしてください。",
                                "With rates-before-tax the tax is added afterwards, so tax-factor must be 1.")
                        .with("item", i));
            }
        }
        return problems;
    }
}
