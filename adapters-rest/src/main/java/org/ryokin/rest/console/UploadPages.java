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

    static Part.Screen compare(PageBuilder page, @Nullable Readings readings) {
        page.notice("lead", message("compare.lead"));
        page.add(new Part.Form(
                PageBuilder.url("compare"),
                true,
                List.of(
                        page.input("file", "compare.file", "file", true),
                        new Part.Input(
                                "area",
                                page.say("compare.area"),
                                "select",
                                page.field("area"),
                                true,
                                Arrays.stream(Area.values())
                                        .map(area -> page.cell(area.code())
                                                .noted(area.text().in(page.language)))
                                        .toList()),
                        page.input("capacity", "compare.capacity", "text", false),
                        page.input("equipment", "compare.equipment", "text", false),
                        page.input("readingDay", "compare.reading-day", "number", false),
                        page.input("versionsOn", "compare.rates-of", "date", false)),
                page.say("compare.button")));
        if (readings != null) {
            Map<String, Node> fields = Stream.of("area", "capacity", "equipment", "readingDay", "versionsOn")
                    .filter(name -> !page.field(name).isEmpty())
                    .collect(Collectors.toMap(name -> name, name -> Node.ofScalar(page.field(name), 0)));
            page.attempt(() -> show(
                    page,
                    PlanComparer.compare(
                            CompareRequest.read(Node.ofMap(fields, 0), readings),
                            page.platform.tariffs().current().catalog(),
                            page.platform.prices().inForce().index())));
        }
        return page.screen(page.say("compare.title"));
    }

    static Part.Screen impact(PageBuilder page, @Nullable Supplier<String> draft) {
        page.notice("lead", message("impact.lead"));
        page.add(new Part.Form(
                PageBuilder.url("impact"),
                true,
                List.of(
                        page.input("file", "impact.file", "file", true),
                        page.input("from", "impact.first-month", "month", false),
                        page.input("through", "impact.last-month", "month", false)),
                page.say("impact.button")));
        if (draft != null) {
            page.attempt(() -> show(
                    page,
                    page.platform
                            .impacts()
                            .of(
                                    Map.of("draft", draft.get()),
                                    page.optional("from", Dates::month),
                                    page.optional("through", Dates::month))));
        }
        return page.screen(page.say("impact.title"));
    }

    private static void show(PageBuilder page, Ranking ranking) {
        ranking.warnings().forEach(warning -> page.notice("warning", warning.message()));
        page.table(
                page.columns("column.rank", "column.plan", "column.total", "column.saving"),
                ranking.plans(),
                plan -> List.of(
                        page.cell(ranking.rank(plan)),
                        page.link(plan.name(), PageBuilder.url("plan", "id", plan.plan()))
                                .noted(Text.join(" ", plan.provisos()).in(page.language)),
                        page.number(plan.total()),
                        page.number(ranking.saving(plan))),
                message("compare.empty"));
        page.heading("compare.by-month");
        page.table(
                Stream.concat(
                                page.columns("column.month").stream(),
                                ranking.plans().stream().map(Ranking.Priced::plan))
                        .toList(),
                IntStream.range(0, ranking.months().size()).boxed().toList(),
                i -> Stream.concat(
                                Stream.of(page.cell(ranking.months().get(i).billMonth())),
                                ranking.plans().stream()
                                        .map(plan ->
                                                page.number(plan.bills().get(i).total())))
                        .toList(),
                Text.of(""));
        ranking.skipped()
                .forEach((month, why) -> page.notice("empty", message("compare.month-skipped", month, why.message())));
        page.heading("compare.left-out");
        page.table(
                page.columns("column.plan", "column.why"),
                ranking.leftOut(),
                plan -> List.of(
                        page.cell(plan.name()),
                        page.cell(Text.join(
                                " ",
                                plan.reasons().stream().map(Problem::message).toList()))),
                message("compare.none-left-out"));
    }

    private static void show(PageBuilder page, Impact impact) {
        page.add(new Part.Tiles(List.of(
                page.tile("impact.before", impact.before()),
                page.tile("impact.after", impact.after()),
                page.tile("impact.revenue-change", impact.after() - impact.before()),
                page.tile("impact.median", impact.percentile(50)))));
        page.notice(
                "lead",
                message(
                        "impact.scope",
                        impact.from(),
                        impact.through(),
                        impact.customers().size(),
                        impact.day()));
        if (impact.estimated()) {
            page.notice("warning", message("impact.estimated"));
        }
        impact.skipped()
                .forEach((code, count) -> page.notice("warning", message("impact.skipped", code.code(), count)));
        impact.unbillable().entrySet().stream()
                .limit(20)
                .forEach(one -> page.notice(
                        "error",
                        message(
                                "impact.unbillable",
                                one.getKey(),
                                one.getValue().message())));
        page.heading("impact.spread");
        impact.spread()
                .forEach(band -> page.add(new Part.Meter(
                        band.range() + ":  " + band.customers(),
                        band.customers(),
                        Math.max(1, impact.customers().size()))));
        page.heading("impact.hardest-hit");
        page.table(
                page.columns("column.contract", "column.before", "column.after", "column.change", "column.percent"),
                impact.hardestHit(),
                one -> List.of(
                        page.contract(one.contractId()),
                        page.number(one.before()),
                        page.number(one.after()),
                        page.number(one.change()),
                        page.cell(one.percent()).styled("number")),
                message("impact.no-increase"));
    }
}
