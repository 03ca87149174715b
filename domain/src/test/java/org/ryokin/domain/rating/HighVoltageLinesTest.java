package org.ryokin.domain.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.ryokin.domain.rating.TestBill.lines;
import static org.ryokin.domain.rating.TestBill.terms;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.supply.Voltage;
import org.ryokin.domain.tariff.TestPlan;

/**
 * Expected values are model-labelled. The plan is 1,000 yen a kW with free energy, and looks back to 10 April, which
 * begins May's period.
 */
class HighVoltageLinesTest {
    private static final int JUNE = 30 * HalfHours.PER_DAY;
    private static final int JULY = 61 * HalfHours.PER_DAY;

    @ParameterizedTest
    @CsvSource({"100, 85000", "86, 99000", "85, 100000", "80, 105000"})
    void eachPointOfPowerFactorMovesTheBasicChargeByOnePercent(int factor, long yen) {
        assertThat(bill().powerFactor(factor).readings(i -> 50_000).total()).isEqualTo(yen);
    }

    @Test
    void anEarlierPeakSetsThePowerButNotThePeriodsOwnDemand() {
        Calculation bill = bill().readings(i -> i == 7 ? 115_250 : 50_200);

        assertThat(bill.power()).isEqualTo(new PowerFigures(Exact.of(231), false, Exact.of(100), 85));
        assertThat(charges(bill)).containsExactly("basic 231000");
    }

    @Test
    void aMissingPowerFactorIsRefusedThoughTheTermsStateOne() {
        TestBill bill = bill().powerFactor(null).under(new Terms("plan", null, List.of(), Set.of(), 100));

        assertThat(refusal(() -> bill.readings(i -> 1000)).code()).isEqualTo(ErrorCode.MISSING_POWER_FACTOR);
    }

    @ParameterizedTest
    @CsvSource(
            value = {"none", "100"},
            nullValues = "none")
    void noUseHalvesTheBasicChargeAtTheStandardFactorButNotStandby(Integer factor) {
        Calculation bill = bill().powerFactor(factor)
                .under(terms("600kW").withStandby(Map.of("line", Exact.of(200))))
                .readings(i -> 0);

        assertThat(charges(bill)).containsExactly("basic 300000", "standby 20000");
        assertThat(bill.power().powerFactor()).isEqualTo(85);
    }

    @ParameterizedTest
    @CsvSource({"249749, false", "249750, true"})
    void demandWarnsFromThePowerThatShouldBeAgreed(int wh, boolean warns) {
        assertThat(warnings(bill().readings(i -> wh)).contains(Warning.Code.AGREEMENT_NEEDED))
                .isEqualTo(warns);
        assertThat(warnings(bill().under(terms("600kW")).readings(i -> wh))).isEmpty();
    }

    @Test
    void anEarlierDemandStandsInForMissingReadings() {
        IntUnaryOperator fromJune = i -> i < JUNE ? HalfHours.MISSING : 50_000;

        assertThat(refusal(() -> bill().readings(fromJune)).code()).isEqualTo(ErrorCode.MISSING_DEMAND);
        assertThat(refusal(() -> bill().earlierDemand("2025-06", 180).readings(fromJune))
                        .code())
                .isEqualTo(ErrorCode.MISSING_DEMAND);
        assertThat(power(bill().earlierDemand("2025-05", 180).earlierDemand("2025-04", 400), fromJune))
                .isEqualTo(180);
        assertThat(power(bill().earlierDemand("2025-05", 60), fromJune)).isEqualTo(100);
    }

    @Test
    void heldReadingsCountBesideAnEarlierDemandAndReplaceItOnceComplete() {
        assertThat(power(
                        bill().earlierDemand("2025-05", 180),
                        i -> i == 0 ? HalfHours.MISSING : i == 1 ? 95_000 : 50_000))
                .isEqualTo(190);
        assertThat(power(bill().earlierDemand("2025-05", 180), i -> 50_000)).isEqualTo(100);
    }

    @Test
    void anEarlierDemandFromBeforeSupplyCounts() {
        assertThat(power(bill().startingOn("2025-06-10").earlierDemand("2025-05", 180), i -> 50_000))
                .isEqualTo(180);
        assertThat(power(bill().startingOn("2025-06-20").earlierDemand("2025-07", 170), i -> 50_000))
                .isEqualTo(170);
    }

    @Test
    void anEarlierDemandFillsNoGapInTheDaysBilled() {
        TestBill bill = bill().earlierDemand("2025-07", 180);

        assertThat(refusal(() -> bill.readings(i -> i == JULY ? HalfHours.MISSING : 1000))
                        .code())
                .isEqualTo(ErrorCode.MISSING_READINGS);
    }

