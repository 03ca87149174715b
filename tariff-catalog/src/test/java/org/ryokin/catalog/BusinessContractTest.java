package org.ryokin.catalog;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.application.contract.TermsNotation;
import org.ryokin.domain.billing.DuePolicy;
import org.ryokin.domain.billing.NextBillPolicy;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.contract.Particulars;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.eligibility.Eligibility;
import org.ryokin.domain.invoice.InvoicePolicy;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.DueRule;

/** What a business's contract holds, and what each change does to it. */
class BusinessContractTest {
    private static final Catalog CATALOG = Scenario.SHIPPED.catalog();
    private static final String HIGH = "hepco-gyomu";
    private static final String OTHER_HIGH = "kyuden-island-sangyo-kiji-a";
    private static final String LOW = "hepco-juryo-b";
    private static final LocalDate START = LocalDate.of(2026, 4, 1);
    private static final YearMonth MAY = YearMonth.of(2026, 5);
    private static final Particulars ON_FIRST = Particulars.NONE.withReadOnFirst(true);

    @ParameterizedTest(name = "{0} {1}: {2}")
    @CsvSource(delimiter = '|', textBlock = """
            basic:2500;energy:21.5 |                  |
            basik:2500             |                  | rates UNBILLABLE
            energy:2150            |                  | rate-unit UNBILLABLE
            basic:21.5             |                  | rate-unit UNBILLABLE
            energy:215             |                  | rate-level-energy FAILED
            basic:0                |                  | rate-level-basic FAILED
            standby-line:120       | standby-line:200 |
            standby-line:24000     | standby-line:200 | rate-level-standby-line FAILED
            basic:2500             | standby-line:200 | standby UNBILLABLE
            basic:2500             | spare:200        | standby UNBILLABLE
            """)
    void ratesMustBeThePlansAndInItsUnits(String rates, String standby, String expected) {
        Terms terms = terms(HIGH, null)
                .withRates(TermsNotation.rates(rates))
                .withStandby(TermsNotation.standby(standby == null ? "" : standby));
        assertThat(findings(contract(terms))).isEqualTo(expected == null ? "" : expected);
    }

    @Test
    void aBackDatedRateRunsOnUntilALaterChangeOfThatSameRate() {
        Contract contract = changed(
                contract(terms(HIGH, null)),
                rates(8, "basic:2400"),
                rates(6, "basic:2500;energy:21"),
                rates(10, "", "energy"));

        assertThat(timeline(contract))
                .isEqualTo("4 [], 6 [basic:2500;energy:21], 8 [basic:2400;energy:21], 10 [basic:2400]");
        assertThat(changed(contract, rates(10, "", "energy"))).isEqualTo(contract);
        assertThatThrownBy(() -> changed(contract, rates(10, "", "basik")))
                .hasMessageContaining("has no rate \"basik\"");
    }

    @Test
    void ratesEndWithTheirPlanButAgreedPowerAndStandbyGoOn() {
        Terms terms = terms(HIGH, "800kW")
                .withRates(TermsNotation.rates("basic:2500"))
                .withStandby(TermsNotation.standby("standby-line:200"));
        Contract moved = changed(contract(terms), rates(9, "energy:21"), plan(7, OTHER_HIGH));

        assertThat(timeline(moved)).isEqualTo("4 [basic:2500], 7 []");
        assertThat(moved.stageOn(day(9)).terms())
                .isEqualTo(terms(OTHER_HIGH, "800kW").withStandby(terms.standby()));
        assertThat(timeline(changed(moved, rates(5, "energy:20"))))
                .isEqualTo("4 [basic:2500], 5 [basic:2500;energy:20], 7 []");
    }

    @Test
    void otherChangesKeepAllThatWasAgreed() {
        Particulars particulars = ON_FIRST.withEarlierDemand(TermsNotation.demand("2026-03:210"))
                .withScheduleCode("01")
                .withDueRule(DueRule.parse("end-of-next-month"));
        Terms terms = terms(HIGH, null)
                .withRates(TermsNotation.rates("standby-line:120"))
                .withStandby(TermsNotation.standby("standby-line:200"));
        Contract contract = changed(
                contract(terms).with(particulars).named("改名"),
                new Change.OfCapacity(day(8), Capacity.parse("600kW"), false),
                new Change.OfOptions(day(7), Set.of(), null),
                new Change.OfFacts(day(6), new Facts(Map.of("any", true), null, null, false)),
                new Change.EquipmentReported(day(5), List.of()),
                plan(9, HIGH),
                new Change.OfRelief(new Contract.Relief(MAY, MAY, LevyRelief.NONE)),
                new Change.OfSchedule(Map.of(MAY, 1), Map.of()),
                new Change.End(day(12), false));

        assertThat(contract.particulars()).isEqualTo(particulars);
        assertThat(contract.stages())
                .hasSize(3)
                .allMatch(stage -> stage.terms().special().equals(terms.special()));
    }

