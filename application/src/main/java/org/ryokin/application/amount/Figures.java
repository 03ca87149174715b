package org.ryokin.application.amount;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.RateId;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.rating.Line;

/** Prints numbers, the same in every locale. A recurring decimal is marked, so that it is not taken as exact. */
public final class Figures {
    private static final int PLACES_OF_RECURRING = 4;
    private static final int PLACES_IN_JSON = 6;

    private Figures() {}

    /** With separators, as in {@code 3,440.80}. Digits that never end are cut, and followed by three dots. */
    public static String number(Exact value, int leastPlaces) {
        if (value.signum() < 0) {
            return "-" + number(value.negated(), leastPlaces);
        }
        return value.decimal()
                .map(decimal -> grouped(decimal.setScale(Math.max(leastPlaces, decimal.scale()))))
                .orElseGet(() -> grouped(value.decimal(PLACES_OF_RECURRING, RoundingMode.DOWN)) + "...");
    }

    /** A plain decimal for programs: exact where its digits end, and otherwise half up to six places. */
    public static String decimal(Exact value) {
        return value.decimal()
                .orElseGet(() -> value.decimal(PLACES_IN_JSON, RoundingMode.HALF_UP))
                .toPlainString();
    }

    public static Text yen(Money money) {
        return rate(money, Unit.YEN);
    }

    /** A figure of a tariff, with its id if it has one. */
    @Internal
    public static Text rate(Money rate, Unit unit) {
        Text figure = text(rate.yen(), unit);
        RateId id = rate.rateId();
        if (id == null) {
            return figure;
        }
        return id.negotiated()
                ? Text.of("{0}［{1}・個別単価］", "{0} [{1}, negotiated]", figure, id.id())
                : Text.of("{0}［{1}］", "{0} [{1}]", figure, id.id());
    }

    /** What stands in a bill's column of amounts: yen with no unit, or points with theirs. */
    @Internal
    public static Text amount(Line line) {
        return line.kind() == Line.Kind.POINTS ? text(line.figure(), Unit.POINTS) : Text.of(number(line.figure(), 2));
    }

    /** A number with its unit. */
    public static Text text(Exact value, Unit unit) {
        return new Text(in(Language.JA, value, unit), in(Language.EN, value, unit));
    }

    static String in(Language language, Exact value, Unit unit) {
        String yen = language == Language.JA ? "円" : " yen";
        int sen = value.isWhole() ? 0 : 2;
        return switch (unit) {
            case NUMBER -> number(value, 0);
            case RATIO -> number(value.times(Exact.of(100)), 0) + "%";
            case YEN -> number(value, sen) + yen;
            case KWH -> number(value, 0) + " kWh";
            case KVA -> number(value, 0) + " kVA";
            case KW -> number(value, 0) + " kW";
            case YEN_PER_KW -> number(value, sen) + yen + "/kW";
            case DAYS -> number(value, 0) + (language == Language.JA ? "日" : " days");
            case POINTS ->
                number(value, 0) + (language == Language.JA ? "ポイント" : value.equals(Exact.ONE) ? " point" : " points");
            case KWH_PER_KW -> number(value, 0) + " kWh/kW";
            case AMPERE -> number(value, 0) + " A";
            case VOLT -> number(value, 0) + " V";
            case YEN_PER_KWH -> number(value, 2) + yen + "/kWh";
            case YEN_PER_KVA -> number(value, sen) + yen + "/kVA";
            case YEN_PER_AMPERE -> number(value, sen) + yen + "/A";
            case YEN_PER_KL -> number(value, sen) + yen + "/kl";
            case YEN_PER_TONNE -> number(value, sen) + yen + "/t";
        };
    }

    /** A rounding in words, such as "half up to 1 kWh". */
    public static Text text(Rounding rounding, Unit unit) {
        Text step = text(rounding.step(), unit == Unit.YEN_PER_KWH ? Unit.YEN : unit);
        return switch (rounding.mode()) {
            case HALF_UP -> Text.of("{0}未満四捨五入", "half up to {0}", step);
            case FLOOR -> Text.of("{0}未満切り捨て", "floored to {0}", step);
            case DOWN -> Text.of("{0}未満を0の側へ切り捨て", "cut towards zero to {0}", step);
            case UP -> Text.of("{0}未満切り上げ", "raised to {0}", step);
        };
    }

    private static String grouped(BigDecimal positive) {
        StringBuilder digits = new StringBuilder(positive.toPlainString());
        int point = digits.indexOf(".");
        for (int at = (point < 0 ? digits.length() : point) - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }
}
