package org.ryokin.application.receivables;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.receivables.Payments.Recorded;
import org.ryokin.application.storage.SortedSpool;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.receivables.Adjustment;
import org.ryokin.domain.receivables.AdjustmentPolicy;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

/** Puts a ledger right: opening balances, fees, credits, waivers and write-offs, and the reversal of any of a clerk's entries. */
@Internal
public final class Adjustments {
    private final Ledgers ledgers;
    private final LedgerStore store;
    private final Transactions transactions;
    private final Audit audit;
    private final Supplier<SortedSpool> spools;
    private final Payments.Limits limits;
    private final AdjustmentWatcher watcher;

    /** Adjustments from a file. Each comes with the way to report a fault of its own. */
    public interface Source {
        void read(BiConsumer<Adjustment, Consumer<Problem>> sink, ImportReport report);
    }

    /** What an adjustment does, and the ledger after it. In a preview the new entries have ids below 0. */
    public record Outcome(Recorded recorded, long balanceBefore, LedgerView after) {}

    Adjustments(
            Ledgers ledgers,
            LedgerStore store,
            Transactions transactions,
            Audit audit,
            Supplier<SortedSpool> spools,
            Payments.Limits limits,
            AdjustmentWatcher watcher) {
        this.ledgers = ledgers;
        this.store = store;
        this.transactions = transactions;
        this.audit = audit;
        this.spools = spools;
        this.limits = limits;
        this.watcher = watcher;
    }

    /** Records an adjustment under its own reason. One that is already held, even if since reversed, is left alone. */
    public Recorded record(Adjustment adjustment, Author author) {
        List<String> contract = List.of(adjustment.contractId());
        return transactions.call(() -> {
            Recorded recorded =
                    ledgers.write(contract, audit, author, writer -> writer.onceSaved(post(adjustment, writer)));
            if (recorded.isNew() && adjustment.kind() == Adjustment.Kind.CREDIT) {
                watcher.adjusted(contract, author);
            }
            return recorded;
        });
    }

    /** What {@link #record} would do. It refuses alike, and neither locks nor stores anything. */
    public Outcome preview(Adjustment adjustment, Author author) {
        String contract = adjustment.contractId();
        return transactions.call(() -> {
            LedgerWriter writer = ledgers.writer(audit.now(), author);
            writer.load(List.of(contract));
            long before = writer.ledger(contract).balance();
            Recorded recorded = post(adjustment, writer);
            return new Outcome(
                    recorded,
                    before,
                    LedgerView.of(contract, writer.ledger(contract), writer.unsaved(), store, writer.today()));
        });
    }

    /** Records a file's adjustments in one transaction, telling in thousandths how far it is with storing them. */
    public ImportReport record(Source source, ImportMode mode, Author author, IntConsumer progress) {
        try (SortedSpool spool = spools.get()) {
            return transactions.tentatively(
                    () -> {
                        AdjustmentImport kind = new AdjustmentImport();
                        ImportReport report = new LedgerImport<>(kind, ledgers, store, audit, limits, mode, author)
                                .take(source::read, spool, progress);
                        if (report.isApplied() && !kind.credited().isEmpty()) {
                            watcher.adjusted(kind.credited(), author);
                        }
                        return report;
                    },
                    ImportReport::isApplied);
        }
    }

    /**
     * Undoes an entry, with any others that are part of the same event: both ends of a move, or every part of one
     * payment. A second reversal changes nothing.
     */
    public Recorded reverse(long id, Author author) {
        return transactions.call(() -> {
            LedgerStore.Stored found = reversible(id);
            Set<String> contracts = partsOf(found).stream()
                    .map(LedgerStore.Stored::contractId)
                    .collect(Collectors.toCollection(TreeSet::new));
            Recorded recorded = ledgers.write(contracts, audit, author, writer -> {
                boolean isNew = !writer.ledger(found.contractId()).isReversed(id);
                if (isNew) {
                    // Read again under the locks, since a payment may have been shared anew meanwhile.
                    reverseAll(partsOf(found), contracts, writer);
                }
                Posting.Entry reversal = writer.ledger(found.contractId())
                        .entries()
                        .filter(entry -> Objects.equals(entry.reverses(), id))
                        .findFirst()
                        .orElseThrow();
                return writer.onceSaved(new Recorded(reversal, isNew));
            });
            Posting.Kind kind = found.entry().kind();
            if (recorded.isNew() && (kind == Posting.Kind.CHARGE || kind == Posting.Kind.CREDIT)) {
                watcher.adjusted(contracts, author);
            }
            return recorded;
        });
    }

