package org.ryokin.application.receivables;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.receivables.Payments.Recorded;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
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

    Adjustments(Ledgers ledgers, LedgerStore store, Transactions transactions, Audit audit) {
        this.ledgers = ledgers;
        this.store = store;
        this.transactions = transactions;
        this.audit = audit;
    }

    /** Records an adjustment under its own reason. One that is already held, even if since reversed, is left alone. */
    public Recorded record(Adjustment adjustment, Author author) {
        return transactions.call(() -> ledgers.write(
                List.of(adjustment.contractId()), audit, author, writer -> writer.onceSaved(post(adjustment, writer))));
    }

    /** Undoes an entry, with any others that are part of the same event. A second reversal changes nothing. */
    public Recorded reverse(long id, Author author) {
        return transactions.call(() -> {
            LedgerStore.Stored found = reversible(id);
            String group = found.entry().particulars().group();
            Set<String> contracts = (group == null ? List.of(found) : store.group(group))
                    .stream().map(LedgerStore.Stored::contractId).collect(Collectors.toCollection(TreeSet::new));
            return ledgers.write(contracts, audit, author, writer -> {
                boolean isNew = !writer.ledger(found.contractId()).isReversed(id);
                if (isNew) {
                    // Read again under the locks, since a payment may have been shared anew meanwhile.
                    List<LedgerStore.Stored> parts = group == null ? List.of(found) : store.group(group);
                    if (!parts.stream().allMatch(part -> contracts.contains(part.contractId()))) {
                        throw Refusal.of(
                                ErrorCode.BUSY,
                                "この入金はいま配分し直されました。やり直してください。",
                                "This payment has just been shared anew. Try again.");
                    }
                    parts.forEach(part ->
                            writer.postPart(part.contractId(), part.entry().reversal(writer.today())));
                    contracts.forEach(writer::correctInterest);
                }
                Posting.Entry reversal = writer.ledger(found.contractId())
                        .entries()
                        .filter(entry -> Objects.equals(entry.reverses(), id))
                        .findFirst()
                        .orElseThrow();
                return writer.onceSaved(new Recorded(reversal, isNew));
            });
        });
    }

    Recorded post(Adjustment adjustment, LedgerWriter writer) {
        String contract = adjustment.contractId();
        Supply supply = writer.supply(contract);
        Ledger ledger = writer.ledger(contract);
        Optional<Posting.Entry> held =
                ledger.entriesUnder(adjustment.key()).stream().findFirst();
        if (held.isEmpty()) {
            return new Recorded(
                    writer.post(
                            contract,
                            AdjustmentPolicy.entry(adjustment, supply, ledger, writer.today()),
                            adjustment.reason()),
                    true);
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
                        "同じ種類・日付・金額の調整（理由: {0}）がすでにあります。別の調整なら reference を付けてください。",
                        "An adjustment of this kind, day and amount is already held, with the reason {0}. If this is another, give it a reference.",
                        Typed.quote(writer.reasonOf(held.get())));
    }

    private LedgerStore.Stored reversible(long id) {
        LedgerStore.Stored found = store.find(id)
                .orElseThrow(() ->
                        Refusal.of(ErrorCode.NOT_FOUND, "台帳の記録 {0} はありません。", "There is no ledger entry {0}.", id));
        if (!AdjustmentPolicy.isReversible(found.entry())) {
            throw Refusal.of(
                    ErrorCode.INVALID_ADJUSTMENT,
                    "記録 {0}（{1}）は取り消せません。延滞利息は waiver で免除します。取り消したものを戻すには、別の reference で登録し直してください。",
                    "Entry {0} ({1}) cannot be reversed. Let interest off with a waiver. To bring back what was reversed, record it again under another reference.",
                    id,
                    LedgerDocument.kind(found.entry()));
        }
        return found;
    }
}
