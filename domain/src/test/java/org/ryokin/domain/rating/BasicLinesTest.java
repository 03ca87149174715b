package org.ryokin.domain.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ryokin.domain.rating.TestBill.caveats;
import static org.ryokin.domain.rating.TestBill.lines;
import static org.ryokin.domain.rating.TestBill.terms;
import static org.ryokin.domain.tariff.TestPlan.basic;
import static org.ryokin.domain.tariff.TestPlan.rule;
import static org.ryokin.domain.tariff.TestPlan.size;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.BasicCharge;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.TestPlan;

/** The basic charge, its power-factor step, and contract power set by demand. The figures are model-labelled. */
class BasicLinesTest {
    private static final BasicCharge.PowerFactor POWER_FACTOR =
            new BasicCharge.PowerFactor(85, Exact.of(1, 20), rule("power factor"));

    /** eタイム3プラス's table. */
    @ParameterizedTest
    @CsvSource({"6kVA, 2943.6, true", "10kVA, 3938, true", "12kVA, 5024.8, false"})
    void aRateIsAddedOnlyAboveItsThreshold(String capacity, String yen, boolean readFromTheTable) {
        BasicCharge.Slope slope = new BasicCharge.Slope(new Money(Exact.parse("543.4")), size("1kVA"), Exact.of(10));
        BasicCharge table = new BasicCharge(
                Text.of("Basic"),
                List.of(
                        new BasicCharge.Step(null, size("60A"), Money.of(1), null),
                        new BasicCharge.Step(null, size("6kVA"), new Money(Exact.parse("2943.6")), null),
                        new BasicCharge.Step(null, null, Money.of(3938), slope)),
                null,
                null,
                rule("basic"));
        Line line = TestBill.on(table).under(terms(capacity)).kwh(1).lines().get(0);
        assertThat(line.amount().yen()).hasToString(yen);
        assertThat(line.label().en()).isEqualTo("Basic, " + capacity);
        assertThat(((Working.Prorated) line.working()).monthly() instanceof Working.Figure)
                .isEqualTo(readFromTheTable);
    }

    @Test
    void aRateByCapacityShowsNoNeedlessStep() {
        Line line = byDemand().under(terms("6kW")).kwh(1).lines().get(0);
        assertThat(((Working.Prorated) line.working()).monthly())
                .isEqualTo(Working.of(6, Unit.KW).times(Working.of(300, Unit.YEN_PER_KW), Unit.YEN));
    }

    @ParameterizedTest
    @CsvSource({"86, -45, Power-factor discount (above 85%)", "84, 45, Power-factor surcharge (below 85%)"})
    void aPowerFactorMovesTheBasicChargeByItsRatio(int factor, String yen, String label) {
        Calculation bill = atPowerFactor(factor).kwh(1);
        assertThat(lines(bill)).containsExactly("basic 900", "power-factor " + yen, "energy 10");
        assertThat(bill.lines().get(1).label().en()).isEqualTo(label);
        assertThat(caveats(bill)).contains("power factor");
    }

    @Test
    void thereIsNoStepAtTheStandardFactorOrWithoutOneOrWithNoUse() {
        assertThat(lines(atPowerFactor(85).kwh(1))).containsExactly("basic 900", "energy 10");
        assertThat(lines(atPowerFactor(null).kwh(1))).containsExactly("basic 900", "energy 10");
        assertThat(lines(atPowerFactor(90).kwh(0))).containsExactly("basic 450", "energy 0");
    }

    @Test
    void contractPowerIsTwiceTheLargestHalfHourOfTheEarlierPeriodsToo() {
        TestBill bill = byDemand();
        assertThat(bill.resolved().meteredDays().from()).isEqualTo("2025-04-10");
        // 2.3 kWh in April is 4.6 kW, which rounds to 5.
        Calculation rated = bill.readings(i -> i == 100 ? 2_300 : 100);
        assertThat(lines(rated)).containsExactly("basic 1500", "energy 1440");
        assertThat(caveats(rated)).contains("demand");
        assertThat(lines(bill.readings(i -> 100))).startsWith("basic 150");
    }

