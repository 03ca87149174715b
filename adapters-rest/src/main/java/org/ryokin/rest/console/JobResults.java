package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ryokin.application.files.JobKind;
import org.ryokin.application.files.JobState;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Text;

/** What each kind of job found. Its messages are in the language in which the job was asked for. */
final class JobResults {
    private JobResults() {}

    static void show(PageBuilder page, JobState job, StoredResult result) {
        switch (job.kind()) {
            case CONTRACTS,
                    ACCOUNTS,
                    READINGS,
                    POWER_FACTORS,
                    PRICES,
                    PAYMENTS,
                    DEBIT_RESULTS,
                    ADJUSTMENTS,
                    CHANGES,
                    CALENDAR,
                    BILLS,
                    BALANCES -> report(page, job, result);
            case VERIFICATION -> verdict(page, result);
            case REVISION_IMPACT -> impact(page, result);
            case PLAN_COMPARISON -> ranking(page, result);
            case BILLS_EXPORT,
                    CONTRACTS_EXPORT,
                    ACCOUNTS_EXPORT,
                    RECEIVABLES_EXPORT,
                    INVOICES_EXPORT,
                    OVERDUE_EXPORT,
                    BALANCES_EXPORT,
                    WRITE_OFFS_EXPORT,
                    UNMET_CONDITIONS_EXPORT,
                    EVIDENCE_EXPORT -> page.notice("good", message("job.exported", result.number("rows")));
        }
    }

    /** An import's counts. Unless they are {@code stored}, they are worded as what would be. */
    static void counts(PageBuilder page, StoredResult report, boolean stored) {
        StoredResult counts = report.at("counts");
        page.add(new Part.Tiles(Arrays.stream(ImportReport.Count.values())
                .filter(count -> counts.keys().contains(count.field()))
                .map(count -> page.number(counts.number(count.field()))
                        .noted((stored ? count.text() : count.textIfNotStored()).in(page.language)))
                .toList()));
    }

    private static void report(PageBuilder page, JobState job, StoredResult report) {
        if (report.keys().contains("reconciliation") || report.keys().contains("balances")) {
            ReconciliationResult.show(page, report);
        } else {
            stored(page, job, report);
        }
        ImportPages.offer(page, job, report);
        messages(page, "error", report.items("faults"));
        messages(page, "warning", report.items("warnings"));
    }

    private static void stored(PageBuilder page, JobState job, StoredResult report) {
        long faults = report.number("faultCount");
        boolean pastCheck = report.is("dryRun")
                && job.kind() != JobKind.BILLS
                && job.kind() != JobKind.BALANCES
                && page.platform
                        .jobs()
                        .queue()
                        .uploads()
                        .waiting(job.id(), page.platform.json())
                        .isEmpty();
        if (pastCheck) {
            page.notice(faults == 0 ? "lead" : "warning", message("job.past-check", faults));
            page.links(page.link(page.say("jobs.title"), PageBuilder.url("jobs")));
        } else if (report.is("applied") && !report.is("dryRun")) {
            page.notice("good", message("job.applied"));
        } else {
            page.notice(
                    faults == 0 ? "good" : "warning",
                    faults == 0 ? message("job.sound") : message("job.not-applied", faults));
        }
        counts(page, report, report.is("applied") && !report.is("dryRun"));
    }

    private static void verdict(PageBuilder page, StoredResult verdict) {
        page.notice(
                verdict.is("sound") ? "good" : "error",
                message(
                        "audit.summary",
                        verdict.is("sound")
                                ? message("audit.sound")
                                : message("audit.faults", verdict.number("faultCount")),
                        verdict.number("auditEntries"),
                        verdict.number("bills"),
                        verdict.number("recomputed")));
        messages(page, "error", verdict.items("faults"));
        messages(page, "warning", verdict.items("releaseCorrections"));
        if (verdict.number("releaseCorrectionCount") > 0) {
            page.notice("warning", message("audit.corrections", verdict.number("releaseCorrectionCount")));
        }
        page.notice("hash", message("audit.head", verdict.text("head")));
    }

