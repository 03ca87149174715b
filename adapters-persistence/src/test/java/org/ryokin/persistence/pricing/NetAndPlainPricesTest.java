package org.ryokin.persistence.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.testing.TestPlatform;

/** In March 2026 the subsidy is 4.50 yen, and the shipped trade prices give Tokyo a plain unit price of -7.59. */
class NetAndPlainPricesTest {
    private static final YearMonth MARCH = YearMonth.of(2026, 3);
    private static final Price NET = price("net-unit-price:tokyo-capped", "-12.09", Price.Status.PUBLISHED);
    private static final Price PLAIN = price("unit-price:tokyo-capped", "-7.59", Price.Status.PUBLISHED);

    private final TestPlatform process = new TestPlatform();

    @AfterEach
    void close() {
        process.close();
    }

    @Test
    void theOneRecordedLastStandsAndAFileOfBothCanBeLoadedTwice() {
        assertThat(warningsOf(NET)).isEmpty();
        assertThat(warningsOf(PLAIN)).containsExactly(ErrorCode.PRICE_REPLACED);
        assertThat(standing()).containsExactly(PLAIN);
        assertThatThrownBy(() -> warningsOf(price("net-unit-price:tokyo-capped", "-12", Price.Status.ESTIMATED)))
                .hasMessageContaining("an estimate cannot replace it");

        for (int time = 0; time < 2; time++) {
            assertThat(warningsOf(NET, PLAIN)).isEmpty();
            assertThat(standing()).containsExactly(NET);
        }
    }

    @Test
    void aPriceOfTheOtherKindIsNoticedEitherWay() {
        assertThat(warningsOf(price("net-unit-price:tokyo-capped", "-7.59", Price.Status.PUBLISHED)))
                .containsExactly(ErrorCode.PRICE_LOOKS_PLAIN);
        // Kansai's 15 covered kWh pay 33.66 yen, which is -33.84 with the subsidy off.
        assertThat(warningsOf(price("covered-price:kansai-capped", "-33.84", Price.Status.PUBLISHED)))
                .containsExactly(ErrorCode.PRICE_LOOKS_NET);
        assertThat(warningsOf(price("covered-price:kansai-capped", "33.66", Price.Status.PUBLISHED)))
                .isEmpty();
    }

    private List<ErrorCode> warningsOf(Price... prices) {
        return process.platform.prices().record(List.of(prices), TestPlatform.AUTHOR).warnings().stream()
                .map(Problem::code)
                .toList();
    }

    private List<Price> standing() {
        return process.platform.prices().inForce().in(MARCH).stream()
                .filter(price -> price.series().id().equals("tokyo-capped"))
                .toList();
    }

    private static Price price(String series, String yen, Price.Status status) {
        return new Price(Series.parse(series), MARCH, Exact.parse(yen), status, Text.of("Made up"));
    }
}
