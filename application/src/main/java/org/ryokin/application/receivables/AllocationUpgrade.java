package org.ryokin.application.receivables;

import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.LedgerUpgrade;
import org.ryokin.application.release.Release;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.AllocationOrder;

/**
 * Moves the ledgers to a release's mended order of allocation. It records the point from which the new order holds, and
 * then posts a correcting entry wherever that changes a contract's interest. If it is cut short, the next start goes on.
 */
@Internal
public record AllocationUpgrade(
        Ledgers ledgers, LedgerStore store, BillStore bills, Release release, Transactions transactions, Audit audit)
        implements LedgerUpgrade {
    private static final int CONTRACTS_AT_ONCE = 1_000;

    @Override
    public void complete(Author runAuthor) {
        Author author = release.asReason(runAuthor);
        // A database starts under the second order, and its migration records where the first one ended.
        if (release.allocation().version() > AllocationOrder.SECOND.version()
                && !isRecorded(LedgerCodec.ORDER_CHANGED)) {
            transactions.run(() -> {
                // No bill is being issued meanwhile, so each bill is plainly before the change or after it.
                audit.locks().lock(WriteLocks.Shared.BILL_NUMBERS);
                recordOnce(
                        LedgerCodec.ORDER_CHANGED,
                        new LedgerStore.OrderChange(release.allocation().version(), bills.lastNumber(), store.lastId()),
                        author);
            });
        }
        transactions.call(store::orderChanges).stream()
                .filter(change -> change.version() == release.allocation().version()
                        && change.afterEntry() > 0
                        && !isRecorded(LedgerCodec.LEDGERS_CORRECTED))
                .forEach(change -> {
                    Page.<String>forEach(after -> transactions.call(() -> correctAfter(after, author)), contract -> {});
                    transactions.run(() -> {
                        audit.locks().lock(WriteLocks.Shared.BILL_NUMBERS);
                        recordOnce(LedgerCodec.LEDGERS_CORRECTED, change, author);
                    });
                });
    }

    private Page<String> correctAfter(String after, Author author) {
        Page<String> page = Page.of(CONTRACTS_AT_ONCE, most -> store.contractsWithEntries(after, most), id -> id);
        return ledgers.write(page.items(), audit, author, writer -> {
            page.items().forEach(writer::correctInterest);
            return () -> page;
        });
    }

    private void recordOnce(String action, LedgerStore.OrderChange point, Author author) {
        if (!isRecorded(action)) {
            audit.record(AuditDraft.of(author, action, LedgerCodec.ORDER_SUBJECT, LedgerCodec.write(point)));
        }
    }

    private boolean isRecorded(String action) {
        return audit.about(LedgerCodec.ORDER_SUBJECT).stream()
                .filter(entry -> entry.action().equals(action))
                .anyMatch(
                        entry -> audit.read(entry, LedgerCodec::readOrderChange).version()
                                >= release.allocation().version());
    }
}
