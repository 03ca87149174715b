package org.ryokin.catalog;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ryokin.catalog.Scenario.ECHITEN;
import static org.ryokin.catalog.Scenario.E_TIME;
import static org.ryokin.catalog.Scenario.SEASON_B;
import static org.ryokin.catalog.Scenario.SEASON_C;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.eligibility.Eligibility;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Catalog;

/** Each rule of the shipped terms on who may join, and on what may change when. */
class EligibilityTest {
    private static final Catalog CATALOG = Scenario.SHIPPED.catalog();
    private static final String USUAL =
            "lighting-use year-round web-member gas-contract gas-same-premises gas-same-name gas-same-payment";

    @ParameterizedTest(name = "{0} {1} {2}: {5}")
    @CsvSource(delimiter = '|', textBlock = """
            hepco-e-time-3-plus         | 8kVA  | heat-pump-water-heater:1            | 2024-06-10 |                   |
            hepco-e-time-3-plus         | 8kVA  | storage-heater:3                    | 2024-06-10 |                   | equipment FAILED
            hepco-e-time-3-plus         | 8kVA  |                                     | 2024-06-10 |                   | equipment UNKNOWN
            hepco-e-time-3-plus         | 8kVA  | other-road-heater:3                 | 2024-06-10 | grandfathered     | equipment FAILED
            hepco-e-time-3-plus         | 8kVA  | other-road-heater:3                 | 2023-07-10 | grandfathered     | equipment FAILED
            hepco-e-time-3-plus         | 8kVA  | other-road-heater:3                 | 2017-06-10 | grandfathered     | tariff-version FAILED
            hepco-e-time-3-plus         | 8kVA  | other-road-heater:3                 | 2017-06-10 |                   | tariff-version FAILED, equipment UNKNOWN
            hepco-e-time-3-plus         | 8kVA  | air-conditioner:1;other-road-heater:1;heat-pump-road-heater:1 | 2024-06-10 | | discount-class UNBILLABLE
            hepco-e-time-3-plus         | 8kVA  | air-conditioner:1                   | 2024-06-10 | !year-round loads | year-round FAILED, not-from-loads FAILED
            hepco-e-time-3-plus         | 8kVA  | air-conditioner:1                   | 2023-07-10 | !web-member       | web-member FAILED
            hepco-enetoku-season-plus-b | 20A   | heat-pump-heater:1                  | 2025-10-10 |                   | capacity UNBILLABLE, equipment FAILED
            hepco-enetoku-season-plus-c | 8kVA  | air-conditioner                     | 2025-10-10 | loads             |
            hepco-enetoku-season-plus-c | 8kVA  | air-conditioner                     | 2025-10-10 | loads loads-unsuited | from-loads FAILED
            echiten-home                | 30A   |                                     | 2024-09-30 |                   | capacity UNBILLABLE
            echiten-home                | 30A   |                                     | 2024-10-01 |                   |
            echiten-home                | 40A   |                                     | 2024-10-01 | !gas-contract !gas-same-payment | gas-contract FAILED, gas-same-payment FAILED
            echiten-home                | 60A   |                                     | 2024-10-01 | power=43.9        |
            echiten-home                | 60A   |                                     | 2024-10-01 | power=44          | combined-capacity FAILED
            echiten-home                | 50kVA |                                     | 2024-10-01 |                   |
            echiten-home                | breaker:60A:1p3w |                          | 2024-10-01 | power=38          | combined-capacity FAILED
            echiten-home                | 50kVA |                                     | 2024-10-01 | power=9 grid-operator-agrees |
            echiten-home                | 40A   |                                     | 2024-10-01 | had=50A           | inherited-capacity FAILED
            """)
    void whoMayJoin(String plan, String capacity, String equipment, LocalDate start, String facts, String expected) {
        assertThat(findings(contract(plan, capacity, equipment, start, facts)))
                .isEqualTo(expected == null ? "" : expected);
    }

    @Test
    void aPlanIsSoldInItsAreaOnly() {
        Contract tohoku = contract(ECHITEN, "40A", null, LocalDate.of(2025, 1, 10), null);
        Contract tokyo = new Contract(
                "C",
                "見本",
                new SupplyPoint("03" + "0".repeat(20)),
                tohoku.supply(),
                tohoku.schedule(),
                tohoku.stages(),
                List.of(),
                null);
        assertThat(findings(tokyo)).isEqualTo("area UNBILLABLE");
    }

