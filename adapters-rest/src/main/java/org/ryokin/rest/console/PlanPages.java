package org.ryokin.rest.console;

import static java.util.stream.Collectors.joining;
import static org.ryokin.rest.console.ConsoleMessages.message;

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

    static Part.Screen list(Visit v) {
        Catalog catalog = v.platform.tariffs().current().catalog();
        v.links(
                v.link(v.say("plans.assumptions"), Visit.url("assumptions")),
                v.link(v.say("history.title"), Visit.url("history")));
        v.table(
                v.head("column.plan", "column.area", "column.versions", "column.current-through"),
                catalog.planIds(),
                id -> {
                    List<PlanVersion> versions = catalog.versions(id);
                    PlanVersion latest = versions.get(versions.size() - 1);
                    return List.of(
                            v.link(latest.name(), Visit.url("plan", "id", id)).noted(id),
                            v.cell(latest.area().text()),
                            v.cell(versions.stream()
                                    .map(one -> one.edition().effective().toString())
                                    .collect(joining(" → "))),
                            v.cell(latest.currentThrough().value()));
                },
                Text.of(""));
        return v.screen(v.say("plans.title"));
    }

    static Part.Screen plan(Visit v) {
        Tariffs.Snapshot tariffs = v.platform.tariffs().current();
        String id = v.get("id");
        List<PlanVersion> versions = tariffs.catalog().versions(id);
        LocalDate day = Objects.requireNonNullElse(
                v.optional("on", Dates::day),
                versions.get(versions.size() - 1).edition().effective());
        PlanVersion shown = tariffs.catalog().plan(id, day);
        v.add(new Part.Links(
                "timeline",
                versions.stream()
                        .map(one -> v.link(
                                        one.edition().effective(),
                                        Visit.url(
                                                "plan",
                                                "id",
                                                id,
                                                "on",
                                                one.edition().effective()))
                                .styled(one.equals(shown) ? "here" : "")
                                .noted(v.say(
                                        "plan.current-through",
                                        one.currentThrough().value())))
                        .toList()));
        List<Part.Cell> links = new ArrayList<>();
        for (int i = 1; i < versions.size(); i++) {
            LocalDate from = versions.get(i - 1).edition().effective();
            LocalDate to = versions.get(i).edition().effective();
            links.add(v.link(v.say("plan.diff", from, to), Visit.url("diff", "id", id, "from", from, "to", to)));
        }
        String hash = tariffs.content(shown.edition()).hash();
        links.add(v.link(v.say("cited.title"), Visit.url("cited", "hash", hash)));
        v.add(new Part.Links("actions", links));
        if (!v.get("hash").isEmpty()
                && tariffs.contents().values().stream()
                        .noneMatch(content -> content.hash().equals(v.get("hash")))) {
            v.notice("warning", message("plan.corrected-since"));
        }
        bands(v, shown);
        for (Sheet sheet : Sheet.of(shown, day, tariffs.catalog())) {
            v.add(new Part.Heading(sheet.name().in(v.language) + " (" + sheet.edition() + ")"));
            v.table(
                    v.head("column.item", "column.rule", "column.source"),
                    sheet.rows(),
                    row -> List.of(
                            v.cell(row.label()).styled(isCited(v, sheet, row) ? "cited" : ""),
                            v.cell(row.value()),
                            v.source(row.source())),
                    Text.of(""));
            v.notice(
                    "hash",
                    Text.of("SHA-256 " + tariffs.content(sheet.edition()).hash()));
        }
        return v.screen(shown.name().in(v.language));
    }

    static Part.Screen diff(Visit v) {
        VersionDiff diff = VersionDiff.of(
                v.platform.tariffs().current().catalog(),
                v.get("id"),
                Dates.day(v.get("from")),
                Dates.day(v.get("to")));
        Function<Sheet.@Nullable Row, Part.Cell> side = row -> row == null
                ? v.cell("—")
                : v.cell(row.value()).noted(Sources.citation(row.source()).in(v.language));
        v.table(
                v.head("column.item", "column.untitled", "column.old", "column.new"),
                diff.differences(),
                one -> List.of(
                        v.cell(one.label()),
                        v.cell(one.change()).styled(one.change().en()),
                        side.apply(one.before()),
                        side.apply(one.after())),
                message("diff.empty"));
        return v.screen(diff.title().in(v.language));
    }

    static Part.Screen assumptions(Visit v) {
        v.table(
                v.head("column.version", "column.item", "column.rule", "column.source"),
                Assumption.in(v.platform.tariffs().current().catalog()),
                one -> List.of(
                        v.cell(one.version()),
                        v.cell(one.row().label()),
                        v.cell(one.row().value()),
                        v.source(one.row().source())),
                message("assumptions.empty"));
        return v.screen(v.say("assumptions.title"));
    }

    static Part.Screen history(Visit v) {
        v.add(new Part.Form(
                Visit.url("history"),
                false,
                List.of(
                        v.input("on", "history.in-force-on", "date", false),
                        v.input("believed", "history.believed-on", "date", false)),
                v.say("frame.show")));
        v.table(
                v.head("column.version", "column.hash", "column.recorded", "column.reason"),
                v.platform.history().find(v.optional("on", Dates::day), v.optional("believed", Dates::day)),
                one -> List.of(
                        v.cell(one.version()).noted(one.version().kind().code()),
                        v.link(one.hash().substring(0, 12), Visit.url("cited", "hash", one.hash())),
                        v.cell(one.at()).noted(one.author().actor()),
                        v.cell(one.author().reason()).noted(one.correction() ? v.say("history.correction") : "")),
                message("history.empty"));
        return v.screen(v.say("history.title"));
    }

    static Part.Screen cited(Visit v) {
        Page<Bill> page = v.platform.history().billsCiting(v.get("hash"), v.get("after"), Visit.ROWS);
        v.notice("hash", Text.of("SHA-256 " + v.get("hash")));
        v.table(
                v.head("column.bill", "column.contract", "column.month", "column.bill-total"),
                page.items(),
                bill -> List.of(
                        v.bill(bill.number()),
                        v.contract(bill.contractId()),
                        v.cell(bill.month()),
                        v.number(bill.amounts().total())),
                message("cited.empty"));
        v.more(page, next -> Visit.url("cited", "hash", v.get("hash"), "after", next));
        return v.screen(v.say("cited.title"));
    }

    private static boolean isCited(Visit v, Sheet sheet, Sheet.Row row) {
        return sheet.edition().id().equals(v.get("of"))
                && row.source().clause().ja().equals(v.get("clause"));
    }

    /** A strip for each run of days that the registers divide alike. */
    private static void bands(Visit v, PlanVersion version) {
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
                                    ? v.say(holiday ? "plan.holidays" : "plan.weekdays", season)
                                    : season,
                            runs.stream()
                                    .flatMap(run -> IntStream.range(run.from(), run.to())
                                            .mapToObj(i -> v.cell(HalfHours.time(i) + " "
                                                            + registers
                                                                    .all()
                                                                    .get(run.register())
                                                                    .name()
                                                                    .in(v.language))
                                                    .styled("b" + run.register() % COLOURS)))
                                    .toList()));
                    first = day.plusDays(1);
                }
            }
        }
        v.heading("plan.bands");
        v.add(new Part.Strips(
                v.say("plan.bands-description"),
                strips,
                IntStream.range(0, registers.all().size())
                        .mapToObj(i -> v.cell(registers.all().get(i).name()).styled("b" + i % COLOURS))
                        .toList()));
    }
}
