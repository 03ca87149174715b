package org.ryokin.csv.table;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/**
 * Looks for a statement that a table's money is not in yen, such as 単位:千円, or its usage not in kWh, wherever the
 * file makes it.
 */
final class StatedScale {
    private static final int LONGEST_STATEMENT = 200;
    private static final String KWH = "kwh";
    private static final String MULTIPLE =
            "(?:[十百千万億]+円|1,?0[0,]*円|k(?:円|yen|jpy)|(?:thousand|million)s?(?:of)?(?:yen|jpy)|(?:¥|jpy|yen)'?000s?)";
    private static final String SCALE = "(?:" + MULTIPLE + "|銭|円/mwh)(?:/[a-z]+)?";
    private static final String FOREIGN = "usd|eur|(?:us)?\\$|米?ドル|ユーロ";

    /** A sum, as in 1万円以上, states no scale. Nor does a rule of rounding, as in 千円単位で切り捨て. */
    private static final Pattern STATED = Pattern.compile(String.join(
            "|",
            "(?:単位|units?)[:=は(\\[]{0,2}" + SCALE + "(?!未満)",
            "単位[:は]\\D{0,20}" + MULTIPLE + "(?!未満)",
            "[(\\[](?!\\d)" + SCALE + "(?:[,、・]\\D{0,10})?[)\\]]",
            "(?<![\\d,])" + MULTIPLE + "単位(?!.{0,3}(?:切|四捨|丸))",
            "in(?:thousands|millions)"));

    private static final Pattern ALONE = Pattern.compile("(?!\\d)" + SCALE + "|[(\\[]?(?:千|百万|" + FOREIGN + ")[)\\]]?");
    private static final Pattern NOT_KWH =
            Pattern.compile("(?:^|単位|unit|[(\\[:,、・は])(?:m?wh|[百千万]kwh)(?:$|[)\\],、・で])");
    private static final Pattern UNIT_COLUMN =
            Pattern.compile("(?:金額|単価|価格|料金|通貨|使用量)?の?単位|(?:price|amount|value)?units?|uom|通貨|currency");

    private final Header header;
    private final BitSet read;
    private final int[] unitColumns;

    /** The column of kWh, or -1. */
    private final int usage;

    private @Nullable Problem found;

    StatedScale(Header header, List<Column> columns) {
        this.header = header;
        this.read = header.placesOf(columns);
        this.unitColumns = IntStream.range(0, header.keys().size())
                .filter(i -> UNIT_COLUMN.matcher(header.keys().get(i)).matches())
                .toArray();
        this.usage = header.placesOf(columns.stream()
                        .filter(column -> column.name().equals(KWH))
                        .toList())
                .nextSetBit(0);
    }

    /** Looks at what a row of data has in a column of units. */
    void noteData(Row row) {
        for (int at : unitColumns) {
            String unit = row.cell(at);
            if (found == null && (isStated("単位:" + unit) || isAlone(unit) || isNotKwh(unit))) {
                found = problem(unit).with("line", row.line()).with("field", header.name(at));
            }
        }
    }

    /** Looks at a row that holds no data, such as a title, a note or a row of units. */
    void note(Row row) {
        boolean ofUnits = row.cells().stream().anyMatch(Header::isUnit);
        boolean hasFigures = hasFigures(row);
        for (int i = 0; i < row.width() && found == null; i++) {
            // A unit beside a figure is that figure's, and one in a row of units is its own column's.
            String cell = row.cell(i);
            if ((!ofUnits || read.get(i)) && (isStated(cell) || (!hasFigures && (isAlone(cell) || isNotKwh(cell))))) {
                found = problem(cell).with("line", row.line());
            }
        }
    }

    /** A row of words may be refused as data and then skipped, and what it says still holds. */
    void noteRefused(Row row) {
        if (found == null && !hasFigures(row)) {
            note(row);
        }
    }

    /** Refuses the whole table, since every figure in it would be misread. */
    void requireYen(List<Row> above) {
        above.forEach(this::note);
        Optional<Problem> stated = Optional.ofNullable(found)
                .or(() -> read.stream()
                        .mapToObj(header::name)
                        .filter(name -> isStated(name) || isNotKwh(name))
                        .map(name -> problem(name).with("line", header.row().line()))
                        .findFirst())
                .or(() -> header.mapping().units().values().stream()
                        .filter(unit -> isStated("単位:" + unit) || isNotKwh(unit))
                        .map(this::problem)
                        .findFirst());
        Refusal.ifAny(stated.stream().toList());
    }

    private static boolean hasFigures(Row row) {
        return row.cells().stream()
                .anyMatch(cell ->
                        !cell.isBlank() && Character.isDigit(cell.strip().charAt(0)));
    }

    private static boolean isStated(String cell) {
        return STATED.matcher(words(cell)).find();
    }

    private static boolean isAlone(String cell) {
        return ALONE.matcher(words(cell)).matches();
    }

    private boolean isNotKwh(String cell) {
        return usage >= 0 && NOT_KWH.matcher(words(cell)).find();
    }

    private static String words(String cell) {
        return cell.length() > LONGEST_STATEMENT ? "" : Units.plain(cell).replace(" ", "");
    }

    private Problem problem(String statement) {
        if (isNotKwh(statement)) {
            return Problem.of(
                    ErrorCode.INVALID_FILE,
                    "{0} とありますが、請求の使用量は kWh でしか読めません。kWh で出力し直してください。",
                    "It says {0}, but a bill's usage is read only in kWh. Export it in kWh.",
                    Typed.quote(statement));
        }
        return Problem.of(
                ErrorCode.INVALID_FILE,
                "{0} とありますが、金額は円単位でしか読めません。円単位で出力し直してください。すでに円単位なら、この記載を削除してください。",
                "It says {0}, but money is read only in yen. Export the figures in yen or, if they are in yen already, remove these words.",
                Typed.quote(statement));
    }
}
