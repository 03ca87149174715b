package org.ryokin.application.amount;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ryokin.domain.amount.DayShare;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.RateId;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.amount.WorkingKind;
import org.ryokin.domain.common.Language;

/** Every kind of step in a working can be put into words. */
class EveryWorkingTest {
    private record Sample(Working working, String words) {}

    private static Sample sample(WorkingKind kind) {
        Working yen = Working.of(850, Unit.YEN);
        Working product = Working.of(2, Unit.KWH).times(Working.of(10, Unit.YEN_PER_KWH), Unit.YEN);
        return switch (kind) {
            case FIGURE -> new Sample(yen, "850 yen");
            case RATE ->
                new Sample(
                        Working.of(new Money(Exact.of(850), new RateId("basic", true))), "850 yen [basic, negotiated]");
            case OPERATION -> new Sample(product, "2 kWh × 10.00 yen/kWh = 20 yen");
            case PRORATED -> new Sample(yen.prorated(new DayShare(6, 30)), "850 yen × 6 days ÷ 30 days = 170 yen");
            case HALVED -> new Sample(yen.halved(), "850 yen ÷ 2 (no use) = 425 yen");
            case ROUNDED ->
                new Sample(
                        yen.rounded(new Rounding(Rounding.Mode.HALF_UP, Exact.of(100))),
                        "850 yen → half up to 100 yen: 900 yen");
            case CAPPED ->
                new Sample(yen.cappedAt(Working.of(500, Unit.YEN)), "850 yen → cap of 500 yen reached: 500 yen");
            case STEP -> new Sample(yen.named(Topic.LEVY), "levy: 850 yen");
            case CHOSEN -> new Sample(yen.chosenBy(Working.of(8, Unit.KVA)), "8 kVA; 850 yen");
            case RAISED ->
                new Sample(yen.raisedTo(Working.of(900, Unit.YEN)), "850 yen → raised to the least, 900 yen: 900 yen");
            case TIMED -> new Sample(yen.at("2025-01-10 18:30"), "2025-01-10 18:30 850 yen");
            case SUMMED ->
                new Sample(
                        new Working.Summed(48, Exact.of(12), product, Exact.of(96), Unit.YEN),
                        "the dearest half hour, as an example: 2 kWh × 10.00 yen/kWh = 20 yen; "
                                + "kWh × that half hour's price, over 48 half hours (12 kWh) = 96 yen");
        };
    }

    @Test
    void everyRecordOfWorkingHasAKind() {
        assertThat(Arrays.stream(WorkingKind.values())
                        .<Class<?>>map(kind -> sample(kind).working().getClass()))
                .containsExactlyInAnyOrder(Working.class.getPermittedSubclasses());
    }

    @ParameterizedTest
    @EnumSource
    void aStepIsPutIntoWords(WorkingKind kind) {
        Sample sample = sample(kind);
        assertThat(WorkingKind.of(sample.working())).isEqualTo(kind);
        assertThat(String.join("; ", WorkingSteps.of(sample.working(), Language.EN)))
                .isEqualTo(sample.words());
    }
}
