package org.ryokin.application.bulk;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.MonthStore;
import org.ryokin.application.contract.ContractStore;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.contract.RevisionBatch;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.document.Json;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Spool;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Rescheduling;
import org.ryokin.domain.tariff.Catalog;

/** What the work on many contracts needs. */
@Internal
public record BulkPorts(
        Contracts contracts,
        ContractStore store,
        MonthStore months,
        Spool.Factory spools,
        Tariffs tariffs,
        Transactions transactions,
        Audit audit,
        Json json) {
    private static final int SCANNED_AT_ONCE = 2_000;

    Catalog catalog() {
        return tariffs.current().catalog();
    }

    /** Gives a contract the grid operator's dates, and reports each change of plan that cannot follow its date. */
    void reschedule(RevisionBatch.Draft draft, Contract next, Author author, ImportReport report) {
        Rescheduling moved = Rescheduling.of(draft.contract().schedule(), next, audit.today(), catalog());
        draft.reschedule(moved.contract(), author);
        moved.warnings().forEach(warning -> report.warn(Reports.about(next.id(), warning)));
    }

    /** Locks the contracts that pass a test, a batch at a time and in order of id. One may have changed before its lock was had. */
    void forEachBatch(Predicate<Contract> wanted, Consumer<RevisionBatch> work) {
        for (String after = ""; after != null; ) {
            Page<StoredContract> page = contracts.list(null, after, SCANNED_AT_ONCE);
            List<String> ids = page.items().stream()
                    .map(StoredContract::contract)
                    .filter(wanted)
                    .map(Contract::id)
                    .toList();
            for (int from = 0; from < ids.size(); from += RevisionBatch.SIZE) {
                work.accept(contracts.batch(ids.subList(from, Math.min(ids.size(), from + RevisionBatch.SIZE))));
            }
            after = page.next();
        }
    }
}
