package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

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
        v.notice("lead", message("compare.lead"));
        v.add(new Part.Form(
                Visit.url("compare"),
                true,
                List.of(
                        v.input("file", "compare.file", "file", true),
                        new Part.Input(
                                "area",
                                v.say("compare.area"),
                                "select",
                                v.get("area"),
                                true,
                                Arrays.stream(Area.values())
                                        .map(area -> v.cell(area.code())
                                                .noted(area.text().in(v.language)))
                                        .toList()),
                        v.input("capacity", "compare.capacity", "text", false),
                        v.input("equipment", "compare.equipment", "text", false),
                        v.input("readingDay", "compare.reading-day", "number", false),
                        v.input("versionsOn", "compare.rates-of", "date", false)),
                v.say("compare.button")));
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
        return v.screen(v.say("compare.title"));
    }

    static Part.Screen impact(Visit v, @Nullable Supplier<String> draft) {
        v.notice("lead", message("impact.lead"));
        v.add(new Part.Form(
                Visit.url("impact"),
                true,
                List.of(
                        v.input("file", "impact.file", "file", true),
                        v.input("from", "impact.first-month", "month", false),
                        v.input("through", "impact.last-month", "month", false)),
                v.say("impact.button")));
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
        return v.screen(v.say("impact.title"));
    }

    private static void show(Visit v, Ranking ranking) {
        ranking.warnings().forEach(warning -> v.notice("warning", warning.message()));
        v.table(
                v.head("column.rank", "column.plan", "column.total", "column.saving"),
                ranking.plans(),
                plan -> List.of(
                        v.cell(ranking.rank(plan)),
                        v.link(plan.name(), Visit.url("plan", "id", plan.plan()))
                                .noted(Text.join(" ", plan.provisos()).in(v.language)),
                        v.number(plan.total()),
                        v.number(ranking.saving(plan))),
                message("compare.empty"));
        v.heading("compare.by-month");
        v.table(
                Stream.concat(
                                v.head("column.month").stream(),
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
                .forEach((month, why) -> v.notice("empty", message("compare.month-skipped", month, why.message())));
        v.heading("compare.left-out");
        v.table(
                v.head("column.plan", "column.why"),
                ranking.leftOut(),
                plan -> List.of(
                        v.cell(plan.name()),
                        v.cell(Text.join(
                                " ",
                                plan.reasons().stream().map(Problem::message).toList()))),
                message("compare.none-left-out"));
    }

    private static void show(Visit v, Impact impact) {
        v.add(new Part.Tiles(List.of(
                v.tile("impact.before", impact.before()),
                v.tile("impact.after", impact.after()),
                v.tile("impact.revenue-change", impact.after() - impact.before()),
                v.tile("impact.median", impact.percentile(50)))));
        v.notice(
                "lead",
                message(
                        "impact.scope",
                        impact.from(),
                        impact.through(),
                        impact.customers().size(),
                        impact.day()));
        if (impact.estimated()) {
            v.notice("warning", message("impact.estimated"));
        }
        impact.skipped().forEach((code, count) -> v.notice("warning", message("impact.skipped", code.code(), count)));
        impact.unbillable().entrySet().stream()
                .limit(20)
                .forEach(one -> v.notice(
                        "error",
                        message(
                                "impact.unbillable",
                                one.getKey(),
                                one.getValue().message())));
        v.heading("impact.spread");
        impact.spread()
                .forEach(band -> v.add(new Part.Meter(
                        band.range() + ":  " + band.customers(),
                        band.customers(),
                        Math.max(1, impact.customers().size()))));
        v.heading("impact.hardest-hit");
        v.table(
                v.head("column.contract", "column.before", "column.after", "column.change", "column.percent"),
                impact.hardestHit(),
                one -> List.of(
                        v.contract(one.contractId()),
                        v.number(one.before()),
                        v.number(one.after()),
                        v.number(one.change()),
                        v.cell(one.percent()).styled("number")),
                message("impact.no-increase"));
    }
}