    /** An entry with the others that {@link #reverse} would undo with it. Empty if there is no such entry. */
    public List<LedgerStore.Stored> partsOf(long id) {
        return transactions.call(() -> store.find(id).map(this::partsOf).orElse(List.of()));
    }

    static Recorded post(Adjustment adjustment, LedgerWriter writer) {
        String contract = adjustment.contractId();
        Supply supply = writer.supply(contract);
        Ledger ledger = writer.ledger(contract);
        Optional<Posting.Entry> held =
                ledger.entriesUnder(adjustment.key()).stream().findFirst();
        if (held.isEmpty()) {
            Posting.Entry entry = AdjustmentPolicy.entry(adjustment, supply, ledger, writer.today());
            writer.checkMayOwe(contract, ledger.balance(), ledger.balance() + entry.amount());
            return new Recorded(writer.post(contract, entry, adjustment.reason()), true);
        }
        boolean same =
                adjustment.isPostedAs(held.get()) && writer.reasonOf(held.get()).equals(adjustment.reason());
        if (same) {
            return new Recorded(held.get(), false);
        }
        throw adjustment.reference() != null
                ? Payments.taken(ErrorCode.INVALID_ADJUSTMENT, held.get())
                : Refusal.of(
                        ErrorCode.INVALID_ADJUSTMENT,
                        "同じ種類・日付・金額の調整（理由: {0}）がすでにあります。別の調整なら整理番号を付けてください。",
                        "An adjustment of this kind, day and amount is already held, with the reason {0}. If this is another, give it a reference.",
                        Typed.quote(writer.reasonOf(held.get())));
    }

    private static void reverseAll(List<LedgerStore.Stored> parts, Set<String> locked, LedgerWriter writer) {
        if (!parts.stream().allMatch(part -> locked.contains(part.contractId()))) {
            throw Refusal.of(
                    ErrorCode.BUSY,
                    "この入金はいま配分し直されました。やり直してください。",
                    "This payment has just been shared anew. Try again.");
        }
        Map<String, Long> before = locked.stream()
                .collect(Collectors.toMap(id -> id, id -> writer.ledger(id).balance()));
        for (LedgerStore.Stored part : parts) {
            if (!writer.ledger(part.contractId()).isReversed(part.entry().id())) {
                writer.postReversal(part.contractId(), part.entry());
            }
        }
        locked.forEach(writer::correctInterest);
        // A payment that has bounced is a fact, whoever made it.
        if (parts.stream().noneMatch(part -> part.entry().kind() == Posting.Kind.PAYMENT)) {
            before.forEach(
                    (id, was) -> writer.checkMayOwe(id, was, writer.ledger(id).balance()));
        }
    }

    private List<LedgerStore.Stored> partsOf(LedgerStore.Stored found) {
        Posting.Entry entry = found.entry();
        String group = entry.particulars().group();
        if (group != null) {
            return TransferName.of(entry).map(name -> name.entries(store)).orElseGet(() -> store.group(group));
        }
        return entry.kind() != Posting.Kind.PAYMENT || entry.reference() == null
                ? List.of(found)
                : store.entries(List.of(found.contractId())).stream()
                        .filter(other -> other.entry().kind() == Posting.Kind.PAYMENT
                                && Objects.equals(other.entry().reference(), entry.reference()))
                        .toList();
    }

    private LedgerStore.Stored reversible(long id) {
        LedgerStore.Stored found = store.find(id)
                .orElseThrow(() ->
                        Refusal.of(ErrorCode.NOT_FOUND, "台帳の記録 {0} はありません。", "There is no ledger entry {0}.", id));
        if (!AdjustmentPolicy.isReversible(found.entry())) {
            throw Refusal.of(
                    ErrorCode.INVALID_ADJUSTMENT,
                    "記録 {0}（{1}）は取り消せません。延滞利息は免除で減らします。取り消したものを戻すには、別の整理番号で登録し直してください。",
                    "Entry {0} ({1}) cannot be reversed. Let interest off with a waiver. To bring back what was reversed, record it again under another reference.",
                    id,
                    LedgerDocument.kind(found.entry()));
        }
        if (found.entry().kind() == Posting.Kind.MOVE
                && TransferName.of(found.entry()).isPresent()) {
            throw Refusal.of(
                    ErrorCode.INVALID_ADJUSTMENT,
                    "記録 {0} はアカウントあての入金 {1} の配分の一部で、単独では取り消せません。入金のほうを取り消してください。",
                    "Entry {0} is part of how payment {1} is shared over its account, and cannot be reversed alone. Reverse the payment.",
                    id,
                    partsOf(found).get(0).entry().id());
        }
        return found;
    }
}
