package org.ryokin.domain.amount;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ryokin.domain.common.Refusal;

class ExactTest {

    @Test
    void sharesAndRatesLoseNothing() {
        assertThat(new DayShare(10, 30).of(Exact.of(858))).isEqualTo(Exact.of(286));
        assertThat(Exact.of(45).times(Exact.parse("1.40")).whole(RoundingMode.FLOOR))
                .isEqualTo(Exact.of(63));
    }

    @ParameterizedTest
    @CsvSource({
        "HALF_UP, 1, 2.5, 3",
        "HALF_UP, 1, 2.4999, 2",
        "HALF_UP, 0.01, -0.005, -0.01",
        "HALF_UP, 100, 47050, 47100",
        "FLOOR, 1, -0.1, -1",
        "DOWN, 1, -0.9, 0",
        "UP, 10, 11, 20"
    })
    void roundsAsNamed(Rounding.Mode mode, String step, String value, String expected) {
        assertThat(new Rounding(mode, Exact.parse(step)).apply(Exact.parse(value)))
                .isEqualTo(Exact.parse(expected));
    }

    @Test
    void printsAsADecimalOnlyWhereThatIsExact() {
        assertThat(Exact.parse("３４４０．８０")).hasToString("3440.8");
        assertThat(Exact.of(1, 1024)).hasToString("0.0009765625");
        assertThat(Exact.of(110_000, 62)).hasToString("55000/31");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1,234", "NaN", "1e999999999", "1e99", "0x10", "1.2.3", "123456789012345678901"})
    void refusesWhatIsNoPlainNumber(String text) {
        assertThatThrownBy(() -> Exact.parse(text)).isInstanceOf(Refusal.class);
    }

    @Property(seed = "1", tries = 2000)
    void agreesWithBigDecimalEvenPastOverflow(@ForAll long a, @ForAll long b, @ForAll @IntRange(max = 18) int scale) {
        BigDecimal x = BigDecimal.valueOf(a, scale);
        BigDecimal y = BigDecimal.valueOf(b, 2);
        assertThat(Exact.of(x).plus(Exact.of(y)).decimal().orElseThrow()).isEqualByComparingTo(x.add(y));
        assertThat(Exact.of(x).minus(Exact.of(y)).decimal().orElseThrow()).isEqualByComparingTo(x.subtract(y));
        assertThat(Exact.of(x).times(Exact.of(y)).decimal().orElseThrow()).isEqualByComparingTo(x.multiply(y));
        assertThat(Integer.signum(Exact.of(x).compareTo(Exact.of(y)))).isEqualTo(x.compareTo(y));
        for (RoundingMode mode :
                List.of(RoundingMode.HALF_UP, RoundingMode.FLOOR, RoundingMode.DOWN, RoundingMode.UP)) {
            assertThat(Exact.of(x).whole(mode).toLong())
                    .isEqualTo(x.setScale(0, mode).longValueExact());
        }
        if (b != 0) {
            Exact back = Exact.of(x).dividedBy(Exact.of(y)).times(Exact.of(y));
            assertThat(back).isEqualTo(Exact.of(x)).hasSameHashCodeAs(Exact.of(x));
        }
    }

    @Property(seed = "2", tries = 2000)
    void aSmallFractionPrintsAndHashesAsItsLargeTwinDoes(
            @ForAll @IntRange(min = -99_999, max = 99_999) int top, @ForAll @IntRange(min = 1, max = 2000) int bottom) {
        Exact small = Exact.of(top, bottom);
        Exact large = Exact.parseFraction(top + "0".repeat(25) + "/" + bottom + "0".repeat(25));
        assertThat(small.decimal()).isEqualTo(large.decimal());
        assertThat(small).isEqualTo(large).hasSameHashCodeAs(large);
    }
}
