package org.ryokin.csv.table;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Typed;

/**
 * Finds a sum such as 22,847 that has no quotes, in a row that leaves out its last cell and so is no wider than its
 * header. One row cannot show it, so the rows are weighed together.
 */
final class SplitNumbers {
    /** Where every column is read, a few rows may look split by chance. */
    private static final int MORE_THAN_CHANCE = 3;

    private final BitSet read;
    private final boolean spillIsRead;

    /** The column that a split pushes digits into: the one after those that are read, or else the last. */
    private final int spill;

    private boolean someRowsLackSpill;
    private boolean spillHasOwnDigits;
    private int suspects;
    private int firstLine;
    private String firstNumber = "";

    SplitNumbers(Header header, List<Column> columns) {
        read = header.placesOf(columns);
        spillIsRead = read.length() >= header.row().width();
        spill = spillIsRead ? header.row().width() - 1 : read.length();
    }

    void note(Row row) {
        if (!(row.cells() instanceof PackedCells cells) || !cells.hasCommas()) {
            return;
        }
        someRowsLackSpill |= cells.size() <= spill;
        if (row.cell(spill).chars().noneMatch(Character::isDigit)) {
            return;
        }
        Optional<String> number = read.stream()
                .filter(i -> (!spillIsRead || i == spill - 1) && RowShape.isSplitAfter(row, i))
                .mapToObj(i -> row.cell(i) + "," + row.cell(i + 1))
                .findFirst();
        if (number.isEmpty()) {
            spillHasOwnDigits = true;
        } else if (suspects++ == 0) {
            firstLine = row.line();
            firstNumber = number.get();
        }
    }

    /** Once the rows are read: refuses the table if the other rows bear a split out, and warns if they leave it open. */
    void report(Consumer<Problem> warnings) {
        if (suspects < (spillIsRead ? MORE_THAN_CHANCE : 1) || (spillHasOwnDigits && !someRowsLackSpill)) {
            return;
        }
        Problem doubt = Problem.of(
                        ErrorCode.AMBIGUOUS_INPUT,
                        "{0} は、1つの数値が桁区切りで2つのセルに分かれたものかもしれません（同様の行は全部で {1} 行）。1つの数値なら引用符で囲んでください。2つの値なら、どの行にも見出しと同じ数のセルを置いてください。",
                        "{0} may be one number that its comma has split into two cells (rows like it: {1}). If so, put it in quotes. If they are two values, see that every row has as many cells as the header.",
                        Typed.quote(firstNumber),
                        suspects)
                .with("line", firstLine);
        if (someRowsLackSpill && !spillHasOwnDigits) {
            throw doubt.refusal();
        }
        warnings.accept(doubt);
    }
}
