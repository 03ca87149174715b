package org.ryokin.application.tariff;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import org.ryokin.application.amount.Figures;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.MarketAdjustment;

/** Lays out a market adjustment. */
final class MarketAdjustmentRows {
    private MarketAdjustmentRows() {}

    static void add(MarketAdjustment market, SheetBuilder rows) {
        Text name = market.name();
        rows.add(name, new Text("(エリアプライスの平均 − 基準) × 係数", "(mean area price − base) × coefficient"), market.source());
        rows.add(Text.of("{0} 平均する期間", "{0}, window", name), market.window().text(), market.source());
        if (!market.hours().isEmpty()) {
            rows.add(
                    Text.of("{0} 平均する時間帯", "{0}, hours", name), Text.of("{0}", "{0}", market.hours()), market.source());
        }
        MarketAdjustment.Base base = market.base();
        Text low = Figures.text(base.low(), Unit.YEN_PER_KWH);
        rows.add(
                Text.of("{0} 基準", "{0}, base", name),
                base.low().equals(base.high())
                        ? low
                        : Text.of(
                                "{0}〜{1} は調整せず、その外は近い端から",
                                "none from {0} to {1}; otherwise the nearer of these",
                                low,
                                Figures.text(base.high(), Unit.YEN_PER_KWH)),
                market.source());
        for (MarketAdjustment.Coefficient coefficient : market.coefficients()) {
            rows.add(label(name, coefficient), Text.of("{0}", "{0}", coefficient.value()), market.source());
        }
        rows.add(
                Text.of("{0} 平均の端数", "{0}, rounding of the mean", name),
                Figures.text(market.meanRounding(), Unit.YEN),
                market.source());
        rows.add(
                Text.of("{0} 単価の端数", "{0}, rounding of the unit price", name),
                Figures.text(market.unitRounding(), Unit.YEN),
                market.source());
    }

    private static Text label(Text name, MarketAdjustment.Coefficient coefficient) {
        List<Text> scope = new ArrayList<>();
        if (!coefficient.billMonths().isEmpty()) {
            scope.add(Text.of(
                    "{0}月分",
                    "bill months {0}",
                    coefficient.billMonths().stream().map(Month::getValue).toList()));
        }
        if (!coefficient.registers().isEmpty()) {
            scope.add(Text.of("区分 {0}", "registers {0}", coefficient.registers()));
        }
        return scope.isEmpty()
                ? Text.of("{0} 係数", "{0}, coefficient", name)
                : Text.of("{0} 係数（{1}）", "{0}, coefficient ({1})", name, Text.join("; ", scope));
    }
}
