package org.ryokin.csv.table;

import java.util.List;

/**
 * A column that a table may have: our name for it, and the other headers that mean the same, in order of preference.
 */
public record Column(String name, List<String> aliases) {

    public static Column of(String name, String... aliases) {
        return new Column(name, List.of(aliases));
    }
}
