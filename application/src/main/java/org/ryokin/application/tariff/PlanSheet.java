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
import org.ryokin.domain.tariff.Adjustments;
import org.ryokin.domain.tariff.BasicCharge;
import org.ryokin.domain.tariff.CapacityOffer;
import org.ryokin.domain.tariff.Charge;
import org.ryokin.domain.tariff.EnergyCharge;
import org.ryokin.domain.tariff.EquipmentDiscount;
import org.ryokin.domain.tariff.FixedDiscount;
import org.ryokin.domain.tariff.FlatCharge;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Register;
import org.ryokin.domain.tariff.Sourced;

/** Lays out a plan version. */
final class PlanSheet {
    private final Rows rows = new Rows();

    private PlanSheet() {}

    static Sheet of(PlanVersion version) {
        PlanSheet sheet = new PlanSheet();
        sheet.head(version);
        version.charges().forEach(sheet::charge);
        sheet.adjustments(version);
        ConditionRows.add(version, sheet.rows);
        return sheet.rows.of(version);
    }

    private void head(PlanVersion version) {
        rows.add(
                "事業者・エリア",
                "Retailer and area",
                Text.of(
                        "{0}（{1}）",
                        "{0} ({1})", version.retailer(), version.area().text()),
                version.source());
        rows.add("実施日", "Effective", Text.of(version.edition().effective().toString()), version.source());
        rows.add(
                "有効と確認済みの日",
                "Known current through",
                Text.of(version.currentThrough().value().toString()),
                version.currentThrough().source());
        rows.add(
                "約款",
                "General terms",
                Text.of(version.generalTerms().value()),
                version.generalTerms().source());
        rows.rule(
                new Text("切替措置", "Revision"), "実施日を含む期間は日割り", "splits the period that contains it", version.revision());
        for (CapacityOffer offer : version.capacities()) {
            Exact perKva = offer.amperesPerKva();
            Text sizes = perKva == null
                    ? offer.text()
                    : Text.of("{0}（{1}A を 1kVA とする）", "{0} ({1}A count as 1kVA)", offer.text(), perKva);
            rows.add("契約容量", "Capacity", sizes, offer.source());
        }
        Text splits = switch (version.capacityChange().value()) {
            case EVERYTHING -> new Text("すべての料金を日割り", "splits every charge");
            case BASIC_CHARGE -> new Text("基本料金だけを日割り", "splits the basic charge only");
        };
        rows.add(
                "期間中の容量変更",
                "Change of capacity",
                splits,
                version.capacityChange().source());
        for (Register register : version.registers().all()) {
            List<Object> when = new ArrayList<>(register.seasons());
            when.addAll(register.hours());
            Text label = Text.of("区分 {0}（{1}）", "Register {0} ({1})", register.name(), register.id());
            rows.add(label, when.isEmpty() ? new Text("常時", "always") : Text.of("{0}", "{0}", when), register.source());
        }
        rows.add(
                "区分ごとの使用量",
                "Each register's usage",
                Figures.text(version.usageRounding().value(), Unit.KWH),
                version.usageRounding().source());
    }

    private void charge(Charge charge) {
        if (charge instanceof BasicCharge basic) {
            basic.steps().forEach(step -> rows.add(label(basic, step), price(step), basic.source()));
            rows.rule(basic.name(), "まったく使用しない場合は半額", "half on no use", basic.halfOnNoUse());
        } else if (charge instanceof EnergyCharge energy) {
            tiers(energy);
        } else if (charge instanceof FlatCharge flat) {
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
        } else if (charge instanceof FixedDiscount fixed) {
            rows.add(fixed.name(), Figures.yen(fixed.yen()), fixed.source());
            rows.rule(fixed.name(), "基本料金に準じて日割り", "prorated like the basic charge", fixed.proration());
            rows.rule(fixed.name(), "まったく使用しない場合は半額", "half on no use", fixed.halfOnNoUse());
            rows.rule(fixed.name(), "料金と賦課金の合計が上限", "never more than the charges and levy", fixed.limitedToBill());
        } else {
            equipmentDiscount((EquipmentDiscount) charge);
        }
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

    private void tiers(EnergyCharge energy) {
        int from = 0;
        for (EnergyCharge.Tier tier : energy.tiers()) {
            Integer upTo = tier.upTo();
            Text label = energy.name();
            if (upTo != null) {
                label = Text.of("{0} {1}〜{2} kWh", "{0}, {1} to {2} kWh", label, from, upTo);
                from = upTo;
            } else if (from > 0) {
                label = Text.of("{0} {1} kWh超", "{0}, above {1} kWh", label, from);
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
                    Figures.text(one.capPerKva().yen(), Unit.YEN_PER_KVA),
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

    private void adjustments(PlanVersion version) {
        Adjustments adjustments = version.adjustments();
        Optional.ofNullable(adjustments.fuel())
                .ifPresent(fuel -> rows.add("燃料費調整", "Fuel cost adjustment", Text.of(fuel.value()), fuel.source()));
        Optional.ofNullable(adjustments.island())
                .ifPresent(island ->
                        rows.add("離島ユニバーサルサービス調整", "Island adjustment", Text.of(island.value()), island.source()));
        rows.rule(new Text("国の値引き", "Government subsidy"), "差し引く", "taken off", adjustments.subsidy());
        rows.rule(new Text("再エネ賦課金", "Renewable energy levy"), "加算する", "added", version.levy());
    }

    private static Text perKwh(Money rate) {
        return Figures.text(rate.yen(), Unit.YEN_PER_KWH);
    }
}
