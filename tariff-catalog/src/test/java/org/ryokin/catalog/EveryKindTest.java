package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ryokin.application.tariff.Sheet;
import org.ryokin.application.tariff.VersionDiff;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.contract.Timeline;
import org.ryokin.domain.eligibility.Eligibility;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Charge;
import org.ryokin.domain.tariff.ChargeKind;
import org.ryokin.domain.tariff.Condition;
import org.ryokin.domain.tariff.ConditionKind;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.ScopedCharge;
import org.ryokin.domain.tariff.Source;
import org.yaml.snakeyaml.Yaml;

/** Every kind of charge and condition is read from YAML, fits the schema, has its effect, and is shown. */
class EveryKindTest {
    private static final LocalDate BEFORE = LocalDate.of(2024, 4, 1);
    private static final LocalDate AFTER = LocalDate.of(2024, 10, 1);
    private static final String PLAIN_ENERGY = "{type: energy, name: plain, register: all, rate: 10, source: *terms}";
    private static final String PLAN = """
            format: 1
            kind: plan
            id: sample
            effective: '%s'
            name: Sample
            retailer: Sample Power
            area: tokyo
            documents: {terms: {title: Sample terms}}
            source: &terms {document: terms, clause: general, status: published}
            current-through: {day: '2027-03-31', source: *terms}
            general-terms: {id: low-voltage, source: *terms}
            revision: {source: *terms}
            usage: {rounding: half-up, source: *terms}
            capacities: [{sizes: [30A, 40A], source: *terms}]
            capacity-change: {splits: everything, source: *terms}
            registers: [{id: all, name: All hours, source: *terms}]
            adjustments: {}
            levy: {source: *terms}
            charges: [%s]
            conditions: [%s]
            """;

    /**
     * A charge's own keys, and the total that it gives for 720 kWh at 30 A. Those that price the register replace a
     * plain rate of 10 yen, and the others stand beside its 7,200 yen. The totals are model-labelled.
     */
    private record Sample(String keys, long total) {}

    private static Sample sample(ChargeKind kind) {
        return switch (kind) {
            case BASIC -> new Sample("steps: [{per: 10A, rate: 300}]", 7_200 + 900);
            case ENERGY -> new Sample("register: all, rate: 20", 720 * 20);
            case FLAT ->
                new Sample(
                        "register: all, yen: 3000, allowance: 200, rate: 20, allowance-proration: {rounding: up, source: *terms}",
                        3_000 + 520 * 20);
            case MINIMUM ->
                new Sample(
                        "register: all, yen: 500, covers: {kwh: 15, source: *terms}, energy-name: rest, rate: 20, tier-proration: {rounding: up, source: *terms}",
                        500 + 705 * 20);
            case MARKET -> new Sample("register: all, loss-percent: 20, tax-factor: 1.1, rounding: floor", 720 * 11);
            case MARKET_ADJUSTMENT ->
                new Sample(
                        "window: billed-days, base: 5, coefficient: 0.5, roundings: {mean: up, unit-price: up}",
                        7_200 + 720 * 2);
            case PER_KWH -> new Sample("rate: 2", 7_200 + 720 * 2);
            case MINIMUM_MONTHLY -> new Sample("yen: 9000", 9_000);
            case ADD_ON -> new Sample("series: extra, per: kw", 7_200 + 3 * 50);
            case EQUIPMENT_DISCOUNT -> new Sample("""
                    season: {bill-months: [12], source: *terms}, equipment: [{kind: heat-pump-heater, source: *terms}], \
                    classes: [{kinds: [heat-pump-heater], percent: 10, cap-per-kva: 1000, kva-limit: 5, source: *terms}], \
                    total-input: {rounding: up, source: *terms}, proration: {source: *terms}, no-class: {source: *terms}""", 7_200 - 720);
            case FIXED_DISCOUNT -> new Sample("yen: 55, proration: {source: *terms}", 7_200 - 55);
            case PERCENT_DISCOUNT -> new Sample("percent: 5, of: [energy]", 7_200 - 360);
            case LEAVING_FEE -> new Sample("yen: 3300, within-months: 12, tax-exempt: false", 7_200 + 3_300);
            case POINTS -> new Sample("percent: 1, of: [energy], rounding: floor", 7_200);
            case ZERO_FLOOR -> new Sample("", 0);
            case FIXED_FEE -> new Sample("yen: 220", 7_200 + 220);
            case PERCENT_FEE -> new Sample("percent: 5, of: [energy]", 7_200 + 360);
        };
    }

