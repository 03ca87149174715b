package org.ryokin.csv.table;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Looks for a statement that a table's money is not in yen, such as 単位:千円, wherever the file makes it. */
final class StatedScale {
    private static final int LONGEST_STATEMENT = 200;
    private static final String MULTIPLE =
            "(?:[十百千万億]+円|1,?0[0,]*円|k(?:円|yen|jpy)|(?:thousand|million)s?(?:of)?(?:yen|jpy)|(?:¥|jpy|yen)'?000s?)";
    private static final String SCALE = "(?:" + MULTIPLE + "|銭|円/mwh)(?:/[a-z]+)?";

    /** A sum, as in 1万円以上, states no scale. Nor does a rule of rounding, as in 千円単位で切り捨て. */
    private static final Pattern STATED = Pattern.compile(String.join(
            "|",
            "(?:単位|units?)[:=は(\\[]{0,2}" + SCALE + "(?!未満)",
            "単位[:は]\\D{0,20}" + MULTIPLE + "(?!未満)",
            "[(\\[](?!\\d)" + SCALE + "(?:[,、・]\\D{0,10})?[)\\]]",
            "(?<![\\d,])" + MULTIPLE + "単位(?!.{0,3}(?:切|四捨|丸))",
            "in(?:thousands|millions)"));

    private static final Pattern ALONE = Pattern.compile("(?!\\d)" + SCALE);

    private final Header header;
    private final BitSet read;
    private @Nullable Problem found;

    StatedScale(Header header, List<Column> columns) {
        this.header = header;
        this.read = header.placesOf(columns);
    }

    /** Looks at a row that holds no data, such as a title, a note or a row of units. */
    void note(Row row) {
        boolean ofUnits = row.cells().stream().anyMatch(Header::isUnit);
        boolean hasFigures = hasFigures(row);
        for (int i = 0; i < row.width() && found == null; i++) {
            // A unit beside a figure is that figure's, and one in a row of units is its own column's.
            if ((!ofUnits || read.get(i)) && (isStated(row.cell(i)) || (!hasFigures && isAlone(row.cell(i))))) {
                found = problem(row.cell(i)).with("line", row.line());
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
                        .filter(StatedScale::isStated)
                        .map(name -> problem(name).with("line", header.row().line()))
                        .findFirst())
                .or(() -> header.mapping().units().values().stream()
                        .filter(unit -> isStated("単位:" + unit))
                        .map(StatedScale::problem)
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

    private static String words(String cell) {
        return cell.length() > LONGEST_STATEMENT
                ? ""
                : Typed.plain(cell).toLowerCase(Locale.ROOT).replace(" ", "");
    }

    private static Problem problem(String statement) {
        return Problem.of(
                ErrorCode.INVALID_FILE,
                "{0} とありますが、金額は円単位でしか読めません。円単位で出力し直してください。すでに円単位なら、この記載を削除してください。",
                "It says {0}, but money is read only in yen. Export the figures in yen or, if they are in yen already, remove these words.",
                Typed.quote(statement));
    }
}
