package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.catalog.Scenario.ECHITEN;
import static org.ryokin.catalog.Scenario.E_TIME;
import static org.ryokin.catalog.Scenario.SEASON_B;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ryokin.application.document.Tree;
import org.ryokin.application.rating.CalculationDocument;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.rating.Metered;

class RatingPropertiesTest {

    /** A period on one plan, with changes of terms on some of its days. */
    record Case(String plan, LocalDate from, int length, SortedSet<Integer> changes, long seed) {

        Scenario scenario(boolean split) {
            Scenario scenario = Scenario.period(
                            from.toString(), from.plusDays(length).toString())
                    .prices("fuel=-6.12 island=0.01 subsidy=2.5 levy=3.49")
                    .relief(seed % 3 == 0 ? "0.8" : "0")
                    .on(plan, "40A", "heat-pump-heater:1");
            for (int day : split ? changes : Set.<Integer>of()) {
                scenario.from(
                        from.plusDays(day).toString(),
                        plan,
                        40 + 10 * (day % 3) + "A",
                        "heat-pump-heater:" + (1 + day % 4));
            }
            return scenario;
        }

        Calculation bill(boolean split) {
            Random random = new Random(seed);
            int most = 1 + random.nextInt(900);
            return scenario(split).using(index -> random.nextInt(most));
        }
    }

    @Provide
    Arbitrary<Case> cases() {
        // Each plan's first days lead up to a revision or a change of season.
        Map<String, LocalDate> starts = Map.of(
                E_TIME,
                LocalDate.of(2024, 1, 20),
                ECHITEN,
                LocalDate.of(2024, 8, 1),
                SEASON_B,
                LocalDate.of(2025, 10, 1));
        return Combinators.combine(
                        Arbitraries.of(E_TIME, ECHITEN, SEASON_B),
                        Arbitraries.integers().between(0, 150),
                        Arbitraries.integers().between(20, 40),
                        Arbitraries.integers().between(1, 19).set().ofMaxSize(6),
                        Arbitraries.longs())
                .as((plan, offset, length, changes, seed) ->
                        new Case(plan, starts.get(plan).plusDays(offset), length, new TreeSet<>(changes), seed));
    }

    @Property(seed = "1")
    void splittingAPeriodWithinAPlanKeepsItsKwh(@ForAll("cases") Case given) {
        assertThat(byRegister(given.bill(true))).isEqualTo(byRegister(given.bill(false)));
    }

    @Property(seed = "2")
    void tierQuantitiesAddUpToUsage(@ForAll("cases") Case given) {
        Calculation bill = new Case(
                        ECHITEN, given.from.withYear(2024).withMonth(9), given.length, given.changes, given.seed)
                .bill(true);
        List<Exact> quantities = bill.lines().stream()
                .filter(line -> line.kind() == Line.Kind.ENERGY)
                .map(line -> ((Working.Operation) line.working()).left().value())
                .toList();
        assertThat(quantities).allMatch(quantity -> quantity.signum() >= 0);
        assertThat(quantities.stream().reduce(Exact.ZERO, Exact::plus)).isEqualTo(Exact.of(bill.kwh()));
    }

    @Property(seed = "3")
    void linesAddUpToTheTotalBeforeRounding(@ForAll("cases") Case given) {
        Calculation bill = given.bill(true);
        Exact sum = bill.lines().stream().map(line -> line.amount().yen()).reduce(Exact.ZERO, Exact::plus);
        Working.Operation total = (Working.Operation) bill.totalWorking();
        Working.Rounded charges = (Working.Rounded) ((Working.Step) total.left()).working();
        assertThat(charges.unrounded().value().plus(Exact.of(bill.levy()))).isEqualTo(sum);
        assertThat(sum.whole(RoundingMode.FLOOR).toLong()).isEqualTo(bill.total());
    }

    @Property(seed = "4")
    void aStatedTotalIsBilledWholeHoweverItIsSplit(@ForAll("cases") Case given, @ForAll @IntRange(max = 2000) int kwh) {
        net.jqwik.api.Assume.that(!given.plan.equals(E_TIME));
        assertThat(given.scenario(true).usingKwh(String.valueOf(kwh)).kwh()).isEqualTo(kwh);
    }

    @Property(seed = "5", tries = 30)
    void billsAndTheirWordsAreTheSameInAnyZoneAndLocale(@ForAll("cases") Case given) {
        TimeZone zone = TimeZone.getDefault();
        Locale locale = Locale.getDefault();
        Object expected = plain(CalculationDocument.of(given.bill(true), Language.EN));
        try {
            for (String[] place : new String[][] {
                {"Pacific/Kiritimati", "tr-TR"}, {"America/Santiago", "ar-EG"}, {"Europe/London", "ja-JP-u-ca-japanese"}
            }) {
                TimeZone.setDefault(TimeZone.getTimeZone(place[0]));
                Locale.setDefault(Locale.forLanguageTag(place[1]));
                assertThat(plain(CalculationDocument.of(given.bill(true), Language.EN)))
                        .isEqualTo(expected);
            }
        } finally {
            TimeZone.setDefault(zone);
            Locale.setDefault(locale);
        }
    }

    private static Map<String, Long> byRegister(Calculation bill) {
        return bill.usage().stream()
                .collect(Collectors.groupingBy(Metered::register, Collectors.summingLong(Metered::kwh)));
    }

    private static Object plain(Object value) {
        if (value instanceof Tree tree) {
            return tree.fields().entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + plain(entry.getValue()))
                    .toList();
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(RatingPropertiesTest::plain).toList();
        }
        return value instanceof Coded coded ? coded.code() : value.toString();
    }
}
