package org.ryokin.application.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.common.Dates;

class RehearsalTest {
    private static final long CENTURY_MILLIS = 3_155_760_000_000L;
    private static final Instant SET_AT = Instant.parse("2026-04-01T03:00:00.125Z");
    private static final Rehearsal REHEARSAL = new Rehearsal(LocalDate.of(2024, 12, 10), SET_AT);

    @Test
    void itsStoredFormNeverChanges() {
        assertThat(REHEARSAL.stored()).isEqualTo("2024-12-10 2026-04-01T03:00:00.125Z");
        assertThat(Rehearsal.parse("2024-12-10 2026-04-01T03:00:00.125Z")).isEqualTo(REHEARSAL);
    }

    @Test
    void itsTimeStartsAtNineInJapanAndSlows() {
        assertThat(after(Duration.ZERO)).isEqualTo("2024-12-10T09:00");
        assertThat(after(Duration.ofHours(1))).isEqualTo("2024-12-10T09:56:15");
        assertThat(after(Duration.ofDays(1))).startsWith("2024-12-10T18:13");
        assertThat(after(Duration.ofDays(30))).startsWith("2024-12-10T23:41");
    }

    @Property(seed = "1")
    void itsTimeNeverFallsAndItsDayIsTheSameInJapanAndInUtc(
            @ForAll @LongRange(min = -CENTURY_MILLIS, max = CENTURY_MILLIS) long elapsed,
            @ForAll @LongRange(max = CENTURY_MILLIS) long more) {
        Instant time = REHEARSAL.timeAt(SET_AT.plusMillis(elapsed));
        assertThat(REHEARSAL.timeAt(SET_AT.plusMillis(elapsed + more))).isAfterOrEqualTo(time);
        assertThat(LocalDate.ofInstant(time, Dates.JST))
                .isEqualTo(LocalDate.ofInstant(time, ZoneOffset.UTC))
                .isEqualTo(REHEARSAL.today());
    }

    private static String after(Duration elapsed) {
        return REHEARSAL
                .timeAt(SET_AT.plus(elapsed))
                .atOffset(Dates.JST)
                .toLocalDateTime()
                .toString();
    }
}
