package org.ryokin.csv.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** A table's column names, matched whatever their order, case, width or spacing. */
public final class Header {
    private static final Pattern NOISE = Pattern.compile("[\\s_\"']|[(\\[]kwh(/hh)?[)\\]]$");

    private final Row row;
    private final List<String> keys;

    Header(Row row) {
        this.row = row;
        this.keys = row.cells().stream().map(Header::key).toList();
    }

    /** A name as it is compared. */
    public static String key(String name) {
        String key = NOISE.matcher(Typed.plain(name).toLowerCase(Locale.ROOT)).replaceAll("");
        return key.isEmpty() || Character.isDigit(key.charAt(0)) ? key : key.replace("-", "");
    }

    public List<String> keys() {
        return keys;
    }

    /** The column with the first of these names that the table has, or -1. Refuses a name that two columns share. */
    public int column(List<String> names) {
        for (String name : names) {
            int column = keys.indexOf(key(name));
            if (column >= 0) {
                if (keys.lastIndexOf(key(name)) != column) {
                    throw twice(column);
                }
                return column;
            }
        }
        return -1;
    }

    /** A column's name as written. */
    public String name(int column) {
        return row.cell(column).strip();
    }

    public Refusal twice(int column) {
        return Problem.of(
                        ErrorCode.INVALID_FILE,
                        "列 {0} が2つあります。1つにしてください。",
                        "Two columns are named {0}. Keep one.",
                        Typed.quote(name(column)))
                .with("line", row.line())
                .refusal();
    }

    Row row() {
        return row;
    }
}
