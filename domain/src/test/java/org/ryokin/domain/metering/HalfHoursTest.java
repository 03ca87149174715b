package org.ryokin.domain.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.common.Days;

class HalfHoursTest {
    private static final Days DAYS = new Days(LocalDate.of(2024, 2, 28), LocalDate.of(2024, 3, 1));

    @Test
    void namesEachGap() {
        int[] wh = new int[96];
        wh[27] = HalfHours.MISSING;
        wh[47] = HalfHours.MISSING;
        wh[48] = HalfHours.MISSING;
        assertThatThrownBy(() -> HalfHours.of(DAYS, wh).requireComplete(DAYS))
                .hasMessageContaining(
                        "3 half hour(s): 2024-02-28 13:30 to 2024-02-28 14:00, 2024-02-28 23:30 to 2024-02-29 00:30.");
    }

    @Test
    void daysOutsideTheReadingsAreGapsToo() {
        Days wider = new Days(LocalDate.of(2024, 2, 27), LocalDate.of(2024, 3, 2));
        assertThatThrownBy(() -> HalfHours.of(DAYS, new int[96]).requireComplete(wider))
                .hasMessageContaining("2024-02-27 00:00 to 2024-02-28 00:00, 2024-03-01 00:00 to 2024-03-02 00:00");
    }

    @Test
    void keepsItsOwnCopy() {
        int[] wh = new int[96];
        HalfHours readings = HalfHours.of(DAYS, wh);
        wh[0] = 5;
        assertThat(readings.wh(0)).isZero();
    }
}
