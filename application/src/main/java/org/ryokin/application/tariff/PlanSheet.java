package org.ryokin.application.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ryokin.application.amount.Figures;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Adjustments;
import org.ryokin.domain.tariff.CapacityOffer;
import org.ryokin.domain.tariff.Demand;
import org.ryokin.domain.tariff.Holidays;
import org.ryokin.domain.tariff.PlanOption;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Register;

/** Lays out a plan version. */
final class PlanSheet {
    private final SheetBuilder rows = new SheetBuilder();

    private PlanSheet() {}

    static Sheet of(PlanVersion version) {
        PlanSheet sheet = new PlanSheet();
        sheet.head(version);
        HighVoltageRows.add(version, sheet.rows);
        version.charges().forEach(new ChargeRows(sheet.rows)::add);
        sheet.adjustments(version);
        ConditionRows.add(version, sheet.rows);
        return sheet.rows.of(version);
    }

    static Text label(Register register) {
        return Text.of("区分 {0}（{1}）", "Register {0} ({1})", register.name(), register.id());
    }

    static Text label(PlanOption option) {
        return Text.of("オプション {0}", "Option {0}", option.id());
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
        Text revision = new Text("切替措置", "Revision");
        rows.rule(
                revision,
                "実施日を含む期間は日割り",
                "splits the period that contains it",
                version.onset() == null ? version.revision() : null);
        OnsetRows.add(revision, version.onset(), rows);
        rows.rule(
                new Text("単価と消費税", "Rates and tax"),
                "税抜。各明細に消費税を加える",
                "before tax, which is added to each line",
                version.extras().beforeTax());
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
            rows.add(
                    label(register),
                    Text.join(
                            "; ",
                            register.windows().stream().map(PlanSheet::when).toList()),
                    register.source());
        }
        Holidays holidays = version.holidays();
        if (holidays != null) {
            rows.add("休日等", "Holidays", SheetBuilder.text(holidays), holidays.source());
        }
        Demand demand = version.demand();
        if (demand != null) {
            rows.add(
                    "契約電力（実量制）",
                    "Contract power, by demand",
                    Text.of(
                            "{0} 期間の最大30分値 × 2、{1}、最小 {2}",
                            "twice the largest half hour of {0} periods, {1}, at least {2}",
                            demand.periods(),
                            Figures.text(demand.rounding(), Unit.KW),
                            Figures.text(demand.leastKw(), Unit.KW)),
                    demand.source());
        }
        version.options().forEach(option -> rows.add(label(option), option.name(), option.source()));
        rows.add(
                "区分ごとの使用量",
                "Each register's usage",
                Figures.text(version.usageRounding().value(), Unit.KWH),
                version.usageRounding().source());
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

    private static Text when(Register.Window window) {
        List<Object> when = new ArrayList<>(window.seasons());
        if (window.days() != null) {
            when.add(
                    window.days() == Register.DayType.HOLIDAYS
                            ? new Text("休日等", "holidays")
                            : new Text("平日", "weekdays"));
        }
        when.addAll(window.hours());
        return when.isEmpty() ? new Text("常時", "always") : Text.of("{0}", "{0}", when);
    }
}
