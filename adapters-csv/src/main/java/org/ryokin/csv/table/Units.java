package org.ryokin.csv.table;

import java.util.Locale;
import java.util.regex.Pattern;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Typed;

/** The words in which tables state their units. */
@Internal
public final class Units {
    private static final Pattern WATTS = Pattern.compile("(キロ|メガ)?ワット(・?(?:時|アワー?))?");
    private static final Pattern AROUND = Pattern.compile("^(?:単位|units?)[:=]?|[()\\[\\]\\s]");
    private static final Pattern NONE = Pattern.compile("[-―ー]*");
    private static final Pattern UNIT = Pattern.compile("[km]?wh?|k?va|a|%|[日月年件台]|年月日?|コマ|22桁|y+[-/]?m+[-/]?d*"
            + "|(?:円|yen|jpy|¥)(?:/(?:kwh|kl|t|月|契約))?(?:[,、・]?税込)?");

    private Units() {}

    /** Text in plain lower case, with units that are spelt in kana as their symbols: ワット時 is wh. */
    public static String plain(String text) {
        String plain = Typed.plain(text).toLowerCase(Locale.ROOT);
        return !plain.contains("ワット")
                ? plain
                : WATTS.matcher(plain)
                        .replaceAll(found ->
                                (found.group(1) == null ? "" : found.group(1).equals("キロ") ? "k" : "m")
                                        + (found.group(2) == null ? "w" : "wh"));
    }

    /** Whether a row holds units and nothing else. */
    public static boolean fill(Row row) {
        return row.cells().stream()
                        .map(Units::in)
                        .allMatch(unit -> unit.isEmpty() || UNIT.matcher(unit).matches())
                && row.cells().stream().anyMatch(cell -> !in(cell).isEmpty());
    }

    /** The unit that a cell holds, without its brackets or label. A dash is none. */
    static String in(String cell) {
        String unit = AROUND.matcher(plain(cell)).replaceAll("");
        return NONE.matcher(unit).matches()
                ? ""
                : unit.replace("キロボルトアンペア", "kva").replace("アンペア", "a");
    }
}
