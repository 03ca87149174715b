package org.ryokin.application.bulk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.contract.RevisionBatch;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.SortedSpool;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.PlanMove;
import org.ryokin.domain.contract.Terms;

/** Changes any number of contracts in one transaction, under the rules of single changes. */
@Internal
public final class BulkChanges {
    private final BulkPorts ports;

    public BulkChanges(BulkPorts ports) {
        this.ports = ports;
    }

    /** Applies a file of changes. A contract takes all of its rows or none. */
    public ImportReport load(ChangeSource source, ImportMode mode, Author author) {
        try (SortedSpool spool = ports.spools().openSorted()) {
            return ports.transactions()
                    .tentatively(
                            () -> new ChangeImport(ports, source, spool, mode, author).run(), ImportReport::isApplied);
        }
    }

    /** Moves everyone who can move, and reports the others as faults. Doing it again moves only those who are left. */
    public ImportReport move(PlanMove move, boolean dryRun, Contracts.Request request) {
        // Refuses a plan that is not in the catalog.
        Stream.of(move.from(), move.to()).forEach(ports.catalog()::versions);
        ImportReport report = new ImportReport(
                new ImportMode(dryRun, true),
                ImportReport.Count.CONTRACTS_MOVED,
                ImportReport.Count.CONTRACTS_NOT_MOVED);
        ports.transactions()
                .run(() -> ports.forEachBatch(move::concerns, batch -> {
                    batch.drafts().forEach(draft -> move(move, draft, request, report));
                    if (!dryRun) {
                        batch.store();
                    }
                }));
        return report;
    }

    private static void move(PlanMove move, RevisionBatch.Draft draft, Contracts.Request request, ImportReport report) {
        List<Problem> warnings = new ArrayList<>();
        String id = draft.contract().id();
        try {
            for (Optional<Change.OfPlan> next = move.nextChange(draft.contract());
                    next.isPresent();
                    next = move.nextChange(draft.contract())) {
                lost(draft.contract().stageOn(next.get().on()).terms(), move).ifPresent(warnings::add);
                warnings.addAll(draft.apply(next.get(), request));
            }
        } catch (Refusal refusal) {
            if (refusal.code() == ErrorCode.DATABASE_UNAVAILABLE) {
                throw refusal;
            }
            draft.discard();
            refusal.problems().forEach(problem -> report.fault(Reports.about(id, problem)));
            report.add(ImportReport.Count.CONTRACTS_NOT_MOVED, 1);
            return;
        }
        for (Problem warning : warnings) {
            // One override may serve every contract, and is told of once.
            report.warnOnce(warning.attributes().getOrDefault("rule", id + warning.code()), Reports.about(id, warning));
        }
        report.add(ImportReport.Count.CONTRACTS_MOVED, Math.min(1, draft.changes()));
    }

    private static Optional<Problem> lost(Terms old, PlanMove move) {
        List<String> ids = old.options().stream()
                .filter(option -> !move.options().contains(option))
                .toList();
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of(Problem.of(
                        ErrorCode.OPTION_NOT_OFFERED,
                        "次のオプションは旧プランとともに終わります: {0}。",
                        "These options end with the old plan: {0}.",
                        ids));
    }
}
