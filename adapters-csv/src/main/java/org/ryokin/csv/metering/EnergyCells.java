package org.ryokin.csv.metering;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Node;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Header;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.Table;
import org.ryokin.csv.table.Units;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.ReadingLimit;

/**
 * Reads a table's values in the unit that it gives. The nearest statement holds: the cell, then the row's unit column,
 * then the mapping, then the header, a row of units or a note such as 単位:Wh, and last a mention in a title.
 */
final class EnergyCells {
    private static final String KWH = "kwh";
    private static final String WH = "wh";

    /** A multiple such as 0.1kWh may be the values' scale or only their precision, so a mapping must settle it. */
    private static final String MULTIPLE = "[×x]?(?:0\\.0{0,3}1|1,?0{1,4}|[百千万]) ?k?wh";

    private static final Pattern IN_HEADER = Pattern.compile("((?<=[(\\[])" + MULTIPLE + "|[km]?wh)(?![a-z])");
    private static final Pattern DECLARED =
            Pattern.compile("(?:単位|\\bunits?)[\\s:=は(\\[]{0,8}(" + MULTIPLE + "|[km]?wh|kw|w)(?![a-z])");

    /** A unit after a number or a slash belongs to a quantity or a price, and says nothing of the table. */
    private static final Pattern MENTIONED = Pattern.compile("(?<![a-z\\d/])(?<!\\d )([km]?wh)(?![a-z])");

    private static final Pattern ALONE = Pattern.compile("[(\\[]?([km]?wh|kw|w|kva|kvarh)(?:/(?:hh|30分))?[)\\]]?");
    private static final Pattern AFTER_NUMBER = Pattern.compile("(.*[\\d.]) ?(k?wh)");

    private final Table table;
    private final int[] columns;
    private final boolean unitInRows;
    private final boolean multiplierInRows;
    private final Set<String> declared = new TreeSet<>();
    private final Set<String> mentioned = new TreeSet<>();
    private String unit = KWH;
    private boolean begun;
    private @Nullable String decimalComma;
    private @Nullable String thousandsComma;

    /** {@code columns} are those that hold the values. */
    EnergyCells(Table table, int... columns) {
        this.table = table;
        this.columns = columns.clone();
        this.unitInRows = table.header().has(ReadingColumns.UNIT);
        this.multiplierInRows = table.header().has(ReadingColumns.MULTIPLIER);
    }

    /** As {@link Table#forEach}, and heeds what the rows without data say of the unit. */
    void forEach(int key, Consumer<Row> reader, Consumer<Problem> faults) {
        table.above().forEach(this::noteText);
        noteHeader(table.header().row());
        Arrays.stream(columns).forEach(at -> find(IN_HEADER, table.header().unitAt(at), declared));
        settle();
        table.onPassedOver(this::noteRow);
        table.forEach(
                key,
                row -> {
                    String cell = row.cell(key);
                    if ((cell.isEmpty() || !Character.isDigit(cell.charAt(0))) && isAboutUnits(row)) {
                        noteRow(row);
                    } else {
                        begun = true;
                        reader.accept(row);
                    }
                },
                faults);
    }

    /** A row's values in Wh, one for each column. */
    int[] wh(Row row, Supplier<ReadingLimit> limit) {
        String own = unitOf(row);
        boolean inKwh = own.equals(KWH);
        int[] wh = new int[columns.length];
        for (int i = 0; i < wh.length; i++) {
            int plain = inKwh ? row.plainWh(columns[i]) : -1;
            try {
                wh[i] = plain >= 0 ? plain : wh(row.cell(columns[i]), own, limit);
            } catch (Refusal refusal) {
                throw table.placed(refusal, row, columns[i]);
            }
        }
        return wh;
    }

    /** The one value of a row in a long table, to which the mapping's codes and fixed value apply. */
    int onlyWh(Row row, Supplier<ReadingLimit> limit) {
        String own = unitOf(row);
        return table.read(row, ReadingColumns.KWH, cell -> wh(cell, own, limit));
    }

    private String unitOf(Row row) {
        if (multiplierInRows) {
            table.read(row, ReadingColumns.MULTIPLIER, Multipliers::requireOne);
        }
        return unitInRows ? table.read(row, ReadingColumns.UNIT, this::unitInCell) : unit;
    }

    /** At high voltage 1,234 is in thousands, which cannot be trusted of a table that also has decimal commas. */
    private void noteComma(String number, Supplier<ReadingLimit> limit) {
        if (!Cells.isGrouped(number)) {
            decimalComma = number;
        } else if (limit.get() == ReadingLimit.HIGH_VOLTAGE) {
            thousandsComma = number;
        }
        if (decimalComma != null && thousandsComma != null) {
            throw Refusal.of(
                    ErrorCode.AMBIGUOUS_INPUT,
                    "{0} のカンマは小数点のため、高圧の値 {1} のカンマが桁区切りか小数点か分かりません。小数点をピリオドにしてください。",
                    "The comma in {0} is a decimal comma, so that in the high-voltage value {1} could be one too, or part thousands. Write decimals with a point.",
                    Typed.quote(decimalComma),
                    Typed.quote(thousandsComma));
        }
    }

