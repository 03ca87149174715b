package org.ryokin.csv.table;

import java.math.RoundingMode;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.ReadingLimit;

/** Reads text and numbers from cells, as people and spreadsheets write them. */
public final class Cells {
    private static final Set<String> NO_VALUE =
            Set.of("", "-", "--", "---", "―", "ー", "null", "na", "n/a", "#n/a", "nan", "欠測");
    private static final Set<String> BLANK = Set.of("", "-", "--", "---", "―", "ー", "null", "なし", "無", "無し");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+,\\d{1,2}");
    private static final Pattern FORMULA = Pattern.compile("'*(\\s*[-=+@＝＋－＠]|[\\t\\r\\n])");

    /** Stands for a formula that was saved without its result. As an error, it stays refused in a file of rejects. */
    static final String UNCALCULATED = "#UNCALCULATED!";

    /** Stands for a number that its format shows in thousands, with nothing to say so. */
    static final String SCALED = "#SCALED!";

    private static final Pattern ERROR = Pattern.compile(
            "#(N/A|NAME\\?|GETTING_DATA|(DIV/0|NULL|NUM|REF|VALUE|SPILL|CALC|FIELD|BLOCKED|BUSY|CONNECT|UNKNOWN|ERROR"
                    + "|UNCALCULATED|SCALED|スピル)!|#{2,})|Err:5\\d\\d");
    private static final Pattern CLOSED_SUM = Pattern.compile("([¥\\\\][\\d,]+)\\.?[-―—ー]");
    private static final Pattern CURRENCY = Pattern.compile(
            "(?i)(?<![\\d.,])(?:[¥\\\\]|jpy|yen)|(?:(?:円也?|yen|jpy|[¥\\\\])(?:/(?:kwh|kl|t))?|/?kwh)(?=\\)?$)");

    private Cells() {}

    /** Whether a cell holds a spreadsheet's error, such as {@code #N/A}, in place of a value. */
    static boolean isError(String cell) {
        String text = cell.strip();
        return (text.startsWith("#") || text.startsWith("Err:"))
                && ERROR.matcher(text).matches();
    }

    /** The cell as it is. Refuses a spreadsheet's error. */
    static String unlessError(String cell) {
        if (cell.equals(UNCALCULATED)) {
            throw Node.fault(
                            "数式の計算結果が保存されていません。表計算ソフトで開いて保存し直すか、値を入力してください。",
                            "This formula was saved without its result. Open the workbook in a spreadsheet and save it again, or type the value.")
                    .refusal();
        }
        if (cell.equals(SCALED)) {
            throw Node.fault(
                            "表示形式の末尾のカンマにより、このセルは値と違う桁で表示されています。表示形式を「標準」にして、値を確認してください。",
                            "A comma at the end of this cell's format shows it on another scale than its value. Set the format to General, and check the value.")
                    .refusal();
        }
        if (isError(cell)) {
            throw Node.fault(
                            "{0} は表計算ソフトのエラーで、値ではありません。数式を直すか、値を入力してください。",
                            "{0} is a spreadsheet's error, not a value. Mend the formula, or type the value.",
                            Typed.quote(cell))
                    .refusal();
        }
        return cell;
    }

    /** An identifier, without the {@code ="..."} or apostrophe that keeps it text in a spreadsheet. */
    public static String identifier(String cell) {
        String plain = Typed.plain(cell);
        String text = plain.startsWith("'") ? plain.substring(1) : plain;
        return text.length() >= 3 && text.startsWith("=\"") && text.endsWith("\"")
                ? text.substring(2, text.length() - 1)
                : text;
    }

    /** Escapes text for a file, by adding an apostrophe if a spreadsheet would otherwise run it as a formula. */
    public static String shielded(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** Undoes {@link #shielded}: removes the apostrophe that it added, and changes nothing else. */
    public static String unshielded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).lookingAt() ? cell.substring(1) : cell;
    }

    /** Whether a cell is empty, or holds one of the marks that files use for a missing value. */
    public static boolean isEmpty(String cell) {
        return NO_VALUE.contains(Typed.plain(cell).toLowerCase(Locale.ROOT));
    }

    /** Whether a cell of an optional column counts as left out. */
    public static boolean isBlank(String cell) {
        return BLANK.contains(Typed.plain(cell).toLowerCase(Locale.ROOT));
    }

