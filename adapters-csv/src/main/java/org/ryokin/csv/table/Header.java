package org.ryokin.csv.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** A row taken as a header. Columns are found by our names, their aliases or the mapping, in any order, case or width. */
public final class Header {
    private static final Pattern NOISE = Pattern.compile("[\\s_\"'・]");
    private static final Pattern UNIT = Pattern.compile("(.+?)[(\\[]([^()\\[\\]]+)[)\\]]");
    private static final Pattern KNOWN_UNIT =
            Pattern.compile("k?wh(/hh)?|kva|a|アンペア|円|円/(kwh|kl|t)|税込|円,?税込|yen|日|22桁|y+/?m+(/?d+)?");

    private final Row row;
    private final Mapping mapping;
    private final List<String> keys = new ArrayList<>();
    private final List<String> units = new ArrayList<>();
    private final Map<String, Integer> found = new HashMap<>();

    Header(Row row, Mapping mapping) {
        this.row = row;
        this.mapping = mapping;
        for (String cell : row.cells()) {
            String key = key(cell);
            Matcher unit = UNIT.matcher(key.length() > 100 ? "" : key);
            boolean known = unit.matches() && KNOWN_UNIT.matcher(unit.group(2)).matches();
            keys.add(known ? unit.group(1) : key);
            units.add(known ? unit.group(2).replace("/hh", "") : "");
        }
    }

    /** Normalises a header's name, so that case and character width do not matter when names are compared. */
    public static String key(String name) {
        String key = NOISE.matcher(Units.plain(name)).replaceAll("");
        return key.isEmpty() || Character.isDigit(key.charAt(0))
                ? key
                : key.replace("-", "").replace(".", "");
    }

    /** The normalised name of each column, without any unit in brackets. */
    public List<String> keys() {
        return Collections.unmodifiableList(keys);
    }

    /** A column's index, or -1 if it is absent. Refuses a name that two columns share. */
    public int indexOf(Column column) {
        Integer known = found.get(column.name());
        if (known == null) {
            known = search(column);
            found.put(column.name(), known);
        }
        return known;
    }

    /** Whether there is such a column, or a fixed value for it. */
    public boolean has(Column column) {
        return indexOf(column) >= 0 || mapping.fixed().containsKey(column.name());
    }

    /** The unit of a column's bare numbers, in lower case: the mapping's, or the header's, or none. */
    public String unit(Column column) {
        return Header.key(mapping.units().getOrDefault(column.name(), unitAt(indexOf(column))));
    }

    public String unitAt(int index) {
        return index < 0 ? "" : units.get(index);
    }

    /** A column's name as written. */
    public String name(int index) {
        return row.cell(index).strip();
    }

    public Mapping mapping() {
        return mapping;
    }

    public Row row() {
        return row;
    }

    public Refusal twice(int index) {
        return Problem.of(
                        ErrorCode.INVALID_FILE,
                        "列 {0} が2つあります。1つにしてください。",
                        "Two columns are named {0}. Keep one.",
                        Typed.quote(name(index)))
                .with("line", row.line())
                .refusal();
    }

    /** Whether a cell holds only a unit, with or without brackets. */
    static boolean isUnit(String cell) {
        return KNOWN_UNIT.matcher(key(cell).replaceAll("[()\\[\\]]", "")).matches();
    }

    /** The indexes of those of some columns that are here. */
    BitSet placesOf(List<Column> columns) {
        BitSet places = new BitSet();
        for (Column column : columns) {
            try {
                IntStream.of(indexOf(column)).filter(index -> index >= 0).forEach(places::set);
            } catch (Refusal namedTwice) {
                // It is refused when the column is read, if it ever is.
            }
        }
        return places;
    }

    /** The columns that the mapping names and the row lacks. */
    List<String> lackingOfMapping() {
        return mapping.columns().values().stream()
                .filter(name -> row.cells().stream().noneMatch(cell -> key(cell).equals(key(name))))
                .toList();
    }

    private int search(Column column) {
        String mapped = mapping.columns().get(column.name());
        if (mapped != null) {
            return only(
                    IntStream.range(0, keys.size()).filter(i -> key(row.cell(i)).equals(key(mapped))));
        }
        // A header that the mapping assigns to one column is not matched as another column's alias.
        Set<String> taken = mapping.columns().values().stream().map(Header::key).collect(Collectors.toSet());
        for (String name : Stream.concat(Stream.of(column.name()), column.aliases().stream())
                .map(Header::key)
                .toList()) {
            int index = only(IntStream.range(0, keys.size())
                    .filter(i -> (keys.get(i).equals(name) || (keys.get(i) + "(" + units.get(i) + ")").equals(name))
                            && !taken.contains(key(row.cell(i)))));
            if (index >= 0) {
                return index;
            }
        }
        return -1;
    }

    private int only(IntStream matching) {
        int[] all = matching.toArray();
        if (all.length > 1) {
            throw twice(all[0]);
        }
        return all.length == 0 ? -1 : all[0];
    }
}