    /** A condition's own keys, and the stages of a contract that breaks it. */
    private record Breach(String keys, List<Stage> stages) {
        Breach(String keys, Stage... stages) {
            this(keys, List.of(stages));
        }
    }

    private static Breach breach(ConditionKind kind) {
        Stage joined = stage("2024-10-10", "sample", "30A", Facts.NONE);
        Stage left = stage("2024-11-10", "tepco-juryo-b", "30A", Facts.NONE);
        Stage resized = stage("2024-11-15", "sample", "40A", Facts.NONE);
        Stage declaring = stage(
                "2024-10-10",
                "sample",
                "30A",
                new Facts(Map.of("unsuited", true), Exact.of(48), Capacity.parse("40A"), true));
        return switch (kind) {
            case AREA, INHERITED_CAPACITY, NOT_FROM_LOADS -> new Breach("", declaring);
            case DECLARED -> new Breach("fact: gas, meaning: there is gas,", joined);
            case EQUIPMENT -> new Breach("any-of: [air-conditioner],", joined);
            case COMBINED_CAPACITY -> new Breach("under-kw: 50, amperes-per-kw: 10, unless: agreed,", declaring);
            case FROM_LOADS -> new Breach("unless: unsuited,", declaring);
            case FIXED_TERM -> new Breach("months: 12,", joined, left);
            case NO_RETURN -> new Breach("months: 12,", joined, left, resized);
            case CAPACITY_ON_READING_DATE -> new Breach("", joined, resized);
            case CAPACITY_LOCK -> new Breach("months: 12,", joined, resized);
        };
    }

    @Test
    void everyRecordOfChargeHasAKind() {
        assertThat(Arrays.stream(ChargeKind.values())
                        .<Class<?>>map(kind -> charge(kind).getClass()))
                .hasSameElementsAs(records(Charge.class)
                        .filter(type -> type != ScopedCharge.class)
                        .toList());
    }

    @Test
    void everyRecordOfConditionHasAKind() {
        assertThat(Arrays.stream(ConditionKind.values())
                        .<Class<?>>map(kind -> read(planWith(kind))
                                .conditions()
                                .get(0)
                                .requirement()
                                .getClass()))
                .hasSameElementsAs(records(Condition.Requirement.class).toList());
    }

    @ParameterizedTest
    @EnumSource
    void aChargeIsReadBilledAndShown(ChargeKind kind) {
        assertThat(ChargeKind.of(charge(kind))).isEqualTo(kind);
        assertFitsSchema(planWith(kind));

        Catalog catalog = revisedTo(planWith(kind));
        Calculation bill = december(catalog);
        assertThat(bill.total()).isEqualTo(sample(kind).total());
        assertThat(bill.lines()).anyMatch(line -> isUnderTest(line.source()));
        assertThat(rowsAdded(catalog)).anyMatch(row -> row.label().en().startsWith("sample"));
    }

    @ParameterizedTest
    @EnumSource
    void aConditionIsReadEnforcedAndShown(ConditionKind kind) {
        assertThat(ConditionKind.of(read(planWith(kind)).conditions().get(0).requirement()))
                .isEqualTo(kind);
        assertFitsSchema(planWith(kind));

        Catalog catalog = revisedTo(planWith(kind));
        List<Stage> stages = breach(kind).stages();
        Contract contract = new Contract(
                "C-1",
                "見本 太郎",
                new SupplyPoint((kind == ConditionKind.AREA ? "01" : "03") + "0".repeat(20)),
                new Supply(stages.get(0).from(), null, false),
                ReadingSchedule.onDay(10),
                stages,
                List.of(),
                null);
        assertThat(Eligibility.of(contract, List.of(), catalog))
                .singleElement()
                .matches(finding -> isUnderTest(finding.source()));
        assertThat(rowsAdded(catalog)).anyMatch(row -> isUnderTest(row.source()));
    }