    private int wh(String cell, String unit, Supplier<ReadingLimit> limit) {
        String number = cell;
        String own = unit;
        if (!cell.isEmpty() && !Character.isDigit(cell.charAt(cell.length() - 1))) {
            Matcher suffixed = AFTER_NUMBER.matcher(plain(cell));
            if (suffixed.matches()) {
                number = suffixed.group(1);
                own = suffixed.group(2);
            }
        }
        if (own.equals(KWH)) {
            int wh = Cells.halfHourWh(number, limit);
            if (number.indexOf(',') >= 0 || number.indexOf('，') >= 0) {
                noteComma(Cells.identifier(number), limit);
            }
            return wh;
        }
        return Cells.isEmpty(number)
                ? HalfHours.MISSING
                : ReadingLimit.toWh(Cells.number(number).dividedBy(Exact.of(1000)), limit);
    }

    private String unitInCell(String cell) {
        if (Cells.isBlank(cell)) {
            return unit;
        }
        Matcher alone = ALONE.matcher(plain(cell));
        if (alone.matches() && isEnergy(alone.group(1))) {
            return alone.group(1);
        }
        throw unusable(cell).refusal();
    }

    /** Whether a row holds no number, and names a unit. */
    private boolean isAboutUnits(Row row) {
        List<String> cells = row.cells().stream().map(EnergyCells::plain).toList();
        return cells.stream().noneMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)))
                && (DECLARED.matcher(String.join(" ", cells)).find()
                        || Arrays.stream(columns)
                                .anyMatch(
                                        at -> ALONE.matcher(plain(row.cell(at))).matches()));
    }

    private void noteRow(Row row) {
        if (Header.key(row.cell(0)).equals(Header.key(table.header().name(0)))
                && !row.cell(0).isBlank()) {
            noteHeader(row);
        } else if (isAboutUnits(row)
                || row.cells().stream().filter(cell -> !cell.isBlank()).count() == 1) {
            noteText(row);
        }
        settle();
    }

    private void noteHeader(Row header) {
        for (int at : columns) {
            String name = plain(header.cell(at));
            // Our own name for the column is kwh, whatever its unit.
            find(IN_HEADER, name, name.equals(KWH) ? mentioned : declared);
        }
        String all = plain(String.join("|", header.cells()));
        find(DECLARED, all, declared);
        if (columns.length > 1) {
            find(MENTIONED, all, mentioned);
        }
    }

    private void noteText(Row row) {
        for (int at : columns) {
            Matcher alone = ALONE.matcher(plain(row.cell(at)));
            // In a line such as 合計,2.4,kWh the unit is that of the number before it.
            if (alone.matches() && !plain(row.cell(at - 1)).matches("[\\d.,]+")) {
                declared.add(alone.group(1));
            }
        }
        String text = plain(String.join(" ", row.cells()));
        try {
            Multipliers.requireOneIn(text);
        } catch (Refusal refusal) {
            throw refusal.map(problem -> problem.with("line", row.line()));
        }
        find(DECLARED, text, declared);
        find(MENTIONED, text, mentioned);
    }

    /** Decides the table's unit from all that it has said so far. */
    private void settle() {
        String mapped = table.header().mapping().units().get(KWH);
        if (mapped != null) {
            unit = mapped.isBlank() ? KWH : Header.key(mapped);
            if (!isEnergy(unit)) {
                throw unusable(mapped).as(ErrorCode.INVALID_MAPPING).refusal();
            }
            return;
        }
        Set<String> said = new TreeSet<>(declared.isEmpty() ? mentioned : declared);
        if (begun) {
            said.add(unit);
        }
        if (said.size() > 1) {
            throw Refusal.of(
                    ErrorCode.AMBIGUOUS_INPUT,
                    "値の単位が {0} のどれか分かりません。見出しに単位を1つだけ書くか、マッピングの units.kwh で指定してください。",
                    "The values could be in any of {0}. State one unit, in the header, or give units.kwh in a mapping.",
                    said.stream()
                            .map(one -> one.replace('w', 'W').replace('m', 'M'))
                            .toList());
        }
        unit = said.stream().findFirst().orElse(KWH);
        if (unit.matches(MULTIPLE)) {
            throw Refusal.of(
                    ErrorCode.AMBIGUOUS_INPUT,
                    "単位 {0} は、値の倍率か刻みか分かりません。倍率なら kWh か Wh に換算してください。刻みなら、マッピングの units.kwh で単位を指定してください。",
                    "The unit {0} could be a scale or a precision. If a scale, convert the values to kWh or Wh. If a precision, give units.kwh in a mapping.",
                    Typed.quote(unit.replace('w', 'W')));
        }
        if (!isEnergy(unit)) {
            throw unusable(unit).as(ErrorCode.AMBIGUOUS_INPUT).refusal();
        }
    }

    private static void find(Pattern form, String text, Set<String> units) {
        form.matcher(text).results().forEach(found -> units.add(found.group(1)));
    }

    private static boolean isEnergy(String unit) {
        return unit.equals(KWH) || unit.equals(WH);
    }

    private static String plain(String text) {
        return Units.plain(text);
    }

    private static Problem unusable(String unit) {
        return Node.fault(
                "使用量の単位 {0} は使えません。kWh か Wh にしてください。",
                "Readings cannot be in {0}. The unit is kWh or Wh.", Typed.quote(unit));
    }
}
