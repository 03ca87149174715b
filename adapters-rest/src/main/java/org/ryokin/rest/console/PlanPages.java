package org.ryokin.rest.console;

import static java.util.stream.Collectors.joining;
import static org.ryokin.rest.console.ConsoleMessages.message;
import static org.ryokin.rest.console.Roles.STAFF;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.storage.Page;
import org.ryokin.application.tariff.Assumption;
import org.ryokin.application.tariff.Sheet;
import org.ryokin.application.tariff.Sources;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.application.tariff.VersionDiff;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Register;
import org.ryokin.domain.tariff.Registers;

/** The catalog: plans, their versions and rates, differences, and history. */
final class PlanPages {
    private static final int COLOURS = 6;

    private PlanPages() {}

    static Part.Screen list(PageBuilder page) {
        Catalog catalog = page.platform.tariffs().current().catalog();
        page.actions(
                page.link(page.say("plans.assumptions"), PageBuilder.url("assumptions")),
                page.link(
                        page.say("history.title"), Roles.admit(STAFF, page.caller) ? PageBuilder.url("history") : ""));
        page.table(
                page.columns("column.plan", "column.area", "column.versions", "column.current-through"),
                catalog.planIds(),
                id -> {
                    List<PlanVersion> versions = catalog.versions(id);
                    PlanVersion latest = versions.get(versions.size() - 1);
                    return List.of(
                            page.link(latest.name(), PageBuilder.url("plan", "id", id))
                                    .noted(id),
                            page.cell(latest.area().text()),
                            page.cell(versions.stream()
                                    .map(one -> one.edition().effective().toString())
                                    .collect(joining(" → "))),
                            page.cell(latest.currentThrough().value()));
                },
                Text.of(""));
        return page.screen(page.say("plans.title"));
    }

    static Part.Screen plan(PageBuilder page) {
        Tariffs.Snapshot tariffs = page.platform.tariffs().current();
        String id = page.field("id");
        List<PlanVersion> versions = tariffs.catalog().versions(id);
        LocalDate day = Objects.requireNonNullElse(
                page.optional("on", Dates::day),
                versions.get(versions.size() - 1).edition().effective());
        PlanVersion shown = tariffs.catalog().plan(id, day);
        page.add(new Part.Links(
                "timeline",
                versions.stream()
                        .map(one -> page.link(
                                        one.edition().effective(),
                                        PageBuilder.url(
                                                "plan",
                                                "id",
                                                id,
                                                "on",
                                                one.edition().effective()))
                                .styled(one.equals(shown) ? "here" : "")
                                .noted(page.say(
                                        "plan.current-through",
                                        one.currentThrough().value())))
                        .toList()));
        List<Part.Cell> links = new ArrayList<>();
        for (int i = 1; i < versions.size(); i++) {
            LocalDate from = versions.get(i - 1).edition().effective();
            LocalDate to = versions.get(i).edition().effective();
            links.add(page.link(
                    page.say("plan.diff", from, to), PageBuilder.url("diff", "id", id, "from", from, "to", to)));
        }
        String hash = tariffs.content(shown.edition()).hash();
        if (Roles.admit(STAFF, page.caller)) {
            links.add(page.link(page.say("cited.title"), PageBuilder.url("cited", "hash", hash)));
        }
        page.add(new Part.Links("actions", links));
        if (!page.field("hash").isEmpty()
                && tariffs.contents().values().stream()
                        .noneMatch(content -> content.hash().equals(page.field("hash")))) {
            page.notice("warning", message("plan.corrected-since"));
        }
        bands(page, shown);
        for (Sheet sheet : Sheet.withRateIds(shown, day, tariffs.catalog())) {
            page.add(new Part.Heading(sheet.name().in(page.language) + " (" + sheet.edition() + ")"));
            page.table(
                    page.columns("column.item", "column.rule", "column.source"),
                    sheet.rows(),
                    row -> List.of(
                            page.cell(row.label()).styled(isCited(page, sheet, row) ? "cited" : ""),
                            page.cell(row.value()),
                            page.source(row.source())),
                    Text.of(""));
            page.notice(
                    "hash",
                    Text.of("SHA-256 " + tariffs.content(sheet.edition()).hash()));
        }
        return page.screen(shown.name().in(page.language));
    }

