package org.ryokin.application.codec;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.SupplyPoint;

/** How single values are spelt in stored text. A spelling never changes, whatever becomes of the way that it is shown. */
@Internal
public final class Spelling {
    private static final Map<Coded, String> CODES = new ConcurrentHashMap<>();

    /** All that one transaction writes bears the same moment, so the last one spelt is kept. */
    private static volatile Moment last = new Moment(Instant.EPOCH);

    private record Moment(Instant at, String text) {
        Moment(Instant at) {
            this(at, DateTimeFormatter.ISO_INSTANT.format(at));
        }
    }

    private Spelling() {}

    /** Spells a string, code, day, month, moment, decimal, supply point, capacity or price series. */
    public static String of(Object value) {
        if (value instanceof String text) {
            return text;
        } else if (value instanceof LocalDate day) {
            return day(day);
        } else if (value instanceof YearMonth month) {
            return month(month.getYear(), month.getMonthValue()).toString();
        } else if (value instanceof Instant moment) {
            return moment(moment);
        } else if (value instanceof Exact number) {
            return number.decimal().map(BigDecimal::toPlainString).orElseGet(number::toFraction);
        } else if (value instanceof SupplyPoint point) {
            return point.number();
        } else if (value instanceof Series series) {
            return series.id().isEmpty() ? series.kind().code() : series.kind().code() + ":" + series.id();
        } else if (value instanceof Capacity.Stated stated) {
            return of(stated.amount()) + symbol(stated.measure());
        } else if (value instanceof Capacity.MainBreaker breaker) {
            return "breaker:" + breaker.amperes() + "A:" + breaker.wiring().code();
        } else if (value instanceof Coded coded) {
            return coded instanceof Enum<?> ? CODES.computeIfAbsent(coded, Coded::code) : coded.code();
        }
        throw new IllegalArgumentException(
                "There is no stored spelling of a " + value.getClass().getName());
    }

    /** Whole numbers as {@code [1, 2, 3]}. */
    public static String numbers(List<? extends Number> numbers) {
        StringBuilder text = new StringBuilder("[");
        for (Number number : numbers) {
            text.append(text.length() > 1 ? ", " : "").append(number.longValue());
        }
        return text.append(']').toString();
    }

    /** A day of the year as {@code --12-27}. */
    public static String dayOfYear(MonthDay day) {
        return "--" + padded(day.getMonthValue(), 2) + "-" + padded(day.getDayOfMonth(), 2);
    }

    private static String symbol(Capacity.Measure measure) {
        return switch (measure) {
            case AMPERES -> "A";
            case KVA -> "kVA";
            case KW -> "kW";
        };
    }

    private static String moment(Instant at) {
        Moment moment = last;
        if (!moment.at.equals(at)) {
            moment = new Moment(at);
            last = moment;
        }
        return moment.text;
    }

    private static String day(LocalDate day) {
        StringBuilder text = month(day.getYear(), day.getMonthValue());
        return text.append(day.getDayOfMonth() < 10 ? "-0" : "-")
                .append(day.getDayOfMonth())
                .toString();
    }

    private static StringBuilder month(int year, int month) {
        return new StringBuilder(padded(year, 4))
                .append(month < 10 ? "-0" : "-")
                .append(month);
    }

    private static String padded(int number, int width) {
        String digits = Integer.toString(number);
        return digits.length() >= width ? digits : "0".repeat(width - digits.length()) + digits;
    }
}