    @Test
    void aPlanIsKeptForItsTermAndLeftForAYear() {
        Contract contract = contract(E_TIME, "8kVA", "air-conditioner:2", LocalDate.of(2024, 11, 10), null);
        assertThat(findings(toPlan(contract, "2025-11-09", SEASON_C, "8kVA"))).isEqualTo("fixed-term FAILED");
        Contract moved = toPlan(contract, "2025-11-10", SEASON_C, "8kVA");
        assertThat(findings(moved)).isEmpty();
        assertThat(findings(toPlan(moved, "2025-12-10", SEASON_B, "40A")))
                .as("B and C share their terms")
                .isEmpty();
        assertThat(findings(toPlan(moved, "2026-11-09", E_TIME, "8kVA")))
                .isEqualTo("no-return FAILED, fixed-term FAILED");
        assertThat(findings(toPlan(moved, "2026-11-10", E_TIME, "8kVA"))).isEmpty();
    }

    @Test
    void signingAnewDoesNotEscapeTheYearAway() {
        Contract moved = toPlan(
                contract(E_TIME, "8kVA", "air-conditioner:2", LocalDate.of(2024, 11, 10), null),
                "2025-11-10",
                SEASON_C,
                "8kVA");
        Contract ended = new Change.End(LocalDate.of(2026, 1, 10), false).applyTo(moved, CATALOG);
        assertThat(findings(contract(E_TIME, "8kVA", "air-conditioner:2", LocalDate.of(2026, 1, 10), null), ended))
                .isEqualTo("no-return FAILED, fixed-term FAILED");
    }

    @Test
    void grandfatheringIsLostWithOtherEquipment() {
        Contract old = contract(E_TIME, "8kVA", "other-road-heater:3", LocalDate.of(2017, 6, 10), "grandfathered");
        Contract added = report(old, "2024-06-01", "other-road-heater:3;heat-pump-heater:2");
        assertThat(findings(added)).doesNotContain("equipment");
        assertThat(findings(report(added, "2025-06-01", "other-road-heater:3"))).contains("equipment FAILED");
    }

    @Test
    void aHeatPumpThatWentBeforeApril2018DoesNotEndGrandfathering() {
        Contract both = contract(
                E_TIME, "8kVA", "other-road-heater:3;heat-pump-heater:2", LocalDate.of(2016, 6, 10), "grandfathered");

        assertThat(findings(report(both, "2018-04-01", "other-road-heater:3"))).doesNotContain("equipment");
        assertThat(findings(report(both, "2018-04-02", "other-road-heater:3"))).contains("equipment FAILED");
    }

    @Test
    void aCapacityFromLoadsCanBeTakenOverButNotSetAnew() {
        Contract takenOver = contract(ECHITEN, "8kVA", null, LocalDate.of(2024, 10, 10), "loads had=8kVA");

        assertThat(findings(takenOver)).isEmpty();
        assertThat(findings(new Change.OfCapacity(LocalDate.of(2026, 1, 5), Capacity.parse("9kVA"), true)
                        .applyTo(takenOver, CATALOG)))
                .isEqualTo("not-from-loads FAILED");
    }

    @Test
    void capacityFromLoadsEndsWhenTheLoadsChange() {
        Contract contract = contract(SEASON_C, "8kVA", "air-conditioner:1", LocalDate.of(2025, 10, 10), "loads");
        assertThat(findings(report(contract, "2026-01-05", "air-conditioner:2")))
                .isEqualTo("from-loads FAILED");
        Contract onBreaker = new Change.OfCapacity(LocalDate.of(2026, 1, 5), Capacity.parse("breaker:50A:1p3w"), false)
                .applyTo(contract, CATALOG);
        assertThat(findings(report(onBreaker, "2026-01-05", "air-conditioner:2")))
                .isEmpty();
    }

