package org.ryokin.domain.common;

import java.time.LocalDate;
import java.util.Optional;

/** A run of Japanese calendar days, from {@code from} up to the day before {@code to}. Never empty. */
public record Days(LocalDate from, LocalDate to) {

    public Days {
        if (!from.isBefore(to)) {
            throw Refusal.of(
                    ErrorCode.INVALID_PERIOD,
                    "期間の終わり {1} が始まり {0} より後ではありません。to には次の検針日を指定してください。",
                    "The period's end {1} is not after its start {0}. Give the next reading date as the end.",
                    from,
                    to);
        }
    }

    public int count() {
        return offsetOf(to);
    }

    /** How many days after the first one a day is. */
    public int offsetOf(LocalDate day) {
        return Math.toIntExact(day.toEpochDay() - from.toEpochDay());
    }

    public LocalDate last() {
        return to.minusDays(1);
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(from) && day.isBefore(to);
    }

    /** The days that both runs have, if any. */
    public Optional<Days> overlap(Days other) {
        LocalDate start = from.isAfter(other.from) ? from : other.from;
        LocalDate end = to.isBefore(other.to) ? to : other.to;
        return start.isBefore(end) ? Optional.of(new Days(start, end)) : Optional.empty();
    }

    /** The shortest run that has all the days of both. */
    public Days spanning(Days other) {
        return new Days(from.isBefore(other.from) ? from : other.from, to.isAfter(other.to) ? to : other.to);
    }

    /** The first and last day, as a bill prints them. */
    public Text text() {
        return Text.of("{0}〜{1}", "{0} to {1}", from, last());
    }
}
