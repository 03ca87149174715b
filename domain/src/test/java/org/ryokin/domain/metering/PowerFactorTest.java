package org.ryokin.domain.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.supply.SupplyPoint;

class PowerFactorTest {
    private static final Days MAY = days("2026-05-01", "2026-06-01");

    /** 99.5% lies between 100.37 and 100.38 kvarh for 1,000 kWh. */
    @ParameterizedTest
    @CsvSource({
        "4000, 3000, 80",
        "1000, 100.37, 100",
        "1000, 100.38, 99",
        "1000, -900, 100",
        "0, 50, 85",
        "300000000, 300000000, 71"
    })
    void registersGiveAWholePercentage(String active, String reactive, int percent) {
        assertThat(PowerFactor.Value.of(null, Exact.parse(active), Exact.parse(reactive))
                        .percent())
                .isEqualTo(percent);
    }

    @Test
    void aPercentageMustAgreeWithItsRegisters() {
        assertThatThrownBy(() -> PowerFactor.Value.of(81, Exact.of(4), Exact.of(3)))
                .hasMessageContaining("not the 80%");
        assertThatThrownBy(() -> PowerFactor.Value.of(null, Exact.of(4), null)).hasMessageContaining("both");
    }

    @Test
    void aLowerOrRepeatedRevisionUndoesNothing() {
        List<PowerFactor> held = List.of(measured(MAY, 1, 90), measured(MAY, Block.UNNUMBERED, 95));
        assertThat(measured(MAY, 0, 80).changes(held, MAY)).isFalse();
        assertThat(measured(MAY, 1, 90).changes(held, MAY)).isFalse();
        assertThat(measured(MAY, Block.UNNUMBERED, 95).changes(held, MAY)).isFalse();
        assertThat(measured(MAY, 2, 90).changes(held, MAY)).isTrue();
        assertThat(measured(MAY, Block.UNNUMBERED, 90).changes(held, MAY)).isTrue();
    }

    @Test
    void itStaysWithItsPeriodAndItsCustomer() {
        PowerFactor whole = measured(MAY, 0, 90);
        Days shorter = days("2026-05-01", "2026-05-29");
        Days next = days("2026-05-29", "2026-07-01");
        assertThat(PowerFactor.standing(List.of(whole), shorter, shorter)).contains(whole);
        assertThat(PowerFactor.standing(List.of(whole), next, next)).isEmpty();

        PowerFactor leaver = measured(days("2026-05-01", "2026-05-11"), 0, 80);
        PowerFactor comer = measured(days("2026-05-11", "2026-06-01"), 0, 99);
        assertThat(PowerFactor.standing(List.of(leaver, comer), MAY, leaver.days()))
                .contains(leaver);
    }

    private static PowerFactor measured(Days days, int revision, int percent) {
        return new PowerFactor(
                0,
                new SupplyPoint("0110000000000000000001"),
                days,
                revision,
                PowerFactor.Value.of(percent, null, null));
    }

    private static Days days(String from, String to) {
        return new Days(LocalDate.parse(from), LocalDate.parse(to));
    }
}