    @Test
    void aChangeOfCapacityWaitsForTheReadingDateAndLocksForAYear() {
        // The next reading date is 2024-11-10, so the lock ends on 2025-11-10.
        Contract contract = contract(ECHITEN, "40A", null, LocalDate.of(2024, 10, 20), null);
        assertThat(findings(resize(contract, "2025-10-09", "50A"))).isEqualTo("capacity-lock FAILED");
        Contract changed = resize(contract, "2025-10-10", "50A");
        assertThat(changed.stages().get(1).from()).isEqualTo("2025-11-10");
        assertThat(findings(changed)).isEmpty();
        assertThat(findings(resize(changed, "2026-10-09", "60A"))).isEqualTo("capacity-lock FAILED");
        assertThat(findings(resize(changed, "2026-11-09", "60A"))).isEmpty();
        assertThat(findings(toPlan(contract, "2026-01-15", ECHITEN, "60A")))
                .isEqualTo("capacity-on-reading-date FAILED");
    }

    @Test
    void removedEquipmentStopsCountingAtOnceAndNewEquipmentWhenConfirmed() {
        Contract reported = report(
                contract(E_TIME, "8kVA", "heat-pump-heater:2;other-heater:1", LocalDate.of(2024, 6, 10), null),
                "2024-12-01",
                "heat-pump-heater:4;other-heater:1");
        Contract confirmed = new Change.EquipmentConfirmed(LocalDate.of(2024, 12, 20)).applyTo(reported, CATALOG);
        assertThat(confirmed.stages())
                .extracting(stage -> stage.terms().equipment().toString())
                .containsExactly(
                        "[heat-pump-heater:2, other-heater:1]",
                        "[other-heater:1]",
                        "[other-heater:1, heat-pump-heater:4]");
        assertThat(findings(confirmed)).isEmpty();
    }

    @Test
    void aBackdatedChangeCarriesThroughLaterStagesThatDidNotChangeIt() {
        Contract later = resize(
                report(
                        contract(E_TIME, "8kVA", "heat-pump-heater:2", LocalDate.of(2024, 6, 10), null),
                        "2024-12-01",
                        "heat-pump-heater:4"),
                "2025-03-01",
                "12kVA");
        assertThat(resize(later, "2024-08-01", "10kVA").stages())
                .extracting(stage -> stage.terms().capacity().toString())
                .containsExactly("8kVA", "10kVA", "10kVA", "12kVA");
    }

    @Test
    void aBackdatedChangeStopsAtTheFirstStageThatChangedTheSameThing() {
        Contract thereAndBack = resize(
                resize(
                        contract(E_TIME, "8kVA", "heat-pump-heater:2", LocalDate.of(2024, 6, 10), null),
                        "2024-09-10",
                        "12kVA"),
                "2024-12-10",
                "8kVA");
        assertThat(capacities(resize(thereAndBack, "2024-07-10", "10kVA"))).isEqualTo("8kVA 10kVA 12kVA 8kVA");
        Contract booked = toPlan(
                contract(E_TIME, "40A", "air-conditioner:2", LocalDate.of(2024, 6, 10), null),
                "2025-11-10",
                SEASON_B,
                "40A");
        assertThat(capacities(resize(booked, "2025-10-20", "60A"))).isEqualTo("40A 60A 60A");
    }

    @Test
    void statingTheUsualVoltageIsNoNewEquipment() {
        Contract contract = contract(E_TIME, "8kVA", "heat-pump-heater:2", LocalDate.of(2024, 6, 10), null);
        assertThat(report(contract, "2024-12-01", "heat-pump-heater:2:200V")).isEqualTo(contract);
    }

    @ParameterizedTest
    @CsvSource({
        "2025-06-09, 2025-06-08, 2025-07-10",
        "2025-06-09, 2025-06-09, 2025-07-10",
        "2025-06-11, 2025-06-12, 2025-06-12",
        "2025-06-01, 2025-06-11, 2025-06-11",
        "2025-06-11, 2025-06-08, 2025-07-10"
    })
    void aDeferredChangeTakesEffectOnTheFirstReadingDateAfterItsAcceptance(
            String accepted, String june, String effect) {
        Contract deferred = resize(contract(ECHITEN, "40A", null, LocalDate.of(2024, 4, 1), null), accepted, "60A");
        Contract moved = readInJuneOn(deferred, june);

        assertThat(timeline(moved)).isEqualTo("2024-04-01 40A, " + effect + " 60A");
        assertThat(findings(moved)).isEmpty();
        assertThat(readInJuneOn(moved, "2025-06-10").stages()).isEqualTo(deferred.stages());
        Contract written = new Contract(
                deferred.id(),
                deferred.customerName(),
                deferred.supplyPoint(),
                deferred.supply(),
                moved.schedule(),
                deferred.stages(),
                List.of(),
                null);
        assertThat(deferred.correctedTo(written, CATALOG)).isEqualTo(moved);
    }

