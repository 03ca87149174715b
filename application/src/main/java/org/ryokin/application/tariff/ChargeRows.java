package org.ryokin.application.tariff;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ryokin.application.amount.Figures;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.EquipmentKind;
import org.ryokin.domain.tariff.AddOn;
import org.ryokin.domain.tariff.BasicCharge;
import org.ryokin.domain.tariff.Charge;
import org.ryokin.domain.tariff.ChargeKind;
import org.ryokin.domain.tariff.EnergyCharge;
import org.ryokin.domain.tariff.EquipmentDiscount;
import org.ryokin.domain.tariff.FixedDiscount;
import org.ryokin.domain.tariff.FixedFee;
import org.ryokin.domain.tariff.FlatCharge;
import org.ryokin.domain.tariff.LeavingFee;
import org.ryokin.domain.tariff.MarketAdjustment;
import org.ryokin.domain.tariff.MarketCharge;
import org.ryokin.domain.tariff.MinimumCharge;
import org.ryokin.domain.tariff.MinimumMonthly;
import org.ryokin.domain.tariff.PerKwhCharge;
import org.ryokin.domain.tariff.PercentCharge;
import org.ryokin.domain.tariff.Points;
import org.ryokin.domain.tariff.ScopedCharge;
import org.ryokin.domain.tariff.Sourced;

/** Writes a plan's charges as rows of its {@link Sheet}, which {@code catalog show} and the diff of versions print. */
final class ChargeRows {
    private final SheetBuilder rows;
    private final ScopedCharge.Per per;
    private final String bounds;

    ChargeRows(SheetBuilder rows) {
        this(rows, ScopedCharge.Per.MONTH, false);
    }

    ChargeRows(SheetBuilder rows, ScopedCharge.Per per, boolean boundsPerKw) {
        this.rows = rows;
        this.per = per;
        this.bounds = boundsPerKw ? "kWh/kW" : "kWh";
    }

    void add(Charge charge) {
        if (charge instanceof ScopedCharge scoped) {
            scoped(scoped);
            return;
        }
        Runnable layout = switch (ChargeKind.of(charge)) {
            case BASIC -> () -> basic((BasicCharge) charge);
            case ENERGY -> () -> tiers((EnergyCharge) charge, 0);
            case FLAT -> () -> flat((FlatCharge) charge);
            case MINIMUM -> () -> minimum((MinimumCharge) charge);
            case MARKET -> () -> market((MarketCharge) charge);
            case MARKET_ADJUSTMENT -> () -> MarketAdjustmentRows.add((MarketAdjustment) charge, rows);
            case PER_KWH -> () -> everyKwh((PerKwhCharge) charge);
            case MINIMUM_MONTHLY -> () -> minimumMonthly((MinimumMonthly) charge);
            case ADD_ON -> () -> addOn((AddOn) charge);
            case LEAVING_FEE -> () -> leavingFee((LeavingFee) charge);
            case POINTS -> () -> points((Points) charge);
            case ZERO_FLOOR ->
                () -> rows.rule(
                        charge.name(),
                        "賦課金を除く合計は0円を下回らない",
                        "the sum before the levy is never below 0",
                        charge.source());
            case FIXED_FEE -> () -> fixedFee((FixedFee) charge);
            case FIXED_DISCOUNT -> () -> fixedDiscount((FixedDiscount) charge);
            case PERCENT_DISCOUNT, PERCENT_FEE -> () -> percent((PercentCharge) charge);
            case EQUIPMENT_DISCOUNT -> () -> equipmentDiscount((EquipmentDiscount) charge);
        };
        layout.run();
    }

    /** The tests go in the labels, so that a diff pairs each row of a table with its like. */
    private void scoped(ScopedCharge scoped) {
        List<Text> tests = new ArrayList<>(scoped.when().ofContract());
        tests.addAll(scoped.when().ofBill());
        SheetBuilder own = new SheetBuilder();
        new ChargeRows(own, scoped.per(), scoped.boundsPerKw()).add(scoped.charge());
        rows.addAll(
                own,
                label -> tests.isEmpty() ? label : Text.of("{0}（{1}）", "{0} ({1})", label, Text.join("; ", tests)));
    }

    private void basic(BasicCharge basic) {
        basic.steps().forEach(step -> rows.add(label(basic, step), each(price(step)), basic.source()));
        rows.rule(basic.name(), "まったく使用しない場合は半額", "half on no use", basic.halfOnNoUse());
        BasicCharge.PowerFactor factor = basic.powerFactor();
        if (factor != null) {
            rows.add(
                    "力率割引・割増",
                    "Power factor",
                    Text.of(
                            "{0}% を上回れば {1} 割引、下回れば割増",
                            "{1} off above {0}%, and on top below it",
                            factor.about(),
                            Figures.text(factor.ratio(), Unit.RATIO)),
                    factor.source());
        }
    }