    @Test
    void theVoltageCannotChangeEvenFromTheFirstDay() {
        assertThatThrownBy(() -> changed(contract(terms(LOW, "40A")), plan(4, HIGH)))
                .hasMessageContaining("End it, and sign a new one");
        assertThatThrownBy(() -> changed(contract(terms(HIGH, null)), plan(7, LOW)))
                .hasMessageContaining("End it, and sign a new one");
        assertThat(findings(contract(START, 1, terms(HIGH, null), terms(LOW, "40A"))))
                .contains("voltage UNBILLABLE");
    }

    @Test
    void readingOnTheFirstBillsTheMonthOfUse() {
        Contract household = contract(terms(LOW, "40A"));
        Contract business = contract(terms(HIGH, null)).with(ON_FIRST);

        assertThat(business.periodIn(MAY)).hasValue(new ReadingPeriod(new Days(day(5), day(6)), MAY));
        assertThat(household.periodIn(MAY)).hasValue(new ReadingPeriod(new Days(day(4), day(5)), MAY));
        assertThat(NextBillPolicy.next(business, null)).hasValue(MAY.minusMonths(1));
        assertThat(NextBillPolicy.next(household, null)).hasValue(MAY);
        assertThat(DuePolicy.hasEnded(business, MAY, day(6).minusDays(1))).isFalse();
        assertThat(DuePolicy.hasEnded(business, MAY, day(6))).isTrue();
        assertThat(findings(household.with(ON_FIRST))).contains("read-on-first UNBILLABLE");
        assertThatThrownBy(() -> contract(START, 10, terms(HIGH, null)).with(ON_FIRST))
                .hasMessageContaining("Give it the reading day 1");
    }

    @ParameterizedTest
    @CsvSource({"2026-06-01, 2026-05", "2026-06-02, 2026-06", "2026-06-30, 2026-06"})
    void theLastBillIsForTheMonthOfTheLastDaySupplied(LocalDate end, YearMonth last) {
        Contract ended = changed(contract(terms(HIGH, null)).with(ON_FIRST), new Change.End(end, false));

        assertThat(InvoicePolicy.isAwaited(ended, last)).isTrue();
        assertThat(InvoicePolicy.isAwaited(ended, last.plusMonths(1))).isFalse();
        assertThat(InvoicePolicy.hasNoNextBill(ended, last.minusMonths(1))).isFalse();
        assertThat(InvoicePolicy.hasNoNextBill(ended, last)).isTrue();
    }

    private static Change rates(int month, String rates, String... withdrawn) {
        return new Change.OfRates(day(month), TermsNotation.rates(rates), Set.of(withdrawn));
    }

    private static Change plan(int month, String plan) {
        return new Change.OfPlan(day(month), plan, null, null, Set.of(), null, null);
    }

    private static Contract changed(Contract contract, Change... changes) {
        Contract result = contract;
        for (Change change : changes) {
            result = change.applyTo(result, CATALOG);
        }
        return result;
    }

    private static String timeline(Contract contract) {
        return contract.stages().stream()
                .map(stage -> stage.from().getMonthValue() + " ["
                        + TermsNotation.text(stage.terms().special().ratesInYen()) + "]")
                .collect(joining(", "));
    }

    private static String findings(Contract contract) {
        return Eligibility.of(contract, List.of(), CATALOG).stream()
                .map(finding -> finding.rule() + " " + finding.kind())
                .collect(joining(", "));
    }

    private static LocalDate day(int month) {
        return LocalDate.of(2026, month, 1);
    }

    private static Terms terms(String plan, String capacity) {
        return new Terms(plan, capacity == null ? null : Capacity.parse(capacity), List.of(), Set.of());
    }

    private static Contract contract(Terms terms) {
        return contract(START, 1, terms);
    }

    /** Each of the terms holds from a month after the last. */
    private static Contract contract(LocalDate start, int readingDay, Terms... terms) {
        return new Contract(
                "C",
                "見本",
                new SupplyPoint("011" + "0".repeat(19)),
                new Supply(start, null, false),
                ReadingSchedule.onDay(readingDay),
                IntStream.range(0, terms.length)
                        .mapToObj(i -> new Stage(start.plusMonths(i), terms[i], List.of(), Facts.NONE))
                        .toList(),
                List.of(),
                null);
    }
}
