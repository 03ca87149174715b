package org.ryokin.csv.metering;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/**
 * Follows a table's times where they name the ends of half hours. An end of 0:00 is the start of its date in some files,
 * and 24:00 of that date in others. The rows before it tell which.
 */
final class EndTimes {
    private static final Duration NEAR = Duration.ofHours(2);

    private LocalDateTime last = LocalDateTime.MIN;
    private LocalDateTime lastButOne = LocalDateTime.MIN;

    /** Whether 0:00 has been seen to close its date. Null until a row has shown it. */
    private @Nullable Boolean closesDate;

    /** The end that is meant by a date and a time in separate columns. */
    LocalDateTime besideDate(LocalDateTime written, boolean zeroHours) {
        if (!zeroHours) {
            return seen(written);
        }
        boolean closes = isNearLast(written.plusDays(1));
        if (closes || isNearLast(written)) {
            if (closesDate != null && closesDate != closes) {
                throw ambiguous(written);
            }
            closesDate = closes;
        }
        if (closesDate == null) {
            throw ambiguous(written);
        }
        return closesDate ? written.plusDays(1) : written;
    }

    /** A date and time in one cell is taken as written, unless its 0:00 follows 23:00 and 23:30 of the same date. */
    LocalDateTime stamped(LocalDateTime written, boolean twentyFour) {
        if (!twentyFour
                && written.toLocalTime().equals(LocalTime.MIDNIGHT)
                && last.equals(written.plusHours(23).plusMinutes(30))
                && lastButOne.equals(written.plusHours(23))) {
            throw ambiguous(written);
        }
        return seen(written);
    }

    private boolean isNearLast(LocalDateTime moment) {
        return !last.isBefore(moment.minus(NEAR)) && !last.isAfter(moment.plus(NEAR));
    }

    private LocalDateTime seen(LocalDateTime end) {
        if (!end.equals(last)) {
            lastButOne = last;
            last = end;
        }
        return end;
    }

    private static Refusal ambiguous(LocalDateTime written) {
        return Refusal.of(
                ErrorCode.AMBIGUOUS_INPUT,
                "終了時刻 {0} 0:00 が、その日の終わりか前日の終わりか分かりません。終わる日の日付と 24:00 で書いてください。",
                "An end of 0:00 on {0} could close that day or the day before. Write 24:00, with the date of the day that it closes.",
                written.toLocalDate());
    }
}