    private static void impact(PageBuilder page, StoredResult impact) {
        page.add(new Part.Tiles(List.of(
                page.tile("impact.before", impact.number("before")),
                page.tile("impact.after", impact.number("after")),
                page.tile("impact.revenue-change", impact.number("change")),
                page.tile("impact.median", impact.at("changePerContract").number("median")))));
        page.notice(
                "lead",
                message(
                        "impact.scope",
                        Dates.month(impact.text("from")),
                        Dates.month(impact.text("through")),
                        impact.number("contracts"),
                        Dates.day(impact.text("versionsOn"))));
        if (impact.is("restsOnEstimatedPrices")) {
            page.notice("warning", message("impact.estimated"));
        }
        StoredResult skipped = impact.at("skippedMonths");
        skipped.keys().forEach(code -> page.notice("warning", message("impact.skipped", code, skipped.number(code))));
        impact.items("unbillable")
                .forEach(one -> page.notice(
                        "error", message("impact.unbillable", one.text("contractId"), one.text("message"))));
        page.heading("impact.spread");
        impact.items("spread")
                .forEach(band -> page.add(new Part.Meter(
                        band.text("range") + ":  " + band.text("contracts"),
                        band.number("contracts"),
                        Math.max(1, impact.number("contracts")))));
        page.heading("impact.hardest-hit");
        page.table(
                page.columns("column.contract", "column.before", "column.after", "column.change", "column.percent"),
                impact.items("hardestHit"),
                one -> List.of(
                        page.contract(one.text("contractId")),
                        page.number(one.number("before")),
                        page.number(one.number("after")),
                        page.number(one.number("change")),
                        page.cell(one.text("percent")).styled("number")),
                message("impact.no-increase"));
    }

    private static void ranking(PageBuilder page, StoredResult ranking) {
        List<StoredResult> plans = ranking.items("plans");
        List<StoredResult> months = ranking.items("months");
        messages(page, "warning", ranking.items("warnings"));
        page.table(
                page.columns("column.rank", "column.plan", "column.total", "column.saving"),
                plans,
                plan -> List.of(
                        page.cell(plan.text("rank")),
                        page.link(plan.text("name"), PageBuilder.url("plan", "id", plan.text("plan")))
                                .noted(plan.items("provisos").stream()
                                        .map(StoredResult::text)
                                        .collect(Collectors.joining(" "))),
                        page.number(plan.number("total")),
                        page.number(plan.number("saving"))),
                message("compare.empty"));
        page.heading("compare.by-month");
        page.table(
                Stream.concat(
                                page.columns("column.month").stream(),
                                plans.stream().map(plan -> plan.text("plan")))
                        .toList(),
                IntStream.range(0, months.size()).boxed().toList(),
                i -> Stream.concat(
                                Stream.of(page.cell(months.get(i).text("billMonth"))),
                                plans.stream()
                                        .map(plan -> page.number(
                                                plan.items("months").get(i).number("total"))))
                        .toList(),
                Text.of(""));
        ranking.items("skippedMonths")
                .forEach(month -> page.notice(
                        "empty",
                        message("compare.month-skipped", Dates.month(month.text("billMonth")), month.text("message"))));
        page.heading("compare.left-out");
        page.table(
                page.columns("column.plan", "column.why"),
                ranking.items("leftOut"),
                plan -> List.of(
                        page.cell(plan.text("name")),
                        page.cell(plan.items("reasons").stream()
                                .map(reason -> reason.text("message"))
                                .collect(Collectors.joining(" ")))),
                message("compare.none-left-out"));
    }

    private static void messages(PageBuilder page, String style, List<StoredResult> problems) {
        problems.stream()
                .limit(PageBuilder.ROWS_PER_PAGE)
                .forEach(problem -> page.add(new Part.Notice(style, located(page, problem))));
    }

    private static String located(PageBuilder page, StoredResult problem) {
        String file = problem.text("file");
        String line = problem.text("line");
        String message = problem.text("message");
        if (line.isEmpty()) {
            return file.isEmpty() ? message : file + ": " + message;
        }
        return page.say("job.at-row", file, line, message).strip();
    }
}