    /** An amount as accounts print it: with a yen sign or unit, and perhaps a triangle or brackets for a minus. */
    public static Exact amount(String cell) {
        String written = identifier(cell).replace(" ", "");
        // After a yen sign, a last dash closes the sum. Without one it may be a minus, and is refused.
        Matcher closed = CLOSED_SUM.matcher(written);
        String text = CURRENCY.matcher(closed.matches() ? closed.group(1) : written)
                .replaceAll("")
                .replaceFirst("^[△▲]|^\\((?=.*\\)$)", "-")
                .replaceFirst("^(-.*)\\)$", "$1");
        return denoised(number(text.isEmpty() ? cell : text));
    }

    /** An amount in whole yen. 16.600 is refused, because its point might be a thousands separator. */
    public static Exact yen(String cell) {
        Exact yen = amount(cell);
        if (!yen.isWhole() || identifier(cell).matches("\\D*[1-9]\\d{0,2}\\.\\d{3}\\D*")) {
            throw Node.fault(
                            "{0} は円単位の整数として読めません。桁区切りに点を使わないでください。",
                            "{0} is not plainly whole yen. Write it without a point between thousands.",
                            Typed.quote(cell))
                    .refusal();
        }
        return yen;
    }

    /** Rounds away a spreadsheet's floating-point error, so that 3.4000000000000004 becomes 3.4. */
    public static Exact denoised(Exact value) {
        return Exact.of(value.decimal(9, RoundingMode.HALF_UP).stripTrailingZeros());
    }

    /** A number, with or without thousands separators. */
    public static Exact number(String cell) {
        String text = identifier(unlessError(cell));
        // A comma followed by only one or two digits is a decimal comma, not a thousands separator.
        return Exact.parse(
                GROUPED.matcher(text).matches()
                        ? text.replace(",", "")
                        : DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text);
    }

    /** One low-voltage half hour's kWh, as Wh or {@link HalfHours#MISSING}. */
    public static int halfHourWh(String cell) {
        return halfHourWh(cell, () -> ReadingLimit.LOW_VOLTAGE);
    }

    /** Whether a number's commas could part thousands, as in 1,234. */
    @Internal
    public static boolean isGrouped(String number) {
        return GROUPED.matcher(number).matches();
    }

    /** As {@link #halfHourWh(String)}, at any voltage. The limit is asked for only where it matters. */
    @Internal
    public static int halfHourWh(String cell, Supplier<ReadingLimit> limit) {
        int quick = plainWh(cell.toCharArray(), 0, cell.length());
        if (quick >= 0) {
            return quick;
        }
        if (isEmpty(cell)) {
            return HalfHours.MISSING;
        }
        String written =
                identifier(unlessError(cell)).replaceFirst("(?i)kwh$", "").strip();
        // No low-voltage half hour reaches 1,000 kWh, so a comma in one can only be a decimal comma.
        String text = isGrouped(written) && limit.get() == ReadingLimit.HIGH_VOLTAGE
                ? written.replace(",", "")
                : written.replace(',', '.');
        // A tiny value such as 2.7755575615628914E-17 is a spreadsheet's floating-point error for zero.
        return text.matches("-?\\d(\\.\\d+)?[eE]-(0?[5-9]|[1-9]\\d{1,2})")
                ? 0
                : ReadingLimit.toWh(Exact.parse(text), limit);
    }

    /**
     * The fast path for kWh with one or two digits and up to three decimals: gives Wh without allocating, or -1 for any
     * other form.
     */
    static int plainWh(char[] text, int start, int end) {
        int length = end - start;
        if (length == 5 && text[start + 1] == '.') {
            // The commonest form, 0.123. If a character is not a digit, its value or 9 minus its value is negative.
            int ones = text[start] - '0';
            int tenths = text[start + 2] - '0';
            int hundredths = text[start + 3] - '0';
            int thousandths = text[start + 4] - '0';
            int signs = ones
                    | tenths
                    | hundredths
                    | thousandths
                    | (9 - ones)
                    | (9 - tenths)
                    | (9 - hundredths)
                    | (9 - thousandths);
            return signs < 0 ? -1 : ones * 1000 + tenths * 100 + hundredths * 10 + thousandths;
        }
        int point = length > 1 && text[start + 1] == '.' ? 1 : length > 2 && text[start + 2] == '.' ? 2 : length;
        if (length == 0 || point > 2 || length > point + 4) {
            return -1;
        }
        int wh = 0;
        for (int i = 0; i < point + 4; i++) {
            if (i != point) {
                int digit = i < length ? text[start + i] - '0' : 0;
                if (digit < 0 || digit > 9) {
                    return -1;
                }
                wh = wh * 10 + digit;
            }
        }
        return wh;
    }
}
