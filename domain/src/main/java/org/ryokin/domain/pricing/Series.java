package org.ryokin.domain.pricing;

import java.util.EnumSet;
import java.util.Optional;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;

/**
 * A price that has one figure for each bill month, such as the levy, or the average import price of LNG.
 *
 * @param id the fuel formula's id for a published price, or an add-on's own id; otherwise empty
 */
public record Series(Kind kind, String id) {
    public static final Series CRUDE = new Series(Kind.CRUDE, "");
    public static final Series LNG = new Series(Kind.LNG, "");
    public static final Series COAL = new Series(Kind.COAL, "");
    public static final Series LEVY = new Series(Kind.LEVY, "");
    public static final Series SUBSIDY = new Series(Kind.SUBSIDY, "");

    /** 高圧 has a subsidy of its own, and 特別高圧 has none. */
    @Internal
    public static final Series HIGH_VOLTAGE_SUBSIDY = new Series(Kind.HIGH_VOLTAGE_SUBSIDY, "");

    private static final String BAND = "/";

    /** What a series measures. */
    public enum Kind implements Coded {
        CRUDE("原油価格", "crude oil price", Unit.YEN_PER_KL),
        LNG("LNG価格", "LNG price", Unit.YEN_PER_TONNE),
        COAL("石炭価格", "coal price", Unit.YEN_PER_TONNE),
        AVERAGE_FUEL_PRICE("平均燃料価格", "average fuel price", Unit.YEN),
        UNIT_PRICE("調整単価", "adjustment unit price", Unit.YEN_PER_KWH),
        COVERED_PRICE("最低料金分の調整額", "adjustment for covered kWh", Unit.YEN),
        ADD_ON("追加単価", "add-on price", Unit.YEN),
        LEVY("再エネ賦課金単価", "levy", Unit.YEN_PER_KWH),
        SUBSIDY("国の値引き単価", "subsidy", Unit.YEN_PER_KWH),
        /** As utilities publish it: the fuel adjustment, with any island adjustment added and the subsidy taken off. */
        NET_UNIT_PRICE("値引き後の調整単価", "unit price net of the subsidy", Unit.YEN_PER_KWH),
        /** Likewise, for the kWh that a minimum charge covers. */
        NET_COVERED_PRICE("値引き後の最低料金分の調整額", "adjustment for covered kWh, net of the subsidy", Unit.YEN),
        HIGH_VOLTAGE_SUBSIDY("国の値引き単価（高圧）", "high-voltage subsidy", Unit.YEN_PER_KWH);

        private final String ja;
        private final String en;
        private final Unit unit;

        Kind(String ja, String en, Unit unit) {
            this.ja = ja;
            this.en = en;
            this.unit = unit;
        }

        @Internal
        public boolean isNet() {
            return this == NET_UNIT_PRICE || this == NET_COVERED_PRICE;
        }

        /** Refuses a figure that cannot be in this kind's unit, such as a levy typed in sen. */
        public Exact checked(Exact value) {
            boolean signed = this == UNIT_PRICE || this == COVERED_PRICE || this == ADD_ON || isNet();
            Exact most = Exact.of(unit == Unit.YEN_PER_KWH ? 100 : signed ? 10_000 : 1_000_000);
            Exact least = signed ? most.negated() : Exact.of(unit == Unit.YEN_PER_KWH ? 0 : 1000);
            if (value.compareTo(least) < 0 || value.compareTo(most) > 0) {
                throw Refusal.of(
                        ErrorCode.INVALID_VALUE,
                        "{0} {1} は範囲外です（{2}〜{3} 円）。符号と単位を確認してください。",
                        "The {0} {1} is outside {2} to {3} yen. Check its sign and unit.",
                        new Text(ja, en),
                        value,
                        least,
                        most);
            }
            return value;
        }
    }

    /** The unit prices that a retailer has published for a fuel formula. */
    public static Series unitPrice(String id) {
        return new Series(Kind.UNIT_PRICE, id);
    }

    /** The unit prices that are published for one time band, such as {@code unit-price:kyushu-high-voltage/night}. */
    @Internal
    public static Series unitPrice(String formula, String band) {
        return unitPrice(formula + BAND + band);
    }

    /** Reads the form that {@link #toString} gives. */
    public static Series parse(String text) {
        String[] parts = Typed.plain(text).split(":", 2);
        Kind kind = Coded.parse(Kind.class, parts[0]);
        if (EnumSet.of(Kind.CRUDE, Kind.LNG, Kind.COAL, Kind.LEVY, Kind.SUBSIDY, Kind.HIGH_VOLTAGE_SUBSIDY)
                        .contains(kind)
                == (parts.length == 2)) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "系列 {0} は読めません。crude、lng、coal、levy、subsidy、high-voltage-subsidy、unit-price:算式ID、covered-price:算式ID、net-unit-price:算式ID、net-covered-price:算式ID、add-on:ID のいずれかにしてください。",
                    "{0} is not a series. Use crude, lng, coal, levy, subsidy, high-voltage-subsidy, unit-price:FORMULA, covered-price:FORMULA, net-unit-price:FORMULA, net-covered-price:FORMULA or add-on:ID.",
                    Typed.quote(text));
        }
        return new Series(kind, parts.length == 2 ? parts[1] : "");
    }

    /** The net series of a plain adjustment, and the plain one of a net. A month bills on only one of the two. */
    @Internal
    public Optional<Series> counterpart() {
        if (id.contains(BAND)) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                        switch (kind) {
                            case UNIT_PRICE -> Kind.NET_UNIT_PRICE;
                            case NET_UNIT_PRICE -> Kind.UNIT_PRICE;
                            case COVERED_PRICE -> Kind.NET_COVERED_PRICE;
                            case NET_COVERED_PRICE -> Kind.COVERED_PRICE;
                            default -> null;
                        })
                .map(other -> new Series(other, id));
    }

    public Unit unit() {
        return kind.unit;
    }

    public Text text() {
        return id.isEmpty() ? new Text(kind.ja, kind.en) : Text.of("{0}（{2}）", "{1} ({2})", kind.ja, kind.en, id);
    }

    /** {@code levy}, or {@code unit-price:hokkaido}. */
    @Override
    public String toString() {
        return id.isEmpty() ? kind.code() : kind.code() + ":" + id;
    }
}
