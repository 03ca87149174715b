package org.ryokin.domain.supply;

import java.util.List;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** A 供給地点特定番号: 22 digits, of which the first two give the area. It is personal data, and stays out of logs. */
public record SupplyPoint(String number) {
    private static final int DIGITS = 22;
    private static final List<Area> BY_PREFIX = List.of(Area.values());

    public SupplyPoint {
        if (number.length() != DIGITS || !number.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw malformed(number);
        }
        int prefix = Integer.parseInt(number, 0, 2, 10);
        if (prefix < 1 || prefix > BY_PREFIX.size()) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "供給地点特定番号 {0} の先頭2桁はエリア（01〜10）ではありません。",
                    "The supply point {0} does not start with an area, 01 to 10.",
                    Typed.quote(number));
        }
    }

    /** Reads a number as it is printed, with or without hyphens and spaces. */
    public static SupplyPoint parse(String text) {
        return new SupplyPoint(digitsOf(text));
    }

    /** The text without the hyphens and spaces that a number is printed with. */
    public static String digitsOf(String text) {
        return Typed.plain(text).replace("-", "").replace(" ", "").replace("ー", "");
    }

    public Area area() {
        return BY_PREFIX.get(Integer.parseInt(number, 0, 2, 10) - 1);
    }

    @Override
    public String toString() {
        return number;
    }

    private static Refusal malformed(String number) {
        if (number.matches("[\\d.,]+[eE]\\+?\\d+|\\d{21}(\\.0+)?")) {
            return Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "供給地点特定番号 {0} は表計算ソフトで数値に変換され、桁が失われています。列を文字列にして、元のデータから出力し直してください。",
                    "A spreadsheet has turned the supply point {0} into a number, and digits are lost. Export it again from the source, with the column formatted as text.",
                    Typed.quote(number));
        }
        return Refusal.of(
                ErrorCode.INVALID_VALUE,
                "供給地点特定番号は22桁の数字です（指定: {0}）。",
                "A supply point is 22 digits, not {0}.",
                Typed.quote(number));
    }
}