    @Test
    void twoChangesForOneReadingDatePartWhenItMovesBetweenThem() {
        Contract twice = resize(
                resize(contract(ECHITEN, "40A", null, LocalDate.of(2024, 4, 1), null), "2025-06-01", "50A"),
                "2025-06-09",
                "60A");

        assertThat(timeline(readInJuneOn(twice, "2025-06-08")))
                .isEqualTo("2024-04-01 40A, 2025-06-08 50A, 2025-07-10 60A");
    }

    @Test
    void whatElseChangedOnTheOldReadingDateStaysOnIt() {
        Contract deferred = resize(contract(ECHITEN, "40A", null, LocalDate.of(2024, 4, 1), null), "2025-06-09", "60A");
        Contract moved = readInJuneOn(
                new Change.OfFacts(LocalDate.of(2025, 6, 10), Facts.NONE).applyTo(deferred, CATALOG), "2025-06-08");

        assertThat(timeline(moved)).isEqualTo("2024-04-01 40A, 2025-06-10 40A, 2025-07-10 60A");
        assertThat(moved.stages().get(1).facts()).isEqualTo(Facts.NONE);
    }

    @Test
    void aChangeWithNoDayOfAcceptanceStaysWithItsMonthsReading() {
        Contract imported = resize(contract(ECHITEN, "40A", null, LocalDate.of(2024, 4, 1), null), "2025-06-09", "60A")
                .asWritten();

        assertThat(timeline(readInJuneOn(imported, "2025-06-08"))).isEqualTo("2024-04-01 40A, 2025-06-08 60A");
    }

    @Test
    void signingAnewDoesNotEscapeTheTermOrTheLock() {
        Change end = new Change.End(LocalDate.of(2025, 12, 10), false);
        Contract onTerm =
                end.applyTo(contract(E_TIME, "40A", "air-conditioner:2", LocalDate.of(2025, 10, 10), null), CATALOG);
        assertThat(findings(contract(SEASON_B, "40A", "air-conditioner:2", LocalDate.of(2025, 12, 10), null), onTerm))
                .isEqualTo("fixed-term FAILED");
        Contract locked = end.applyTo(contract(ECHITEN, "40A", null, LocalDate.of(2025, 10, 10), null), CATALOG);
        assertThat(findings(contract(ECHITEN, "breaker:60A:1p3w", null, LocalDate.of(2025, 12, 10), null), locked))
                .isEqualTo("capacity-lock FAILED");
    }

    @Test
    void aRemovalRecordedLateIsNotUndoneByALaterReportOfSomethingElse() {
        Contract contract = contract(E_TIME, "40A", "heat-pump-heater:3", LocalDate.of(2024, 5, 1), null);
        for (Change change : List.of(
                new Change.EquipmentReported(
                        LocalDate.of(2025, 1, 20), Equipment.parseAll("heat-pump-heater:3;heat-pump-water-heater:1")),
                new Change.EquipmentConfirmed(LocalDate.of(2025, 1, 20)),
                new Change.EquipmentReported(LocalDate.of(2024, 12, 25), Equipment.parseAll("other-heater:2")))) {
            contract = change.applyTo(contract, CATALOG);
        }

        Stage last = contract.stageOn(LocalDate.of(2025, 2, 1));
        assertThat(last.terms().equipment()).isEqualTo(Equipment.parseAll("heat-pump-water-heater:1"));
        assertThat(last.awaiting()).isEqualTo(Equipment.parseAll("other-heater:2"));
    }

    @Test
    void aFactRecordedLateHoldsThroughALaterChangeOfOtherFacts() {
        Contract contract = contract(ECHITEN, "40A", null, LocalDate.of(2024, 5, 1), null);
        for (Change change : List.of(
                new Change.OfFacts(contract.start(), new Facts(Map.of("gas-contract", true), null, null, false)),
                new Change.OfFacts(
                        LocalDate.of(2025, 2, 1), new Facts(Map.of("gas-contract", true), Exact.of(5), null, false)),
                new Change.OfFacts(
                        LocalDate.of(2025, 1, 5), new Facts(Map.of("gas-contract", false), null, null, false)))) {
            contract = change.applyTo(contract, CATALOG);
        }

        assertThat(contract.stageOn(LocalDate.of(2025, 3, 1)).facts())
                .isEqualTo(new Facts(Map.of("gas-contract", false), Exact.of(5), null, false));
    }