    @Test
    void exceedingAgreedPowerIsChargedInFullForPartOfAMonth() {
        TestBill bill = bill().under(terms("600kW")).powerFactor(95).startingOn("2025-06-25");

        assertThat(charges(bill.readings(i -> 310_000))).containsExactly("basic 270000", "excess 27000");
        assertThat(charges(bill.readings(i -> 300_249))).containsExactly("basic 270000");
    }

    @Test
    void aChangeOfAgreedPowerChargesOnlyTheLargestExcess() {
        Calculation bill = bill().under(terms("600kW"))
                .from("2025-06-25", terms("700kW"))
                .readings(i -> i < 15 * HalfHours.PER_DAY ? 310_000 : 355_000);

        assertThat(charges(bill)).containsExactly("basic 300000", "basic 350000", "excess 30000");
        assertThat(bill.power()).isEqualTo(new PowerFigures(Exact.of(700), true, Exact.of(710), 85));
    }

    @Test
    void aTotalCannotShowAnExcessAndSaysSo() {
        Calculation bill = bill().under(terms("12,000kW")).kwh(1000);

        assertThat(bill.power()).isEqualTo(new PowerFigures(Exact.of(12_000), true, null, 85));
        assertThat(warnings(bill)).containsExactly(Warning.Code.DEMAND_NOT_KNOWN);
    }

    @ParameterizedTest
    @CsvSource({"40A", "50kVA", "0kW", "600.5kW", "200001kW", "breaker:60A:3p3w"})
    void agreedPowerIsWholeKw(String capacity) {
        assertThat(refusal(() -> bill().under(terms(capacity)).resolved()).code())
                .isEqualTo(ErrorCode.CAPACITY_NOT_OFFERED);
    }

    @Test
    void aPlanWithoutDemandNeedsAnAgreedPower() {
        TestBill bill = TestBill.on(plan().at(Voltage.EXTRA_HIGH)).powerFactor(85);

        assertThat(refusal(bill::resolved).code()).isEqualTo(ErrorCode.CAPACITY_NOT_OFFERED);
        assertThat(bill.under(terms("2000kW")).readings(i -> 1_000_250).total()).isEqualTo(2_001_500);
    }

    @Test
    void standbyIsProratedAtItsOwnRateWithNoPowerFactor() {
        Terms both = terms("600kW")
                .withStandby(Map.of("line", Exact.of(200), "source", Exact.of(100)))
                .withRates(Map.of("source", Money.of(150)));
        Terms without = both.withStandby(Map.of());

        assertThat(charges(bill().powerFactor(100)
                        .under(without)
                        .from("2025-06-25", both)
                        .readings(i -> 1000)))
                .containsExactly("basic 510000", "standby 10000", "standby 7500");
        assertThat(refusal(() -> bill().under(both.withRates(Map.of())).resolved())
                        .code())
                .isEqualTo(ErrorCode.MISSING_RATE);
        assertThat(refusal(() -> bill().under(without.withStandby(Map.of("lime", Exact.ONE)))
                                .resolved())
                        .code())
                .isEqualTo(ErrorCode.STANDBY_NOT_OFFERED);
    }

    @Test
    void aNegotiatedRateHoldsFromItsDayAndPricesTheExcess() {
        Calculation bill = bill().under(terms("600kW"))
                .from("2025-06-25", terms("600kW").withRates(Map.of("basic", Money.of(800))))
                .readings(i -> i < 15 * HalfHours.PER_DAY ? 1000 : 305_000);

        assertThat(charges(bill)).containsExactly("basic 300000", "basic 240000", "excess 12000");
    }

    private static TestPlan plan() {
        return TestPlan.of(TestPlan.perKw(1000), TestPlan.energy("all", 0));
    }

    private static TestBill bill() {
        return TestBill.on(plan().byDemandOver(3).at(Voltage.HIGH)).powerFactor(85);
    }

    private static long power(TestBill bill, IntUnaryOperator wh) {
        return bill.readings(wh).power().contractKw().toLong();
    }

    private static List<String> charges(Calculation bill) {
        return lines(bill).stream().filter(line -> !line.startsWith("energy")).toList();
    }

    private static List<Warning.Code> warnings(Calculation bill) {
        return bill.basis().warnings().stream().map(Warning::code).toList();
    }

    private static Refusal refusal(Runnable action) {
        return catchThrowableOfType(Refusal.class, action::run);
    }
}
