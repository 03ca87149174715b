package org.ryokin.csv.metering;

import java.util.regex.Pattern;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Units;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** A meter's multiplier (乗率). Files do not say whether their values include it, so only 1 is beyond doubt. */
final class Multipliers {
    private static final Pattern ONE = Pattern.compile("[×x]? ?0*1(\\.0*)? ?倍?");
    private static final Pattern STATED =
            Pattern.compile("(?:乗率|倍率|multiplier)[\\s:=は(×x]{0,8}(\\d+(?:,\\d{3})?(?:\\.\\d+)?)");

    private Multipliers() {}

    /** A cell of the multiplier's column, if it is 1 or empty. */
    static String requireOne(String cell) {
        if (!Cells.isBlank(cell)
                && !ONE.matcher(Units.plain(Cells.identifier(cell))).matches()) {
            throw Refusal.of(
                    ErrorCode.AMBIGUOUS_INPUT,
                    "乗率 {0} が値に掛けてあるかどうか分かりません。掛けた後の値にして、乗率を 1 にするか削除してください。",
                    "Nothing says whether the values include the multiplier {0}. See that they do, and then make it 1 or remove it.",
                    Typed.quote(cell));
        }
        return cell;
    }

    /** Looks for a statement such as 乗率:10 in a title or a note. */
    static void requireOneIn(String words) {
        STATED.matcher(words).results().forEach(found -> requireOne(found.group(1)));
    }
}
