package org.ryokin.domain.contract;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.supply.Area;
import org.ryokin.domain.tariff.Catalog;

/**
 * A grid operator's reading dates for one schedule code (検針日程), and how a contract takes them into its own schedule.
 * A date that a contract lists for itself, unlike the table's, outranks the table.
 *
 * @param dates by bill month
 */
@Internal
public record ReadingCalendar(Area area, String code, NavigableMap<YearMonth, LocalDate> dates) {
    private static final int FEWEST_DAYS = 15;
    private static final int MOST_DAYS = 45;
    /** A supplied day is in a period whose dates belong to months at most this far from it. */
    private static final int DRIFT_MONTHS = 2;

    public ReadingCalendar {
        dates = Collections.unmodifiableNavigableMap(new TreeMap<>(dates));
    }

    /** A code as tables hold it. Spreadsheets drop leading zeros, so 1, 01 and 001 are one code. */
    public static String key(String code) {
        String plain = Typed.plain(code).toUpperCase(Locale.ROOT);
        return plain.matches("\\d+") ? ("00" + plain).replaceFirst("^0*(?=\\d{2})", "") : plain;
    }

    /** The calendar with some dates added or corrected. */
    public ReadingCalendar with(Map<YearMonth, LocalDate> more) {
        NavigableMap<YearMonth, LocalDate> all = new TreeMap<>(dates);
        all.putAll(more);
        return new ReadingCalendar(area, code, all);
    }

    /** Why a month's date must be a slip, if it must. */
    public Optional<Problem> faultIn(YearMonth month) {
        LocalDate date = requireNonNull(dates.get(month));
        if (Math.abs(ChronoUnit.MONTHS.between(month, YearMonth.from(date))) > 1) {
            return Optional.of(Problem.of(
                    ErrorCode.INVALID_VALUE,
                    "{0}分の検針日 {1} は、その月にも前後の月にもありません。年と月を確認してください。",
                    "The reading date {1} is neither in {0} nor next to it. Check the year and the month.",
                    month,
                    date));
        }
        for (int step : List.of(-1, 1)) {
            LocalDate neighbour = dates.get(month.plusMonths(step));
            long days = neighbour == null ? FEWEST_DAYS : step * ChronoUnit.DAYS.between(date, neighbour);
            if (days < FEWEST_DAYS || days > MOST_DAYS) {
                return Optional.of(Problem.of(
                        ErrorCode.INVALID_VALUE,
                        "日程 {0} の{1}分（{2}）と{3}分（{4}）の間隔が {5}〜{6} 日ではありません。誤っている日付を直してください。",
                        "Code {0} is read on {2} for {1}, and on {4} for {3}, which is not {5} to {6} days apart. Mend the date that is wrong.",
                        code,
                        month,
                        date,
                        month.plusMonths(step),
                        requireNonNull(neighbour),
                        FEWEST_DAYS,
                        MOST_DAYS));
            }
        }
        return Optional.empty();
    }

    /**
     * A contract that has just named this code. It loses its usual day, so that a month which the table lacks is never
     * guessed. The months before the table's first, and those that are billed, keep the dates that they had.
     *
     * @param former the dates of the code that it had until now
     * @param lastBilled its last month with a live bill
     */
    public Contract namedBy(
            Contract contract, Map<YearMonth, LocalDate> former, @Nullable YearMonth lastBilled, Catalog catalog) {
        YearMonth beforeTable = dates.firstKey().minusMonths(1);
        YearMonth kept = lastBilled != null && lastBilled.isAfter(beforeTable) ? lastBilled : beforeTable;
        NavigableMap<YearMonth, LocalDate> own =
                new TreeMap<>(contract.schedule().dates());
        own.tailMap(kept, false).entrySet().removeAll(former.entrySet());
        Stream.iterate(
                        firstMonth(contract),
                        month -> !month.isAfter(kept) && concerns(contract, month),
                        month -> month.plusMonths(1))
                .forEach(month -> contract.schedule().dateFor(month).ifPresent(date -> own.put(month, date)));
        return filled(contract, own, catalog);
    }

    /** A contract on this code, with the months that it lacks, and with each date that it took from {@code former} corrected. */
    public Contract followedBy(Contract contract, Map<YearMonth, LocalDate> former, Catalog catalog) {
        NavigableMap<YearMonth, LocalDate> own =
                new TreeMap<>(contract.schedule().dates());
        own.replaceAll((month, date) -> date.equals(former.get(month)) ? dates.getOrDefault(month, date) : date);
        return filled(contract, own, catalog);
    }

    private Contract filled(Contract contract, NavigableMap<YearMonth, LocalDate> own, Catalog catalog) {
        dates.forEach((month, date) -> {
            if (concerns(contract, month)) {
                own.putIfAbsent(month, date);
            }
        });
        ReadingSchedule schedule = new ReadingSchedule(null, Collections.emptyNavigableMap(), own, true);
        return schedule.equals(contract.schedule()) ? contract : contract.rescheduled(schedule, catalog);
    }

    private static YearMonth firstMonth(Contract contract) {
        return YearMonth.from(contract.start()).minusMonths(DRIFT_MONTHS);
    }

    private static boolean concerns(Contract contract, YearMonth month) {
        LocalDate end = contract.supply().end();
        return !month.isBefore(firstMonth(contract))
                && (end == null || !month.isAfter(YearMonth.from(end).plusMonths(DRIFT_MONTHS)));
    }
}
