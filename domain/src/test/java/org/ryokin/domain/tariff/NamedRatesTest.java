package org.ryokin.domain.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ryokin.domain.tariff.TestPlan.rule;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.RateId;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

class NamedRatesTest {

    @Test
    void aPlanThatNamesNothingTakesIdsFromWhatItPrices() {
        PlanVersion plan = TestPlan.of(TestPlan.minimum(), fee(Money.of(110))).version();

        assertThat(plan.rateIds()).containsExactly("minimum", "energy-tier-1", "energy-tier-2");
        assertThat(TariffFigures.of(plan.charges())).allMatch(figure -> figure.rateId() == null);
        assertThat(TariffFigures.of(
                        plan.withRates(Map.of("energy-tier-2", Money.of(25))).charges()))
                .containsExactly(
                        named("minimum", 500),
                        named("energy-tier-1", 20),
                        new Money(Exact.of(25), new RateId("energy-tier-2", true)),
                        Money.of(110));
    }

    @Test
    void anIdThatWouldFitTwoFiguresIsGivenToNeither() {
        BasicCharge basic = TestPlan.perKw(1000);

        assertThat(TestPlan.of(basic, basic).byDemandOver(12).version().rateIds())
                .containsExactly("energy");
    }

    @Test
    void aPlanThatNamesAFigureHasOnlyItsOwnIds() {
        PlanVersion plan =
                TestPlan.of(fee(named("paper", 110)), fee(named("paper", 110))).version();

        assertThat(plan.withRates(Map.of("paper", Money.ZERO)).charges(FixedFee.class))
                .extracting(fee -> fee.yen().yen())
                .containsExactly(Exact.ZERO, Exact.ZERO);
        assertThatThrownBy(() -> plan.withRates(Map.of("energy", Money.of(9))))
                .isInstanceOfSatisfying(Refusal.class, refusal -> {
                    assertThat(refusal.code()).isEqualTo(ErrorCode.UNKNOWN_RATE);
                    assertThat(refusal.text().en()).endsWith("has no rate \"energy\". Its rates are [paper].");
                });
    }

    @Test
    void oneIdCannotNameTwoDifferentFigures() {
        assertThatThrownBy(() -> TestPlan.of(fee(named("paper", 110)), fee(named("paper", 220)))
                        .version())
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.text().en()).contains("is on different rates"));
    }

    private static FixedFee fee(Money yen) {
        return new FixedFee(Text.of("Fee"), yen, null, rule("fee"));
    }

    private static Money named(String id, int yen) {
        return new Money(Exact.of(yen), new RateId(id, false));
    }
}