    @Test
    void anEndedGasContractEndsTheOptionThatNeedsIt() {
        Catalog catalog = YamlCatalog.shippedAnd(List.of(Path.of("../examples/catalog")))
                .load()
                .catalog();
        LocalDate ended = LocalDate.of(2025, 1, 5);
        Change bundle = new Change.OfOptions(LocalDate.of(2024, 11, 1), Set.of("gas-set"), null);
        Contract contract = contract("mihon-holiday", "40A", null, LocalDate.of(2024, 10, 1), null);
        for (Change change : List.of(
                bundle,
                new Change.OfOptions(LocalDate.of(2025, 2, 1), Set.of("gas-set", "paper-bill"), null),
                new Change.OfFacts(ended, new Facts(Map.of("gas-contract", false), null, null, false)))) {
            contract = change.applyTo(contract, catalog);
        }

        assertThat(contract.stages().stream()
                        .map(stage -> String.join(",", stage.terms().options())))
                .containsExactly("", "gas-set", "", "paper-bill");
        Contract withoutGas = contract;
        assertThatThrownBy(() -> new Change.OfOptions(ended, Set.of("gas-set"), null).applyTo(withoutGas, catalog))
                .hasMessageContaining("Change the facts first");
    }

    private static Contract readInJuneOn(Contract contract, String day) {
        return new Change.OfSchedule(Map.of(), Map.of(YearMonth.of(2025, 6), LocalDate.parse(day)))
                .applyTo(contract, CATALOG);
    }

    private static String timeline(Contract contract) {
        return contract.stages().stream()
                .map(stage -> stage.from() + " " + stage.terms().capacity())
                .collect(joining(", "));
    }

    private static String capacities(Contract contract) {
        return contract.stages().stream()
                .map(stage -> stage.terms().capacity().toString())
                .collect(joining(" "));
    }

    private static Contract toPlan(Contract contract, String day, String plan, String capacity) {
        return new Change.OfPlan(LocalDate.parse(day), plan, Capacity.parse(capacity), null, Set.of(), null, null)
                .applyTo(contract, CATALOG);
    }

    private static Contract resize(Contract contract, String day, String capacity) {
        return new Change.OfCapacity(LocalDate.parse(day), Capacity.parse(capacity), false).applyTo(contract, CATALOG);
    }

    private static Contract report(Contract contract, String day, String equipment) {
        return new Change.EquipmentReported(LocalDate.parse(day), Equipment.parseAll(equipment))
                .applyTo(contract, CATALOG);
    }

    private static String findings(Contract contract, Contract... others) {
        return Eligibility.of(contract, List.of(others), CATALOG).stream()
                .map(finding -> finding.rule() + " " + finding.kind())
                .collect(joining(", "));
    }

    /** The usual facts hold, unless {@code facts} denies one with a "!". */
    private static Contract contract(String plan, String capacity, String equipment, LocalDate start, String facts) {
        Map<String, Boolean> declared = new HashMap<>();
        Exact power = null;
        Capacity had = null;
        for (String word : (USUAL + (facts == null ? "" : " " + facts)).split(" ", -1)) {
            power = word.startsWith("power=") ? Exact.parse(word.substring(6)) : power;
            had = word.startsWith("had=") ? Capacity.parse(word.substring(4)) : had;
            declared.put(word.replace("!", ""), !word.startsWith("!"));
        }
        Terms terms = new Terms(
                plan, Capacity.parse(capacity), Equipment.parseAll(equipment == null ? "" : equipment), Set.of());
        Stage stage =
                new Stage(start, terms, List.of(), new Facts(declared, power, had, declared.containsKey("loads")));
        SupplyPoint point = new SupplyPoint((plan.equals(ECHITEN) ? "02" : "01") + "0".repeat(20));
        return new Contract(
                "C",
                "見本",
                point,
                new Supply(start, null, false),
                ReadingSchedule.onDay(10),
                List.of(stage),
                List.of(),
                null);
    }
}
