package org.ryokin.application.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.ChangeDocument;
import org.ryokin.application.contract.ContractRevision;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.contract.RevisionBatch;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.SortedSpool;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Contract;

/**
 * Imports one file of changes. Its rows are sorted by contract, on disk if there are many, and the contracts are then
 * locked and revised a batch at a time.
 */
final class ChangeImport {
    private static final int MOST_ROWS_OF_A_CONTRACT = 100;

    private final BulkPorts ports;
    private final ChangeSource source;
    private final SortedSpool spool;
    private final Author author;
    private final ImportReport report;
    private final Map<String, Rows> waiting = new LinkedHashMap<>();
    private long read;
    private long drained;

    /** One contract's rows. */
    private static final class Rows {
        final List<ChangeRow> sound = new ArrayList<>();
        int count;
    }

    ChangeImport(BulkPorts ports, ChangeSource source, SortedSpool spool, ImportMode mode, Author author) {
        this.ports = ports;
        this.source = source;
        this.spool = spool;
        this.author = author;
        this.report = new ImportReport(
                mode,
                ImportReport.Count.CHANGES_MADE,
                ImportReport.Count.CHANGES_UNCHANGED,
                ImportReport.Count.CHANGES_REFUSED);
    }

    ImportReport run() {
        source.read(ports.catalog(), this::gather, report);
        spool.drainSorted(record -> ports.json().read(new String(record, UTF_8)).read(ErrorCode.INTERNAL, this::take));
        storeBatch();
        return report;
    }

    private void gather(int line, String id, Supplier<ChangeSource.Row> reader) {
        Tree record = Tree.of("line", line).and("id", id);
        try {
            ChangeSource.Row row = reader.get();
            // Read now too, so that a fault in it is reported on its line.
            ports.json().read(ports.json().write(row.change())).read(ErrorCode.INVALID_VALUE, ChangeDocument::read);
            record.and("change", row.change()).and("overrides", row.overrides()).and("reason", row.reason());
        } catch (Refusal refusal) {
            if (refusal.code() == ErrorCode.AMBIGUOUS_INPUT) {
                throw refusal;
            }
            refusal.problems().forEach(problem -> report.fault(at(line, problem)));
        }
        spool.add(id, ports.json().write(record).getBytes(UTF_8));
        read++;
    }

    private boolean take(Node record) {
        String id = record.required("id", Node::text).get();
        int line = record.required("line", Node.between(0, Integer.MAX_VALUE)).get();
        Map<String, String> overrides = ChangeDocument.overrides(record).orElse(Map.of());
        String reason = record.optional("reason", Node::text).orNull();
        Change change = record.optional("change", ChangeDocument::read).orNull();
        if (waiting.size() == RevisionBatch.SIZE && !waiting.containsKey(id)) {
            storeBatch();
        }
        Rows rows = waiting.computeIfAbsent(id, any -> new Rows());
        rows.count++;
        if (change != null && rows.count <= MOST_ROWS_OF_A_CONTRACT) {
            rows.sound.add(new ChangeRow(line, change, overrides, reason));
        } else if (rows.count == MOST_ROWS_OF_A_CONTRACT + 1 && !rows.sound.isEmpty()) {
            report.fault(at(
                    line,
                    Problem.of(
                            ErrorCode.LIMIT_EXCEEDED,
                            "1つの契約の変更は、1ファイルに {0} 行までです。契約番号の列を確認してください。",
                            "A file can have {0} changes to one contract. Check the column of contract ids.",
                            MOST_ROWS_OF_A_CONTRACT)));
        }
        drained++;
        return true;
    }

    private void storeBatch() {
        if (waiting.isEmpty()) {
            return;
        }
        RevisionBatch batch = ports.contracts().batch(waiting.keySet());
        Map<String, List<ContractRevision>> histories = ports.store().history(waiting.keySet()).stream()
                .collect(Collectors.groupingBy(one -> one.stored().contract().id()));
        waiting.forEach((id, rows) -> {
            rows.sound.sort(ChangeRow.IN_ORDER);
            RevisionBatch.Draft draft;
            try {
                draft = batch.draft(id);
            } catch (Refusal unknown) {
                rows.sound.forEach(
                        row -> report.fault(at(row.line(), unknown.problems().get(0))));
                report.add(ImportReport.Count.CHANGES_REFUSED, rows.count);
                return;
            }
            long faults = report.faultCount();
            if (agree(rows.sound)) {
                List<ContractRevision> history = histories.getOrDefault(id, List.of());
                boolean held = leavesAsItIs(batch, draft.contract(), rows.sound);
                for (ChangeRow row : rows.sound) {
                    warnIfOnPlanAlready(batch, draft.contract(), row, history);
                    if (!held) {
                        apply(batch, draft, row, history);
                    }
                }
            }
            if (report.faultCount() > faults || rows.sound.size() < rows.count) {
                draft.discard();
                report.add(ImportReport.Count.CHANGES_REFUSED, rows.count);
            } else {
                report.add(ImportReport.Count.CHANGES_MADE, draft.changes());
                report.add(ImportReport.Count.CHANGES_UNCHANGED, rows.count - draft.changes());
            }
        });
        // Stored even in a dry run, which is undone, so that later rows are checked against these.
        batch.store();
        waiting.clear();
        source.stored((int) (drained * 1000 / read));
    }

