package org.ryokin.csv.files;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ryokin.csv.table.DateCells;
import org.ryokin.csv.table.DateOrder;
import org.ryokin.domain.common.Refusal;

/** The values in one column of a file, and what they look like. */
record ColumnSample(int index, String header, Set<String> values) {
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/.](\\d{1,2})[-/.]\\d{4}.*");

    /** Whether the column has values, and the reader accepts nearly all of them. */
    boolean reads(Function<String, ?> reader) {
        return !values.isEmpty()
                && values.stream().filter(value -> accepts(reader, value)).count() * 10 >= values.size() * 9L;
    }

    /** Whether the values are dates, in any order of day and month. */
    boolean hasDates() {
        return values.stream().noneMatch(value -> value.matches("\\d{5}"))
                && Arrays.stream(DateOrder.values()).anyMatch(order -> reads(new DateCells(order)::moment));
    }

    boolean hasTimes() {
        return values.stream().anyMatch(value -> value.contains(":30"));
    }

    boolean needsDateOrder() {
        return values.stream().anyMatch(value -> YEAR_LAST.matcher(value).matches());
    }

    /** The orders of day and month that the values prove: 25/04/2024 can only have its day first. */
    Stream<DateOrder> provenOrders() {
        return values.stream()
                .map(YEAR_LAST::matcher)
                .filter(Matcher::matches)
                .flatMap(date -> Integer.parseInt(date.group(1)) > 12
                        ? Stream.of(DateOrder.DAY_FIRST)
                        : Integer.parseInt(date.group(2)) > 12 ? Stream.of(DateOrder.MONTH_FIRST) : Stream.empty());
    }

    static boolean accepts(Function<String, ?> reader, String value) {
        try {
            return reader.apply(value) != null;
        } catch (Refusal refusal) {
            return false;
        }
    }
}
