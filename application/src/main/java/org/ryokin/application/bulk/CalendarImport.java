package org.ryokin.application.bulk;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.calendar.CalendarSource;
import org.ryokin.application.calendar.CalendarStore;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.contract.RevisionBatch;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.ReadingCalendar;
import org.ryokin.domain.supply.Area;

/** Imports one table of reading dates. It only adds and corrects: a date that the table leaves out stays. */
final class CalendarImport {
    private static final int MOST_DATES = 50_000;

    private final BulkPorts ports;
    private final CalendarStore store;
    private final CalendarSource source;
    private final Author author;
    private final ImportReport report;
    private final Map<Code, Map<YearMonth, CalendarSource.Cell>> given = new LinkedHashMap<>();
    private final Map<Code, Revised> revised = new LinkedHashMap<>();
    private int dates;

    private record Code(Area area, String code) {}

    private record Revised(ReadingCalendar before, ReadingCalendar after) {
        List<YearMonth> months() {
            return after.dates().keySet().stream()
                    .filter(month -> !Objects.equals(
                            before.dates().get(month), after.dates().get(month)))
                    .toList();
        }
    }

    CalendarImport(BulkPorts ports, CalendarSource source, ImportMode mode, Author author) {
        this.ports = ports;
        this.store = ports.store().calendars();
        this.source = source;
        this.author = author;
        this.report = new ImportReport(
                mode,
                ImportReport.Count.DATES_NEW,
                ImportReport.Count.DATES_CORRECTED,
                ImportReport.Count.DATES_UNCHANGED,
                ImportReport.Count.CONTRACTS_RESCHEDULED);
    }

    ImportReport run() {
        source.read(this::gather, report);
        store.lockForImport();
        given.forEach(this::compare);
        revised.keySet().stream().map(Code::area).distinct().forEach(this::storeVersion);
        if (!revised.isEmpty()) {
            ports.forEachBatch(contract -> revisedFor(contract) != null, batch -> {
                batch.drafts().forEach(this::follow);
                if (report.isApplied()) {
                    batch.store();
                }
            });
        }
        return report;
    }

    private void gather(CalendarSource.Cell cell) {
        if (++dates > MOST_DATES) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "1つの検針日程表の日付は {0} 件までです。分けて取り込んでください。",
                    "A calendar can have {0} dates. Import it in parts.",
                    MOST_DATES);
        }
        CalendarSource.Cell other = given.computeIfAbsent(
                        new Code(cell.area(), ReadingCalendar.key(cell.code())), code -> new TreeMap<>())
                .putIfAbsent(cell.month(), cell);
        if (other != null && !other.date().equals(cell.date())) {
            fault(
                    cell,
                    Problem.of(
                            ErrorCode.CONFLICTING_ROWS,
                            "同じ日程の{0}分が、{1} 行目では {2} です。どちらか一方にしてください。",
                            "Line {1} gives {2} for this code and {0}. Keep one of them.",
                            cell.month(),
                            other.line(),
                            other.date()));
        }
    }

    /** A code with a doubtful date takes none of its dates, since the slip may be in a neighbour. */
    private void compare(Code code, Map<YearMonth, CalendarSource.Cell> cells) {
        ReadingCalendar before = store.find(code.area, code.code);
        ReadingCalendar after = before.with(cells.values().stream()
                .collect(Collectors.toMap(CalendarSource.Cell::month, CalendarSource.Cell::date)));
        long faults = report.faultCount();
        cells.forEach((month, cell) -> after.faultIn(month).ifPresent(problem -> fault(cell, problem)));
        if (report.faultCount() > faults) {
            return;
        }
        cells.forEach((month, cell) -> {
            LocalDate held = before.dates().get(month);
            report.add(
                    held == null
                            ? ImportReport.Count.DATES_NEW
                            : held.equals(cell.date())
                                    ? ImportReport.Count.DATES_UNCHANGED
                                    : ImportReport.Count.DATES_CORRECTED,
                    1);
            if (held != null && !held.equals(cell.date())) {
                report.warn(Problem.of(
                                ErrorCode.READING_DATE_MOVED,
                                "日程 {0} の{1}分を {2} から {3} に訂正します。この日付による請求は、次の請求処理で訂正されます。",
                                "Code {0} is now read on {3} for {1}, and not on {2}. The next run corrects the bills that rest on it.",
                                code.code,
                                month,
                                held,
                                cell.date())
                        .with("file", source.name())
                        .with("line", cell.line()));
            }
        });
        if (!after.equals(before)) {
            revised.put(code, new Revised(before, after));
        }
    }

    private void storeVersion(Area area) {
        int version = 1
                + store.entries(area, null, Integer.MAX_VALUE).stream()
                        .mapToInt(CalendarStore.Entry::version)
                        .max()
                        .orElse(0);
        List<CalendarStore.Entry> entries = new ArrayList<>();
        int corrected = 0;
        for (Revised one : revised.values()) {
            if (one.after.area() == area) {
                for (YearMonth month : one.months()) {
                    entries.add(new CalendarStore.Entry(
                            area,
                            one.after.code(),
                            month,
                            requireNonNull(one.after.dates().get(month)),
                            version));
                    corrected += one.before.dates().containsKey(month) ? 1 : 0;
                }
            }
        }
        store.add(entries);
        ports.audit()
                .record(AuditDraft.of(
                        author,
                        "calendar.imported",
                        "calendar:" + area.code(),
                        StoredObject.of("revision", version)
                                .with("source", source.name().replaceFirst(".*[/\\\\]", ""))
                                .with("datesNew", entries.size() - corrected)
                                .with("datesCorrected", corrected)));
    }

    private @Nullable Revised revisedFor(Contract contract) {
        String code = contract.scheduleCode();
        return code == null ? null : revised.get(new Code(contract.supplyPoint().area(), ReadingCalendar.key(code)));
    }

    private void follow(RevisionBatch.Draft draft) {
        Contract contract = draft.contract();
        Revised calendar = requireNonNull(revisedFor(contract));
        try {
            ports.reschedule(
                    draft,
                    calendar.after.followedBy(contract, calendar.before.dates(), ports.catalog()),
                    author,
                    report);
        } catch (Refusal refusal) {
            // Skipping this would leave the contract at odds with its code for good.
            report.fault(Reports.about(
                            contract.id(),
                            Problem.of(
                                    ErrorCode.CONFLICTING_ROWS,
                                    "契約の検針日と両立しません。先に契約を直してください。{0}",
                                    "Its own reading dates do not fit the table's. Mend the contract first. {0}",
                                    refusal.text()))
                    .with("file", source.name()));
            return;
        }
        report.add(ImportReport.Count.CONTRACTS_RESCHEDULED, draft.changes());
        for (YearMonth month : calendar.months()) {
            LocalDate own = draft.contract().schedule().dates().get(month);
            LocalDate published = requireNonNull(calendar.after.dates().get(month));
            if (own != null && !own.equals(published)) {
                report.warn(Reports.about(
                        contract.id(),
                        Problem.of(
                                ErrorCode.READING_DATE_KEPT,
                                "{0}分は日程表の {2} ではなく、この契約の検針日 {1} のままです。",
                                "It keeps its own reading date for {0}, {1}, and not the table's {2}.",
                                month,
                                own,
                                published)));
            }
        }
    }

    private void fault(CalendarSource.Cell cell, Problem problem) {
        report.fault(problem.with("file", source.name()).with("line", cell.line()));
    }
}
