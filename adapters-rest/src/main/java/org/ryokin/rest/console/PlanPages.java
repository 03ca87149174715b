package org.ryokin.rest.console;

import static java.util.stream.Collectors.joining;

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
                v.link(v.say("仮定・二次資料の一覧", "What is assumed or secondary"), Visit.url("assumptions")),
                v.link(v.say("カタログの履歴", "Catalog history"), Visit.url("history")));
        v.table(
                v.head("プラン|Plan", "エリア|Area", "版|Versions", "有効と確認済み|Known current through"),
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
        return v.screen(v.say("料金プラン", "Plans"));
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
                                        "{0} まで確認済み",
                                        "current through {0}",
                                        one.currentThrough().value())))
                        .toList()));
        List<Part.Cell> links = new ArrayList<>();
        for (int i = 1; i < versions.size(); i++) {
            LocalDate from = versions.get(i - 1).edition().effective();
            LocalDate to = versions.get(i).edition().effective();
            links.add(v.link(
                    v.say("新旧対照表 {0} → {1}", "What changed on {1}", from, to),
                    Visit.url("diff", "id", id, "from", from, "to", to)));
        }
        String hash = tariffs.content(shown.edition()).hash();
        links.add(v.link(v.say("この版を使った請求", "Bills that used this version"), Visit.url("cited", "hash", hash)));
        v.add(new Part.Links("actions", links));
        if (!v.get("hash").isEmpty()
                && tariffs.contents().values().stream()
                        .noneMatch(content -> content.hash().equals(v.get("hash")))) {
            v.notice(
                    "warning",
                    Text.of(
                            "この請求が使った内容は、その後に訂正されています。当時の内容は請求の証拠ファイルにあります。",
                            "The content that this bill used has since been corrected. The bill's evidence file has it as it was."));
        }
        bands(v, shown);
        for (Sheet sheet : Sheet.of(shown, day, tariffs.catalog())) {
            v.add(new Part.Heading(sheet.name().in(v.language) + " (" + sheet.edition() + ")"));
            v.table(
                    v.head("項目|Item", "内容|Rate or rule", "出典|Source"),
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
                v.head("項目|Item", "|", "旧|Old", "新|New"),
                diff.differences(),
                one -> List.of(
                        v.cell(one.label()),
                        v.cell(one.change()).styled(one.change().en()),
                        side.apply(one.before()),
                        side.apply(one.after())),
                new Text("違いはありません。", "There are no differences."));
        return v.screen(diff.title().in(v.language));
    }

    static Part.Screen assumptions(Visit v) {
        v.table(
                v.head("版|Version", "項目|Item", "内容|Rate or rule", "出典|Source"),
                Assumption.in(v.platform.tariffs().current().catalog()),
                one -> List.of(
                        v.cell(one.version()),
                        v.cell(one.row().label()),
                        v.cell(one.row().value()),
                        v.source(one.row().source())),
                new Text("すべて公表資料によります。", "Everything is from published documents."));
        return v.screen(v.say("仮定・二次資料による数値と規則", "Figures and rules that are assumed or secondary"));
    }

    static Part.Screen history(Visit v) {
        v.add(new Part.Form(
                Visit.url("history"),
                false,
                List.of(
                        v.input("on", "この日に有効な版", "In force on", "date", false),
                        v.input("believed", "この日の時点の認識", "As believed on", "date", false)),
                v.say("表示", "Show")));
        v.table(
                v.head("版|Version", "ハッシュ|Hash", "記録日時|Recorded", "理由|Reason"),
                v.platform.history().find(v.optional("on", Dates::day), v.optional("believed", Dates::day)),
                one -> List.of(
                        v.cell(one.version()).noted(one.version().kind().code()),
                        v.link(one.hash().substring(0, 12), Visit.url("cited", "hash", one.hash())),
                        v.cell(one.at()).noted(one.author().actor()),
                        v.cell(one.author().reason()).noted(one.correction() ? v.say("訂正", "correction") : "")),
                new Text(
                        "該当する版はありません。カタログは最初の請求処理で記録されます。",
                        "There are no such versions. The catalog is recorded by the first billing run."));
        return v.screen(v.say("カタログの履歴", "Catalog history"));
    }

    static Part.Screen cited(Visit v) {
        Page<Bill> page = v.platform.history().billsCiting(v.get("hash"), v.get("after"), Visit.ROWS);
        v.notice("hash", Text.of("SHA-256 " + v.get("hash")));
        v.table(
                v.head("請求|Bill", "契約|Contract", "料金月|Month", "請求額（円）|Total (yen)"),
                page.items(),
                bill -> List.of(
                        v.bill(bill.number()),
                        v.contract(bill.contractId()),
                        v.cell(bill.month()),
                        v.number(bill.amounts().total())),
                new Text("この版を使った請求はありません。", "No bill has used this version."));
        v.more(page, next -> Visit.url("cited", "hash", v.get("hash"), "after", next));
        return v.screen(v.say("この版を使った請求", "Bills that used this version"));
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
                    String kind = !registers.hasDayTypes()
                            ? ""
                            : holiday ? v.say(" 休日", " holidays") : v.say(" 平日", " weekdays");
                    strips.add(new Part.Strip(
                            new Register.Season(MonthDay.from(first), MonthDay.from(day)) + kind,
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
        v.heading("時間帯区分", "Bands over the day");
        v.add(new Part.Strips(
                v.say("時間帯区分。下の表と同じ内容です。", "Bands over the day, as in the table below."),
                strips,
                IntStream.range(0, registers.all().size())
                        .mapToObj(i -> v.cell(registers.all().get(i).name()).styled("b" + i % COLOURS))
                        .toList()));
    }
}