    private void flat(FlatCharge flat) {
        rows.add(
                Text.of("{0} 最初の{1} kWhまで", "{0}, first {1} kWh", flat.name(), flat.allowance()),
                Figures.yen(flat.yen()),
                flat.source());
        rows.add(
                Text.of("{0} {1} kWh超", "{0}, above {1} kWh", flat.name(), flat.allowance()),
                perKwh(flat.rate()),
                flat.source());
        rows.add(
                Text.of("{0} 適用電力量の日割り", "{0}, prorated allowance", flat.name()),
                Figures.text(flat.allowanceRounding().value(), Unit.KWH),
                flat.allowanceRounding().source());
    }

    private void minimum(MinimumCharge minimum) {
        Text label = Text.of("{0} 最初の{1} kWhまで", "{0}, first {1} kWh", minimum.name(), minimum.covers());
        rows.add(label, Figures.yen(minimum.yen()), minimum.source());
        rows.rule(
                label,
                "燃料費調整は1契約につき1回、賦課金と値引きは全量に",
                "one fuel adjustment, and the levy and subsidy on all of them",
                minimum.coveredKwh());
        tiers(minimum.above(), minimum.covers());
    }

    private void market(MarketCharge market) {
        rows.add(
                market.name(),
                Text.of(
                        "エリアプライス ÷ (1 − {0}) × {1}、{2}",
                        "area price ÷ (1 − {0}) × {1}, {2}",
                        Figures.text(market.lossRatio(), Unit.RATIO),
                        market.taxFactor(),
                        Figures.text(market.rounding(), Unit.YEN)),
                market.source());
        Optional.ofNullable(market.cap())
                .ifPresent(cap -> rows.add(
                        "  エリアプライスの上限",
                        "  Cap on the area price",
                        Figures.text(cap, Unit.YEN_PER_KWH),
                        market.source()));
    }

    private void everyKwh(PerKwhCharge each) {
        rows.add(each.name(), perKwh(each.rate()), each.source());
    }

    private void minimumMonthly(MinimumMonthly least) {
        rows.add(least.name(), Figures.yen(least.yen()), least.source());
    }

    private void addOn(AddOn addOn) {
        rows.add(
                addOn.name(),
                Text.of(
                        "月ごとの単価 add-on:{0}（{1} あたり）",
                        "each month's add-on:{0}, per {1}", addOn.series(), addOn.per() == AddOn.Per.KW ? "kW" : "kWh"),
                addOn.source());
    }

    private void fixedFee(FixedFee fee) {
        rows.add(fee.name(), ifChosen(each(Figures.yen(fee.yen())), fee), fee.source());
    }

    private void leavingFee(LeavingFee fee) {
        Text value = Text.of(
                "{1}か月未満で解約すると {0}（{2}）",
                "{0} on leaving within {1} months, {2}",
                Figures.yen(fee.yen()),
                fee.months(),
                fee.taxExempt() ? new Text("不課税", "no tax") : new Text("課税", "taxed"));
        rows.add(fee.name(), value, fee.source());
        Optional.ofNullable(fee.waivedBy())
                .ifPresent(option -> rows.add("  免除するオプション", "  Waived by the option", Text.of(option), fee.source()));
    }

    private void points(Points points) {
        Text value = points.earning() instanceof Points.Share share
                ? Text.of(
                        "{1} の {0}、{2}",
                        "{0} of {1}, {2}",
                        Figures.text(share.ratio(), Unit.RATIO),
                        PercentCharge.Part.sum(share.of()),
                        Figures.text(share.rounding(), Unit.POINTS))
                : Figures.text(Exact.of(((Points.Fixed) points.earning()).points()), Unit.POINTS);
        rows.add(points.name(), ifChosen(value, points), points.source());
    }

    private void fixedDiscount(FixedDiscount fixed) {
        rows.add(fixed.name(), ifChosen(each(Figures.yen(fixed.yen())), fixed), fixed.source());
        rows.rule(
                fixed.name(),
                "基本料金に準じて日割り",
                "prorated like the basic charge",
                per == ScopedCharge.Per.MONTH ? fixed.proration() : null);
        rows.rule(fixed.name(), "まったく使用しない場合は半額", "half on no use", fixed.halfOnNoUse());
        rows.rule(fixed.name(), "料金と賦課金の合計が上限", "never more than the charges and levy", fixed.limitedToBill());
    }

    private static Text label(BasicCharge basic, BasicCharge.Step step) {
        if (step.exactly() != null) {
            return Text.of("{0} {1}", "{0}, {1}", basic.name(), step.exactly());
        }
        return step.upTo() == null ? basic.name() : Text.of("{0} {1}まで", "{0}, up to {1}", basic.name(), step.upTo());
    }

