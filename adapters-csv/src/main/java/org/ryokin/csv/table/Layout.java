package org.ryokin.csv.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Predicate;
import org.ryokin.domain.common.Text;

/**
 * A kind of table.
 *
 * @param columns every column that it may have
 * @param isHeader whether a row is its header
 * @param expected describes the required columns, for the refusal when no header is found
 */
public record Layout(List<Column> columns, Predicate<Header> isHeader, Text expected) {

    /** A layout whose header is the first row that has all the {@code needed} columns. */
    public static Layout needing(List<Column> needed, List<Column> all) {
        return new Layout(
                all,
                header -> needed.stream().allMatch(header::has),
                Text.of(needed.stream().map(Column::name).collect(joining(","))));
    }
}
