package org.ryokin.rest.console;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.comparison.CompareRequest;
import org.ryokin.application.comparison.PlanComparer;
import org.ryokin.application.comparison.Ranking;
import org.ryokin.application.document.Node;
import org.ryokin.application.impact.Impact;
import org.ryokin.application.metering.Readings;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.Area;

/** The pages that work from an uploaded file: plan comparison, and the impact of a draft. */
final class UploadPages {
    private UploadPages() {}

    static Part.Screen compare(Visit v, @Nullable Readings readings) {
        v.notice(
                "lead",
                new Text(
                        "30分値のファイルを、エリアの各プランで月ごとに計算します。ファイルは保存しません。",
                        "Bills a file of half-hourly readings, month by month, on each plan of an area. The file is not kept."));
        v.add(new Part.Form(
                Visit.url("compare"),
                true,
                List.of(
                        v.input("file", "30分値（CSV・xlsx・XML）", "Readings (CSV, xlsx or XML)", "file", true),
                        new Part.Input(
                                "area",
                                v.say("エリア", "Area"),
                                "select",
                                v.get("area"),
                                true,
                                Arrays.stream(Area.values())
                                        .map(area -> v.cell(area.code())
                                                .noted(area.text().in(v.language)))
                                        .toList()),
                        v.input("capacity", "容量（40A など）", "Capacity, such as 40A", "text", false),
                        v.input(
                                "equipment",
                                "機器（heat-pump-heater:4 など）",
                                "Equipment, such as heat-pump-heater:4",
                                "text",
                                false),
                        v.input("readingDay", "検針日", "Reading day", "number", false),
                        v.input("versionsOn", "この日の料金で", "At the rates of", "date", false)),
                v.say("比較", "Compare")));
        if (readings != null) {
            Map<String, Node> fields = Stream.of("area", "capacity", "equipment", "readingDay", "versionsOn")
                    .filter(name -> !v.get(name).isEmpty())
                    .collect(Collectors.toMap(name -> name, name -> Node.ofScalar(v.get(name), 0)));
            v.attempt(() -> show(
                    v,
                    PlanComparer.compare(
                            CompareRequest.read(Node.ofMap(fields, 0), readings),
                            v.platform.tariffs().current().catalog(),
                            v.platform.prices().inForce().index())));
        }
        return v.screen(v.say("プラン比較", "Compare plans"));
    }

    static Part.Screen impact(Visit v, @Nullable Supplier<String> draft) {
        v.notice(
                "lead",
                new Text(
                        "保存されている使用量を、現行の版と下書きの版の両方で計算します。請求は発行しません。",
                        "Prices stored usage under both the catalog and a draft version. Nothing is issued."));
        v.add(new Part.Form(
                Visit.url("impact"),
                true,
                List.of(
                        v.input("file", "下書き（YAML）", "Draft (YAML)", "file", true),
                        v.input("from", "最初の料金月", "First bill month", "month", false),
                        v.input("through", "最後の料金月", "Last bill month", "month", false)),
                v.say("試算", "Work it out")));
        if (draft != null) {
            v.attempt(() -> show(
                    v,
                    v.platform
                            .impacts()
                            .of(
                                    Map.of("draft", draft.get()),
                                    v.optional("from", Dates::month),
                                    v.optional("through", Dates::month))));
        }
        return v.screen(v.say("改定の影響", "Impact of a revision"));
    }

    private static void show(Visit v, Ranking ranking) {
        ranking.warnings().forEach(warning -> v.notice("warning", warning.message()));
        v.table(
                v.head("#|#", "プラン|Plan", "合計（円）|Total (yen)", "最も高いプランとの差（円）|Saving on the dearest (yen)"),
                ranking.plans(),
                plan -> List.of(
                        v.cell(ranking.rank(plan)),
                        v.link(plan.name(), Visit.url("plan", "id", plan.plan()))
                                .noted(Text.join(" ", plan.provisos()).in(v.language)),
                        v.number(plan.total()),
                        v.number(ranking.saving(plan))),
                new Text("比較できるプランがありません。", "No plan can be ranked."));
        v.heading("月ごとの料金（円）", "By month (yen)");
        v.table(
                Stream.concat(
                                v.head("料金月|Month").stream(),
                                ranking.plans().stream().map(Ranking.Priced::plan))
                        .toList(),
                IntStream.range(0, ranking.months().size()).boxed().toList(),
                i -> Stream.concat(
                                Stream.of(v.cell(ranking.months().get(i).billMonth())),
                                ranking.plans().stream()
                                        .map(plan ->
                                                v.number(plan.bills().get(i).total())))
                        .toList(),
                Text.of(""));
        ranking.skipped()
                .forEach((month, why) -> v.notice(
                        "empty", Text.of("{0}分は比較していません。{1}", "{0} is not compared. {1}", month, why.message())));
        v.heading("対象外のプラン", "Left out");
        v.table(
                v.head("プラン|Plan", "理由|Why"),
                ranking.leftOut(),
                plan -> List.of(
                        v.cell(plan.name()),
                        v.cell(Text.join(
                                " ",
                                plan.reasons().stream().map(Problem::message).toList()))),
                new Text("ありません。", "None."));
    }

    private static void show(Visit v, Impact impact) {
        v.add(new Part.Tiles(List.of(
                v.tile("現行", "Without the draft", impact.before()),
                v.tile("下書き", "With it", impact.after()),
                v.tile("収入の増減", "Change in revenue", impact.after() - impact.before()),
                v.tile("1契約あたりの中央値", "Median per contract", impact.percentile(50)))));
        v.notice(
                "lead",
                Text.of(
                        "{0}〜{1} 分、契約 {2} 件。どの月も {3} の版で計算しています。",
                        "{2} contracts, {0} through {1}, every month at the versions of {3}.",
                        impact.from(),
                        impact.through(),
                        impact.customers().size(),
                        impact.day()));
        if (impact.estimated()) {
            v.notice("warning", new Text("一部の月は推定の単価によります。", "Some months rest on estimated prices."));
        }
        impact.skipped()
                .forEach((code, count) -> v.notice(
                        "warning",
                        Text.of(
                                "{1} 件の月は計算できず、除いています（{0}）。",
                                "{1} contract months could not be priced, and are left out ({0}).",
                                code.code(),
                                count)));
        impact.unbillable().entrySet().stream()
                .limit(20)
                .forEach(one -> v.notice(
                        "error",
                        Text.of(
                                "{0} は下書きでは請求できません。{1}",
                                "The draft cannot bill {0}. {1}",
                                one.getKey(),
                                one.getValue().message())));
        v.heading("変化率の分布", "The spread of changes");
        impact.spread()
                .forEach(band -> v.add(new Part.Meter(
                        band.range() + ":  " + band.customers(),
                        band.customers(),
                        Math.max(1, impact.customers().size()))));
        v.heading("影響の大きい契約", "Hit hardest");
        v.table(
                v.head("契約|Contract", "現行（円）|Before (yen)", "下書き（円）|After (yen)", "増減（円）|Change (yen)", "%|%"),
                impact.hardestHit(),
                one -> List.of(
                        v.contract(one.contractId()),
                        v.number(one.before()),
                        v.number(one.after()),
                        v.number(one.change()),
                        v.cell(one.percent()).styled("number")),
                new Text("値上がりする契約はありません。", "No contract would pay more."));
    }
}