    @Test
    void demandLooksBackNoFurtherThanTheStartOfSupply() {
        assertThat(byDemand().startingOn("2025-05-20").resolved().meteredDays().from())
                .isEqualTo("2025-05-20");
        assertThat(byDemand().startingOn("2025-01-20").resolved().meteredDays().from())
                .isEqualTo("2025-04-10");
        assertThat(byDemand().demandFrom("2025-04-08").resolved().meteredDays().from())
                .isEqualTo("2025-04-08");
    }

    @ParameterizedTest
    @CsvSource({"2025-02-09", "2025-06-11"})
    void aFirstDayOfDemandThatIsFarOffIsRefused(String day) {
        assertThatThrownBy(() -> byDemand().demandFrom(day).resolved()).hasMessageContaining("within 3 periods");
    }

    @Test
    void demandIsNeverGuessed() {
        assertThatThrownBy(() -> byDemand().kwh(100)).hasMessageContaining("needs half-hourly readings");
        assertThatThrownBy(() -> byDemand().readings(i -> i == 0 ? HalfHours.MISSING : 100))
                .hasMessageContaining("2025-04-10 00:00 to 2025-04-10 00:30");
        assertThat(lines(byDemand().under(terms("4kW")).kwh(100))).containsExactly("basic 1200", "energy 1000");
    }

    @ParameterizedTest
    @CsvSource({"2025-01-20, 2025-04-08", "2025-05-20, 2025-05-20"})
    void aContractsDemandIsMeasuredFromItsOwnReadingDateOrItsStart(LocalDate start, LocalDate demandFrom) {
        ReadingSchedule schedule = new ReadingSchedule(
                10, new TreeMap<>(), new TreeMap<>(Map.of(YearMonth.of(2025, 4), LocalDate.of(2025, 4, 8))));
        assertThat(demandFrom(start, schedule, TestPlan.of().byDemandOver(3))).isEqualTo(demandFrom);
    }

    @Test
    void withNoEarlierReadingDatesDemandGoesBackByMonths() {
        LocalDate start = LocalDate.of(2025, 1, 20);
        ReadingSchedule listed = new ReadingSchedule(
                null,
                new TreeMap<>(),
                new TreeMap<>(Map.of(
                        YearMonth.of(2025, 6),
                        LocalDate.of(2025, 6, 9),
                        YearMonth.of(2025, 7),
                        LocalDate.of(2025, 7, 10))));
        assertThat(demandFrom(start, listed, TestPlan.of().byDemandOver(3))).isEqualTo("2025-04-09");
        assertThat(demandFrom(start, listed, TestPlan.of())).isNull();
        assertThat(demandFrom(start, listed, TestPlan.of().byDemandOver(3).effective("2025-07-10")))
                .isNull();
    }

    @ParameterizedTest
    @CsvSource({"BILLED_KWH, 0.4, 450", "METERED_WH, 0.4, 900", "METERED_WH, 0, 450"})
    void theGeneralTermsSayWhetherAFractionOfAKwhIsNoUse(GeneralTerms.NoUseTest test, String kwh, int basic) {
        ResolvedPeriod period = TestBill.on(basic(300, "10A", null))
                .and(TestPlan.generalTerms("2025-01-01", test))
                .resolved();
        assertThat(period.rate(new Usage.Total(Exact.parse(kwh))).total()).isEqualTo(basic);
    }

    private static LocalDate demandFrom(LocalDate start, ReadingSchedule schedule, TestPlan plan) {
        Contract contract = new Contract(
                "C-1",
                "見本 太郎",
                new SupplyPoint("03" + "0".repeat(20)),
                new Supply(start, null, false),
                schedule,
                List.of(new Stage(start, terms(null), List.of(), Facts.NONE)),
                List.of(),
                null);
        return BillingCase.of(schedule.period(YearMonth.of(2025, 7)), contract, new Catalog(List.of(plan.version())))
                .demandFrom();
    }

    private static TestBill atPowerFactor(Integer factor) {
        return TestBill.on(basic(300, "10A", POWER_FACTOR))
                .under(new Terms("plan", size("30A"), List.of(), Set.of(), factor));
    }

    private static TestBill byDemand() {
        return TestBill.on(TestPlan.of(basic(300, "1kW", null)).byDemandOver(3));
    }
}
