package org.ryokin.csv.table;

import java.util.List;

/** Something that a table can have a column for: our name for it, and the other headers that mean it, best first. */
public record Column(String name, List<String> aliases) {

    public static Column of(String name, String... aliases) {
        return new Column(name, List.of(aliases));
    }
}
