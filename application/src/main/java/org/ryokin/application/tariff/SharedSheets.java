package org.ryokin.application.tariff;

import java.util.Optional;
import org.ryokin.application.amount.Figures;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.DueRule;
import org.ryokin.domain.tariff.FuelFormula;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.PaymentTerms;
import org.ryokin.domain.tariff.Sourced;

/** Lays out the data that plans share: fuel formulas and general terms. */
final class SharedSheets {

    private SharedSheets() {}

    static Sheet of(FuelFormula formula) {
        SheetBuilder rows = new SheetBuilder();
        FuelFormula.PublishedOnly published = formula.publishedOnly();
        if (published != null) {
            Text how = published.bands().isEmpty()
                    ? new Text("毎月の公表値", "as published each month")
                    : Text.of("毎月の公表値（時間帯別: {0}）", "as published each month, by band: {0}", published.bands());
            rows.add("調整単価", "Unit price", how, published.source());
            return rows.of(formula);
        }
        FuelFormula.Weights weights = formula.weights().value();
        Text average = Text.of(
                "原油 × {0} + LNG × {1} + 石炭 × {2}",
                "crude × {0} + LNG × {1} + coal × {2}", weights.crude(), weights.lng(), weights.coal());
        rows.add("平均燃料価格", "Average fuel price", average, formula.weights().source());
        rows.add(
                "基準燃料価格",
                "Base price",
                Figures.text(formula.basePrice().value(), Unit.YEN),
                formula.basePrice().source());
        rows.add(
                "基準単価（1,000円あたり）",
                "Base unit, per 1,000 yen",
                Figures.text(formula.baseUnit().value(), Unit.YEN_PER_KWH),
                formula.baseUnit().source());
        Optional.ofNullable(formula.coveredBaseUnit())
                .ifPresent(unit -> rows.add(
                        "最低料金分の基準単価（1契約あたり）",
                        "Base unit for covered kWh, per contract",
                        Figures.text(unit.value(), Unit.YEN),
                        unit.source()));
        Optional.ofNullable(formula.cap())
                .ifPresent(cap -> rows.add("上限価格", "Cap", Figures.text(cap.value(), Unit.YEN), cap.source()));
        Sourced<FuelFormula.Roundings> roundings = formula.roundings();
        rows.add(
                "平均燃料価格の端数",
                "Rounding of the average",
                Figures.text(roundings.value().average(), Unit.YEN),
                roundings.source());
        rows.add(
                "調整単価の端数",
                "Rounding of the unit price",
                Figures.text(roundings.value().unitPrice(), Unit.YEN),
                roundings.source());
        return rows.of(formula);
    }

    private static Text dueDate(PaymentTerms payment) {
        int days = payment.dueDays().value();
        DueRule rule = payment.dueInMonth();
        return rule == null
                ? Text.of("検針日の翌日から{0}日目", "{0} days after the reading date", days)
                : Text.of("{0}。訂正による追加額と手数料は{1}日後", "{0}; {1} days for corrections and fees", rule.text(), days);
    }

    static Sheet of(GeneralTerms terms) {
        SheetBuilder rows = new SheetBuilder();
        OnsetRows.add(terms.lineage(), rows);
        rows.rule(new Text("料金月", "Bill month"), "期間を締める検針日の月", "that of the closing reading date", terms.billMonth());
        GeneralTerms.Divisor divisor = terms.divisor().value();
        Integer fixed = divisor.fixedDays();
        rows.add(
                "1か月とみなす期間",
                "A period is one month",
                Text.of("暦日数との差が{0}日以内", "within {0} days of its first month", divisor.toleranceDays()),
                terms.divisor().source());
        Text by = fixed == null
                ? new Text("期間の日数（上記以外は暦日数）", "the period's days; otherwise the month's")
                : Text.of("{0}日", "{0} days", fixed);
        rows.add("日割計算の基準日数", "Divisor", by, terms.divisor().source());
        Rounding prorated = terms.proration().value().yen();
        rows.add(
                "日割りした金額",
                "Prorated amounts",
                prorated == null ? new Text("端数処理なし", "not rounded") : Figures.text(prorated, Unit.YEN),
                terms.proration().source());
        rows.rule(
                new Text("分割した期間の使用量", "Usage in a split period"),
                "端数処理した累計の差",
                "difference of rounded running totals",
                terms.splitUsage());
        rows.rule(
                new Text("消滅日の使用量", "End day's usage"),
                "加えても日数には数えない",
                "adds no day where it is billed",
                terms.endDay());
        rows.rule(
                new Text("調整額", "Adjustments"),
                "すべての kWh に料金月の単価で",
                "on every kWh, at the bill month's prices",
                terms.adjustments());
        Text noUse = switch (terms.noUse().value()) {
            case BILLED_KWH -> new Text("端数処理後の使用量が 0 kWh", "0 kWh after rounding");
            case METERED_WH -> new Text("計量値がすべて 0", "every reading is 0");
        };
        rows.add("まったく使用しない場合", "No use", noUse, terms.noUse().source());
        GeneralTerms.Breaker breaker = terms.breaker().value();
        Text kva = Text.of(
                "A × V ÷ 1,000（三相は × {0}）、{1}",
                "A × V ÷ 1,000 (× {0} for three-phase), {1}",
                breaker.threePhaseFactor(),
                Figures.text(breaker.rounding(), Unit.KVA));
        rows.add("主開閉器による容量", "Main breaker", kva, terms.breaker().source());
        rows.add(
                "賦課金以外の合計",
                "Sum of charges",
                Figures.text(terms.total().value(), Unit.YEN),
                terms.total().source());
        rows.add(
                "再エネ賦課金",
                "Levy",
                Figures.text(terms.levy().value(), Unit.YEN),
                terms.levy().source());
        rows.add(
                "賦課金の減免額",
                "Levy relief",
                Figures.text(terms.levyRelief().value(), Unit.YEN),
                terms.levyRelief().source());
        GeneralTerms.Tax tax = terms.tax().value();
        rows.add(
                "消費税等相当額",
                "Tax contained",
                Text.of("{0}%、{1}", "{0}%, {1}", tax.percent(), Figures.text(tax.rounding(), Unit.YEN)),
                terms.tax().source());
        PaymentTerms payment = terms.payment();
        PaymentTerms.Interest interest = payment.interest().value();
        rows.add("支払期日", "Due date", dueDate(payment), payment.dueDays().source());
        rows.add(
                "支払期日を繰り下げる日",
                "Days that move it on",
                SheetBuilder.text(terms.bankHolidays()),
                terms.bankHolidays().source());
        rows.rule(
                new Text("訂正で増えた額", "What a correction adds"),
                "訂正した日から数える",
                "is due counting from the correction",
                payment.increase());
        rows.add(
                "延滞利息",
                "Late interest",
                Text.of(
                        "{1}日を過ぎると年{0}（{2}日の日割り）、{3}",
                        "{0} a year of {2} days, once more than {1} days late, {3}",
                        Figures.text(interest.ratio(), Unit.RATIO),
                        interest.graceDays(),
                        interest.yearDays(),
                        Figures.text(interest.rounding(), Unit.YEN)),
                payment.interest().source());
        rows.rule(
                new Text("一部入金", "Partial payments"),
                "入金ごとの割合と日数で計算",
                "each on its own share and days",
                payment.partial());
        return rows.of(terms);
    }
}