    private static Text price(BasicCharge.Step step) {
        List<Text> parts = new ArrayList<>();
        Optional.ofNullable(step.yen()).ifPresent(yen -> parts.add(Figures.yen(yen)));
        BasicCharge.Slope slope = step.slope();
        if (slope != null) {
            Text each = Text.of("{1}につき{0}", "{0} per {1}", Figures.yen(slope.rate()), slope.per());
            Capacity.Stated above =
                    new Capacity.Stated(slope.above(), slope.per().measure());
            parts.add(slope.above().signum() == 0 ? each : Text.of("{1}をこえる{0}", "{0} above {1}", each, above));
        }
        return Text.join(" + ", parts);
    }

    private void percent(PercentCharge percent) {
        List<Text> parts =
                percent.of().stream().sorted().map(PercentCharge.Part::text).toList();
        rows.add(
                percent.name(),
                ifChosen(
                        Text.of(
                                "{1}の {0} を{2}",
                                "{0} of {1}, {2}",
                                Figures.text(percent.ratio(), Unit.RATIO),
                                parts,
                                percent.discount() ? new Text("割引", "taken off") : new Text("加算", "added")),
                        percent),
                percent.source());
        Optional.ofNullable(percent.cap())
                .ifPresent(cap -> rows.add("  上限額", "  Cap", Figures.yen(cap), percent.source()));
        Optional.ofNullable(percent.rounding())
                .ifPresent(
                        rounding -> rows.add("  端数", "  Rounding", Figures.text(rounding, Unit.YEN), percent.source()));
    }

    private Text each(Text yen) {
        return switch (per) {
            case MONTH -> yen;
            case DAY -> Text.of("1日につき {0}", "{0}, for each day", yen);
            case BILL -> Text.of("1請求につき {0}（日割りなし）", "{0} on each bill, never prorated", yen);
        };
    }

    private static Text ifChosen(Text value, Charge charge) {
        String option = charge.option();
        return option == null ? value : Text.of("{0}（オプション {1}）", "{0}, with the option {1}", value, option);
    }

    private void tiers(EnergyCharge energy, int covered) {
        int from = covered;
        for (EnergyCharge.Tier tier : energy.tiers()) {
            Integer upTo = tier.upTo();
            Text label = energy.name();
            if (upTo != null) {
                label = Text.of("{0} {1}〜{2} {3}", "{0}, {1} to {2} {3}", label, from, upTo, bounds);
                from = upTo;
            } else if (from > 0) {
                label = Text.of("{0} {1} {2}超", "{0}, above {1} {2}", label, from, bounds);
            }
            rows.add(label, perKwh(tier.rate()), energy.source());
        }
        Sourced<Rounding> rounding = energy.tierRounding();
        if (rounding != null) {
            rows.add(
                    Text.of("{0} 段階幅の日割り", "{0}, prorated tier width", energy.name()),
                    Figures.text(rounding.value(), Unit.KWH),
                    rounding.source());
        }
    }

    private void equipmentDiscount(EquipmentDiscount discount) {
        List<Integer> months =
                discount.billMonths().value().stream().map(Month::getValue).toList();
        rows.add(
                discount.name(),
                Text.of("{0} 月分の料金", "bill months {0}", months),
                discount.billMonths().source());
        for (EquipmentDiscount.Counted counted : discount.counted()) {
            Text label =
                    Text.of("  対象機器 {0}", "  Equipment: {0}", counted.kind().text());
            Text volts =
                    counted.volts() == null ? Text.of("") : Text.of("定格{0} Vのものを", ", if rated {0} V", counted.volts());
            rows.add(
                    label,
                    Text.of(
                            "{1}{0}として算入",
                            "counts as {0}{1}", counted.countsAs().text(), volts),
                    counted.source());
            Sourced<EquipmentKind> companion = counted.onlyWith();
            if (companion != null) {
                rows.add(
                        label,
                        Text.of(
                                "{0}がある場合のみ",
                                "only beside a {0}", companion.value().text()),
                        companion.source());
            }
        }
        for (EquipmentDiscount.DiscountClass one : discount.classes()) {
            Text value = Text.of(
                    "{0}、上限 {1}（{2}まで）",
                    "{0}, at most {1} for up to {2}",
                    Figures.text(one.ratio(), Unit.RATIO),
                    Figures.rate(one.capPerKva(), Unit.YEN_PER_KVA),
                    Figures.text(one.kvaLimit(), Unit.KVA));
            rows.add(Text.of("  区分 {0}", "  Class: {0}", one.text()), value, one.source());
        }
        rows.rule(new Text("区分にない組み合わせ", "Equipment in no class"), "請求しない", "refused", discount.noClass());
        rows.add(
                "  機器の総容量",
                "  Total input",
                Figures.text(discount.inputRounding().value(), Unit.KVA),
                discount.inputRounding().source());
        rows.rule(
                new Text("  上限額", "  Cap"),
                "日割りし、変更の前後で別々に比べる",
                "prorated, and compared on each side of a change",
                discount.proration());
    }

    private static Text perKwh(Money rate) {
        return Figures.rate(rate, Unit.YEN_PER_KWH);
    }
}