    private boolean agree(List<ChangeRow> rows) {
        long faults = report.faultCount();
        for (ChangeRow row : rows) {
            rows.stream()
                    .filter(other -> other.line() < row.line() && row.contradicts(other))
                    .findFirst()
                    .ifPresent(other -> report.fault(at(
                            row.line(),
                            Problem.of(
                                    ErrorCode.CONFLICTING_ROWS,
                                    "同じ契約の {0} 行目と食い違っています。どちらか一方にしてください。",
                                    "This contradicts line {0}, which is for the same contract. Keep one of them.",
                                    other.line()))));
        }
        return report.faultCount() == faults;
    }

    /** Such a row was probably meant to put off a change of plan, which it does not do. */
    private void warnIfOnPlanAlready(
            RevisionBatch batch, Contract contract, ChangeRow row, List<ContractRevision> history) {
        if (!(row.change() instanceof Change.OfPlan change)) {
            return;
        }
        LocalDate since = contract.onPlanSince(change.on());
        if (!since.isBefore(change.on()) || !leavesAsItIs(batch, contract, List.of(row))) {
            return;
        }
        // A row that once changed other terms on its day is merely being imported again.
        if (contract.stageOn(change.on()).from().equals(change.on())
                && madeBefore(batch, row, history).isPresent()) {
            return;
        }
        Text remedy = since.equals(contract.start())
                ? Text.of("")
                : Text.of(
                        "プラン変更を {1} に遅らせるには、{0} 付で前のプランに戻す行を加えてください。",
                        " To put that change off until {1}, add a row that goes back to the earlier plan on {0}.",
                        since,
                        change.on());
        report.warn(at(
                row.line(),
                Reports.about(
                        contract.id(),
                        Problem.of(
                                ErrorCode.LEFT_ALONE,
                                "{1} からすでに {0} のため、この行では何も変わりません。{2}",
                                "It has had {0} since {1}, so this row changes nothing.{2}",
                                change.plan(),
                                since,
                                remedy))));
    }

    private void apply(RevisionBatch batch, RevisionBatch.Draft draft, ChangeRow row, List<ContractRevision> history) {
        Optional<ContractRevision> made = madeBefore(batch, row, history);
        if (made.isPresent()) {
            if (!leavesAsItIs(batch, draft.contract(), List.of(row))) {
                report.warn(at(
                        row.line(),
                        Problem.of(
                                ErrorCode.LEFT_ALONE,
                                "この変更は第 {0} 版で登録済みで、その後に契約が変わっています。繰り返しません。もう一度行うには、reason 列に新しい理由を書いてください。",
                                "Revision {0} made this change, and the contract has changed since. It is not made again unless the row has a new reason.",
                                made.get().stored().revision())));
            }
            return;
        }
        try {
            Author by = row.reason() == null ? author : new Author(author.actor(), row.reason());
            draft.apply(row.change(), new Contracts.Request(by, row.overrides()))
                    .forEach(warning -> report.warn(at(row.line(), warning)));
        } catch (Refusal refusal) {
            if (refusal.code() == ErrorCode.DATABASE_UNAVAILABLE) {
                throw refusal;
            }
            refusal.problems().forEach(problem -> report.fault(at(row.line(), problem)));
        }
    }

    /** The revision that made a row's change. An old file must not undo what a clerk has done since. */
    private static Optional<ContractRevision> madeBefore(
            RevisionBatch batch, ChangeRow row, List<ContractRevision> history) {
        for (int i = 1; i < history.size(); i++) {
            Contract before = history.get(i - 1).stored().contract();
            ContractRevision after = history.get(i);
            if ((row.reason() == null || row.reason().equals(after.author().reason()))
                    && !gives(batch, before, List.of(), after.stored().contract())
                    && gives(batch, before, List.of(row), after.stored().contract())) {
                return Optional.of(after);
            }
        }
        return Optional.empty();
    }

    private static boolean leavesAsItIs(RevisionBatch batch, Contract contract, List<ChangeRow> rows) {
        return gives(batch, contract, rows, contract);
    }

    /** No row changes a reading date, so those that a calendar has brought since are left out of the comparison. */
    private static boolean gives(RevisionBatch batch, Contract start, List<ChangeRow> rows, Contract expected) {
        try {
            Contract contract = start;
            for (ChangeRow row : rows) {
                contract = batch.result(contract, row.change());
            }
            return contract.with(expected.schedule()).equals(expected);
        } catch (Refusal doesNotApply) {
            return false;
        }
    }

    private Problem at(int line, Problem problem) {
        return problem.with("file", source.name()).with("line", line);
    }
}