    private static void assertFitsSchema(String plan) {
        JsonNode tree = new ObjectMapper().valueToTree(new Yaml().load(plan));
        assertThat(SchemaTest.SCHEMA.validate(tree)).isEmpty();
    }

    /** The diff is made from the plan's sheets, so a rule that it shows is on the sheet too. */
    private static Stream<Sheet.Row> rowsAdded(Catalog catalog) {
        return VersionDiff.of(catalog, "sample", BEFORE, AFTER).differences().stream()
                .map(VersionDiff.Difference::after)
                .filter(Objects::nonNull);
    }

    private static Stream<Class<?>> records(Class<?> type) {
        return type.isSealed()
                ? Arrays.stream(type.getPermittedSubclasses()).flatMap(EveryKindTest::records)
                : Stream.of(type);
    }

    private static Charge charge(ChargeKind kind) {
        return read(planWith(kind)).charges().get(0);
    }

    private static String planWith(ChargeKind kind) {
        String keys = sample(kind).keys();
        String charge = underTest(kind.code(), "name: sample, " + (keys.isEmpty() ? "" : keys + ","));
        if (kind == ChargeKind.ZERO_FLOOR) {
            charge += ", {type: fixed-discount, name: large, yen: 9000, per: bill, source: *terms}";
        }
        return PLAN.formatted(AFTER, keys.contains("register:") ? charge : charge + ", " + PLAIN_ENERGY, "");
    }

    private static String planWith(ConditionKind kind) {
        return PLAN.formatted(
                AFTER, PLAIN_ENERGY, underTest(kind.code(), breach(kind).keys()));
    }

    private static String underTest(String type, String keys) {
        return "{type: " + type + ", " + keys + " source: {document: terms, clause: under test, status: published}}";
    }

    private static boolean isUnderTest(Source source) {
        return source.clause().en().equals("under test");
    }

    private static PlanVersion read(String plan) {
        return (PlanVersion) YamlCatalog.shipped().parse(plan);
    }

    /** A catalog in which a plan with only the plain rate is revised to this one. */
    private static Catalog revisedTo(String plan) {
        return Scenario.SHIPPED.catalog().with(List.of(read(PLAN.formatted(BEFORE, PLAIN_ENERGY, "")), read(plan)));
    }

    /** 30 days at 0.5 kWh a half hour, with a spot price of 8 yen, an add-on of 50 yen and no levy. Supply then ends. */
    private static Calculation december(Catalog catalog) {
        ReadingPeriod period = ReadingPeriod.of(LocalDate.of(2024, 11, 10), LocalDate.of(2024, 12, 10));
        int[] wh = new int[30 * HalfHours.PER_DAY];
        Arrays.fill(wh, 500);
        return ResolvedPeriod.of(
                        new BillingCase(
                                period,
                                new Supply(AFTER, period.days().to(), false),
                                Timeline.of(terms("sample", "30A")),
                                LevyRelief.NONE),
                        catalog,
                        PriceIndex.of(List.of()).withSpot((area, day) -> Collections.nCopies(HalfHours.PER_DAY, 800)),
                        new GivenPrices(Map.of(GivenPrices.Name.LEVY, Exact.ZERO), Map.of("extra", Exact.of(50))))
                .rate(HalfHours.of(period.days(), wh));
    }

    private static Stage stage(String from, String plan, String capacity, Facts facts) {
        return new Stage(LocalDate.parse(from), terms(plan, capacity), List.of(), facts);
    }

    private static Terms terms(String plan, String capacity) {
        return Terms.of(plan, Capacity.parse(capacity), Equipment.parse("heat-pump-heater:3"));
    }
}
