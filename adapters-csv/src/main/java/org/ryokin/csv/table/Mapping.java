package org.ryokin.csv.table;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.DocumentParser;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.FileFaults;
import org.ryokin.application.document.Node;
import org.ryokin.application.files.ReadOptions;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/**
 * How to read a table that is not in our own layout. Each map's keys are our names for the columns.
 *
 * @param columns the file's header for a column
 * @param fixed one value for every row, in place of a column
 * @param codes for a column, what each of its values stands for; an empty meaning has yet to be filled in
 * @param units the unit of a column's bare numbers
 * @param lastDayEnds whether an end date is the last day supplied, and not the first day without supply
 */
public record Mapping(
        Map<String, String> columns,
        Map<String, String> fixed,
        Map<String, Map<String, Optional<String>>> codes,
        Map<String, String> units,
        @Nullable DateOrder dates,
        @Nullable Times times,
        @Nullable Boolean lastDayEnds,
        @Nullable Charset encoding,
        @Nullable String sheet) {

    public static final Mapping NONE =
            new Mapping(Map.of(), Map.of(), Map.of(), Map.of(), null, null, null, null, null);

    /** Whether a time in the file is the start or the end of its half hour. */
    public enum Times implements Coded {
        START,
        END
    }

    private enum EndDate implements Coded {
        FIRST_DAY_WITHOUT,
        LAST_DAY_SUPPLIED
    }

    /** Reads the mapping that an import's options give. A refusal lists every fault in it. */
    public static Mapping of(ReadOptions options, DocumentParser parser) {
        Mapping base = NONE;
        String text = options.mapping();
        if (text != null) {
            try {
                base = parser.parse(text).read(ErrorCode.INVALID_MAPPING, Mapping::read);
            } catch (Refusal refusal) {
                throw FileFaults.in(
                        options.mappingName(), refusal.map(problem -> problem.as(ErrorCode.INVALID_MAPPING)));
            }
        }
        Map<String, Node> settings = new HashMap<>();
        options.settings().forEach((key, value) -> settings.put(key, Node.ofScalar(value, 0)));
        return Node.ofMap(settings, 0).read(ErrorCode.INVALID_VALUE, base::withSettings);
    }

    /**
     * Refuses a column name that this kind of table does not have, because a misspelt one would be silently ignored.
     */
    void requireOnly(List<Column> known) {
        List<String> names = known.stream().map(Column::name).toList();
        List<String> unknown = Stream.of(columns, fixed, codes, units)
                .flatMap(map -> map.keySet().stream())
                .filter(name -> !names.contains(name))
                .distinct()
                .map(Typed::quote)
                .toList();
        if (!unknown.isEmpty()) {
            throw Refusal.of(
                    ErrorCode.INVALID_MAPPING,
                    "マッピングの {0} は、この種類のファイルの列ではありません。使えるのは {1} です。",
                    "The mapping names {0}, which this kind of file has no column for. There are {1}.",
                    unknown,
                    names);
        }
    }

    /** The same mapping, with one value for a column that a file lacks or leaves empty. */
    public Mapping withFixed(String column, String value) {
        Map<String, String> more = new HashMap<>(fixed);
        more.put(column, value);
        return new Mapping(columns, more, codes, units, dates, times, lastDayEnds, encoding, sheet);
    }

    private static Mapping read(Node node) {
        node.optional("format", Node.between(1, 1));
        Field<Map<String, String>> columns = node.optional("columns", Node.mapOf(Node::text));
        Field<Map<String, String>> fixed = node.optional("fixed", Node.mapOf(Node::text));
        Field<Map<String, Map<String, Optional<String>>>> codes =
                node.optional("codes", Node.mapOf(Mapping::codeTable));
        Field<Map<String, String>> units = node.optional("units", Node.mapOf(Node::text));
        Field<EndDate> end = node.optional("end-date", Node.oneOf(EndDate.class));
        Mapping settings = NONE.withSettings(node);
        Map<String, String> allFixed = new HashMap<>(fixed.orElse(Map.of()));
        allFixed.putAll(settings.fixed);
        return new Mapping(
                columns.orElse(Map.of()),
                allFixed,
                codes.orElse(Map.of()),
                units.orElse(Map.of()),
                settings.dates,
                settings.times,
                end.orNull() == null ? null : end.get() == EndDate.LAST_DAY_SUPPLIED,
                settings.encoding,
                settings.sheet);
    }

    private Mapping withSettings(Node node) {
        Field<DateOrder> order = node.optional("dates", Node.oneOf(DateOrder.class));
        Field<Times> label = node.optional("times", Node.oneOf(Times.class));
        Field<Charset> charset = node.optional("encoding", Mapping::charset);
        Field<String> tab = node.optional("sheet", Node::text);
        Field<String> point = node.optional("supplyPoint", Node::text);
        Map<String, String> allFixed = new HashMap<>(fixed);
        point.sound().ifPresent(number -> allFixed.put("supply_point", number));
        node.optional("area", Node::text).sound().ifPresent(area -> allFixed.put("area", area));
        node.optional("fiscalYear", Node::text).sound().ifPresent(year -> allFixed.put("fiscal_year", year));
        return new Mapping(
                columns,
                allFixed,
                codes,
                units,
                either(order, dates),
                either(label, times),
                lastDayEnds,
                either(charset, encoding),
                either(tab, sheet));
    }

    private static <T> @Nullable T either(Field<T> given, @Nullable T otherwise) {
        return given.orNull() == null ? otherwise : given.get();
    }

    private static Map<String, Optional<String>> codeTable(Node node) {
        Map<String, Optional<String>> table = new HashMap<>();
        node.keys()
                .forEach(code -> table.put(
                        Typed.plain(code), node.optional(code, Node::text).sound()));
        return table;
    }

    private static Charset charset(Node node) {
        String name = node.text().toLowerCase(Locale.ROOT);
        try {
            return Charset.forName(name.matches("cp932|s(hift)?[-_]?jis") ? "windows-31j" : name);
        } catch (IllegalArgumentException e) {
            throw Node.fault(
                            "文字コード {0} は使えません。utf-8、cp932、euc-jp などにしてください。",
                            "The encoding {0} is not known. Use one such as utf-8, cp932 or euc-jp.", Typed.quote(name))
                    .refusal();
        }
    }
}
