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
 * then posts a correcting entry wherever that changes a contract's interest. If it is cut short, the next run goes on.
 */
@Internal
public record AllocationUpgrade(
        Ledgers ledgers, LedgerStore store, BillStore bills, Release release, Transactions transactions, Audit audit)
        implements LedgerUpgrade {
    private static final int CONTRACTS_AT_ONCE = 1_000;

    @Override
    public void complete(Author runAuthor) {
        Author author = release.asReason(runAuthor);
        if (release.allocation().version() == AllocationOrder.FIRST.version()
                || isRecorded(LedgerCodec.LEDGERS_CORRECTED)) {
            return;
        }
        transactions.run(() -> recordOnce(LedgerCodec.ORDER_CHANGED, author));
        Page.<String>forEach(after -> transactions.call(() -> correctAfter(after, author)), contract -> {});
        transactions.run(() -> recordOnce(LedgerCodec.LEDGERS_CORRECTED, author));
    }

    private Page<String> correctAfter(String after, Author author) {
        Page<String> page = Page.of(CONTRACTS_AT_ONCE, most -> store.contractsWithEntries(after, most), id -> id);
        audit.locks().lockContracts(page.items());
        LedgerWriter writer = ledgers.writer(audit.now(), author);
        writer.load(page.items());
        page.items().forEach(writer::correctInterest);
        audit.recordAll(writer.save(), LedgerCodec::draft);
        return page;
    }

    /** No bill is being issued meanwhile, so each bill is plainly before the change or after it. */
    private void recordOnce(String action, Author author) {
        audit.locks().lock(WriteLocks.Shared.BILL_NUMBERS);
        if (!isRecorded(action)) {
            LedgerStore.OrderChange point =
                    new LedgerStore.OrderChange(release.allocation().version(), bills.lastNumber(), store.lastId());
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
