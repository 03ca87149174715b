package org.ryokin.csv.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Predicate;
import org.ryokin.domain.common.Text;

/**
 * A kind of table.
 *
 * @param columns all that it can have
 * @param isHeader whether a row is its header
 * @param expected the columns needed, in words, for when no row is
 */
public record Layout(List<Column> columns, Predicate<Header> isHeader, Text expected) {

    /** A table whose header is the first row with all of some columns. */
    public static Layout needing(List<Column> needed, List<Column> all) {
        return new Layout(
                all,
                header -> needed.stream().allMatch(header::has),
                Text.of(needed.stream().map(Column::name).collect(joining(","))));
    }
}