    static Part.Screen diff(PageBuilder page) {
        VersionDiff diff = VersionDiff.of(
                page.platform.tariffs().current().catalog(),
                page.field("id"),
                Dates.day(page.field("from")),
                Dates.day(page.field("to")));
        Function<Sheet.@Nullable Row, Part.Cell> side = row -> row == null
                ? page.cell("—")
                : page.cell(row.value()).noted(Sources.citation(row.source()).in(page.language));
        page.table(
                page.columns("column.item", "column.untitled", "column.old", "column.new"),
                diff.differences(),
                one -> List.of(
                        page.cell(one.label()),
                        page.cell(one.change()).styled(one.change().en()),
                        side.apply(one.before()),
                        side.apply(one.after())),
                message("diff.empty"));
        return page.screen(diff.title().in(page.language));
    }

    static Part.Screen assumptions(PageBuilder page) {
        page.table(
                page.columns("column.version", "column.item", "column.rule", "column.source"),
                Assumption.in(page.platform.tariffs().current().catalog()),
                one -> List.of(
                        page.cell(one.version()),
                        page.cell(one.row().label()),
                        page.cell(one.row().value()),
                        page.source(one.row().source())),
                message("assumptions.empty"));
        return page.screen(page.say("assumptions.title"));
    }

    static Part.Screen history(PageBuilder page) {
        page.add(new Part.Form(
                PageBuilder.url("history"),
                false,
                List.of(
                        page.input("on", "history.in-force-on", "date", false),
                        page.input("believed", "history.believed-on", "date", false)),
                page.say("frame.show")));
        page.table(
                page.columns("column.version", "column.hash", "column.recorded", "column.reason"),
                page.platform.history().find(page.optional("on", Dates::day), page.optional("believed", Dates::day)),
                one -> List.of(
                        page.cell(one.version()).noted(one.version().kind().code()),
                        page.link(one.hash().substring(0, 12), PageBuilder.url("cited", "hash", one.hash())),
                        page.cell(one.at()).noted(one.author().actor()),
                        page.cell(one.author().reason()).noted(one.correction() ? page.say("history.correction") : "")),
                message("history.empty"));
        return page.screen(page.say("history.title"));
    }

    static Part.Screen cited(PageBuilder page) {
        Page<Bill> found =
                page.platform.history().billsCiting(page.field("hash"), page.field("after"), PageBuilder.ROWS_PER_PAGE);
        page.notice("hash", Text.of("SHA-256 " + page.field("hash")));
        page.table(
                page.columns("column.bill", "column.contract", "column.month", "column.bill-total"),
                found.items(),
                bill -> List.of(
                        page.bill(bill.number()),
                        page.contract(bill.contractId()),
                        page.cell(bill.month()),
                        page.number(bill.amounts().total())),
                message("cited.empty"));
        page.nextPageLink(found, next -> PageBuilder.url("cited", "hash", page.field("hash"), "after", next));
        return page.screen(page.say("cited.title"));
    }

    private static boolean isCited(PageBuilder page, Sheet sheet, Sheet.Row row) {
        return sheet.edition().id().equals(page.field("of"))
                && row.source().clause().ja().equals(page.field("clause"));
    }

    /** Draws the plan's time bands: one strip for each season, and for weekdays and holidays where they differ. */
    private static void bands(PageBuilder page, PlanVersion version) {
        Registers registers = version.registers();
        List<Part.Strip> strips = new ArrayList<>();
        for (boolean holiday : registers.hasDayTypes() ? List.of(false, true) : List.of(false)) {
            LocalDate first = LocalDate.of(2024, 1, 1);
            for (LocalDate day : first.datesUntil(first.plusYears(1)).toList()) {
                List<Registers.Run> runs = registers.runsOn(day, holiday);
                if (day.getDayOfYear() == 366 || !runs.equals(registers.runsOn(day.plusDays(1), holiday))) {
                    String season = new Register.Season(MonthDay.from(first), MonthDay.from(day)).toString();
                    strips.add(new Part.Strip(
                            registers.hasDayTypes()
                                    ? page.say(holiday ? "plan.holidays" : "plan.weekdays", season)
                                    : season,
                            runs.stream()
                                    .flatMap(run -> IntStream.range(run.from(), run.to())
                                            .mapToObj(i -> page.cell(HalfHours.time(i) + " "
                                                            + registers
                                                                    .all()
                                                                    .get(run.register())
                                                                    .name()
                                                                    .in(page.language))
                                                    .styled("b" + run.register() % COLOURS)))
                                    .toList()));
                    first = day.plusDays(1);
                }
            }
        }
        page.heading("plan.bands");
        page.add(new Part.Strips(
                page.say("plan.bands-description"),
                strips,
                IntStream.range(0, registers.all().size())
                        .mapToObj(i -> page.cell(registers.all().get(i).name()).styled("b" + i % COLOURS))
                        .toList()));
    }
}
