package org.ryokin.domain.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/**
 * When a meter is read for each bill month. Every date is worked out from its own month, never from the one before,
 * so days 29 to 31 fall back to a short month's last day and do not drift.
 *
 * @param day the usual day of the month; null where only the listed dates are known
 * @param laterDays a different usual day, from a bill month on
 * @param dates the reading dates of particular bill months, which outrank the usual day
 * @param awaitsCalendar whether it gives no period yet, as is allowed where a schedule code will bring the dates
 */
public record ReadingSchedule(
        @Nullable Integer day,
        NavigableMap<YearMonth, Integer> laterDays,
        NavigableMap<YearMonth, LocalDate> dates,
        @Internal boolean awaitsCalendar) {

    public ReadingSchedule(
            @Nullable Integer day,
            NavigableMap<YearMonth, Integer> laterDays,
            NavigableMap<YearMonth, LocalDate> dates) {
        this(day, laterDays, dates, false);
    }

    public ReadingSchedule {
        laterDays = Collections.unmodifiableNavigableMap(new TreeMap<>(laterDays));
        dates = Collections.unmodifiableNavigableMap(new TreeMap<>(dates));
        boolean bare = day == null && laterDays.isEmpty() && dates.size() < 2;
        if (bare && !awaitsCalendar) {
            throw invalid(
                    "検針日（1〜31）か、2か月分以上の検針日程が必要です。",
                    "A reading day (1 to 31), or the reading dates of at least two months, are needed.");
        }
        awaitsCalendar = bare;
        for (Integer each : Stream.concat(Stream.ofNullable(day), laterDays.values().stream())
                .toList()) {
            if (each < 1 || each > 31) {
                throw invalid("検針日は 1〜31 です（指定: {0}）。", "A reading day is from 1 to 31, not {0}.", each);
            }
        }
        for (Map.Entry<YearMonth, LocalDate> listed : dates.entrySet()) {
            YearMonth month = listed.getKey();
            LocalDate date = listed.getValue();
            LocalDate before = find(day, laterDays, dates, month.minusMonths(1));
            LocalDate after = find(day, laterDays, dates, month.plusMonths(1));
            if (Math.abs(ChronoUnit.MONTHS.between(month, YearMonth.from(date))) > 1
                    || (before != null && !before.isBefore(date))
                    || (after != null && !after.isAfter(date))) {
                throw invalid(
                        "{0}分の検針日 {1} は、その月か前後の月にあり、前月分と翌月分の検針日の間でなければなりません。",
                        "The reading date {1} for {0} must be in or next to that month, and between its neighbours' dates.",
                        month,
                        date);
            }
        }
    }

    public static ReadingSchedule onDay(int day) {
        return new ReadingSchedule(day, Collections.emptyNavigableMap(), Collections.emptyNavigableMap());
    }

    /** The date that closes a bill month, if it is known. */
    public Optional<LocalDate> dateFor(YearMonth month) {
        return Optional.ofNullable(find(day, laterDays, dates, month));
    }

    /** A bill month's period. Refuses where either of its dates is not known. */
    public ReadingPeriod period(YearMonth month) {
        return new ReadingPeriod(new Days(known(month.minusMonths(1)), known(month)), month);
    }

    /** The first reading date after a day. Refuses where the schedule does not reach it. */
    public LocalDate nextAfter(LocalDate after) {
        return firstAfter(after).orElseThrow(() -> unknown(YearMonth.from(after).plusMonths(1)));
    }

    Optional<LocalDate> firstAfter(LocalDate after) {
        return Stream.iterate(YearMonth.from(after).minusMonths(1), each -> each.plusMonths(1))
                .limit(4)
                .filter(each -> dateFor(each).filter(after::isBefore).isPresent())
                .findFirst()
                // After a gap in the listed dates, an earlier reading may have been missed.
                .filter(each -> dateFor(each.minusMonths(1)).isPresent() || dates.lowerKey(each) == null)
                .flatMap(this::dateFor);
    }

    private LocalDate known(YearMonth month) {
        return dateFor(month).orElseThrow(() -> unknown(month));
    }

    private static @Nullable LocalDate find(
            @Nullable Integer day,
            NavigableMap<YearMonth, Integer> laterDays,
            Map<YearMonth, LocalDate> dates,
            YearMonth month) {
        Map.Entry<YearMonth, Integer> later = laterDays.floorEntry(month);
        Integer usual = later == null ? day : later.getValue();
        return dates.getOrDefault(month, usual == null ? null : month.atDay(Math.min(usual, month.lengthOfMonth())));
    }

    private static Refusal unknown(YearMonth month) {
        return Refusal.of(
                ErrorCode.NO_READING_DATE,
                "{0}分の検針日が検針日程にありません。追加してください。日程コードのある契約では、その月の検針日程表を import calendar で取り込みます。",
                "The reading schedule has no date for {0}. Add it; for a contract with a schedule code, load that month with import calendar.",
                month);
    }

    private static Refusal invalid(String ja, String en, Object... values) {
        return Refusal.of(ErrorCode.INVALID_VALUE, ja, en, values);
    }
}
