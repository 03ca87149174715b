package org.ryokin.application.receivables;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.receivables.AllocationOrder;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.PaymentPolicy;
import org.ryokin.domain.receivables.Posting;

/**
 * New entries on their way to the ledgers of some locked contracts. Until they are saved they have provisional ids, of
 * -1, -2 and so on, so that work which is refused or only tried uses up no real ones.
 */
final class LedgerWriter {
    private final Function<Collection<String>, Map<String, Ledger>> loader;
    private final LedgerStore store;
    private final long lastBill;
    private final Instant at;
    private final Author author;
    private final List<LedgerStore.Stored> added = new ArrayList<>();
    private final Set<String> written = new HashSet<>();
    private Map<String, Ledger> ledgers = Map.of();
    private final Map<Long, Posting.Kind> undone = new HashMap<>();
    private @Nullable Map<String, Supply> supplies;
    private @Nullable Map<Long, String> reasons;
    private @Nullable Set<String> erased;
    private long lastProvisionalId;

    LedgerWriter(
            Function<Collection<String>, Map<String, Ledger>> loader,
            LedgerStore store,
            long lastBill,
            Instant at,
            Author author) {
        this.loader = loader;
        this.store = store;
        this.lastBill = lastBill;
        this.at = at;
        this.author = author;
    }

    /** Turns to some contracts that it has not yet written to, and lets go of the last ones' ledgers. */
    void load(Collection<String> contracts) {
        keepUnpaid();
        ledgers = loader.apply(contracts);
        supplies = null;
        reasons = null;
        erased = null;
    }

    LocalDate today() {
        return LocalDate.ofInstant(at, Dates.JST);
    }

    /** Those whose ledgers are at hand. */
    Set<String> contracts() {
        return ledgers.keySet();
    }

    Ledger ledger(String contract) {
        return requireNonNull(ledgers.get(contract));
    }

    /** Refuses where there is no such contract. */
    Supply supply(String contract) {
        if (supplies == null) {
            supplies = store.supplies(ledgers.keySet());
        }
        Supply supply = supplies.get(contract);
        if (supply == null) {
            throw Refusal.of(
                    ErrorCode.NOT_FOUND,
                    "契約 {0} はありません。契約番号を確認してください。",
                    "There is no contract {0}. Check the id.",
                    Typed.quote(contract));
        }
        return supply;
    }

    /** Refuses to raise a balance to a debt where the account is erased, since no paper could ask for it. */
    void checkMayOwe(String contract, long before, long after) {
        if (after > Math.max(0, before)) {
            if (erased == null) {
                erased = store.ofErasedAccounts(ledgers.keySet());
            }
            if (erased.contains(contract)) {
                throw Accounts.erasedCannotOwe(contract);
            }
        }
    }

    /** Posts an entry, whatever id it has, and the interest that follows from it. */
    Posting.Entry post(String contract, Posting.Entry wanted) {
        return post(contract, wanted, author);
    }

    /** As above, for an entry that has a reason of its own. */
    Posting.Entry post(String contract, Posting.Entry wanted, String reason) {
        return post(contract, wanted, new Author(author.actor(), reason));
    }

    /** Posts an entry, and leaves its interest to {@link #correctInterest}, since it is one of several that belong together. */
    Posting.Entry postPart(String contract, Posting.Entry wanted) {
        return postAlone(contract, wanted, author);
    }

    /** As {@link #postPart}, for the entry that undoes another today. */
    void postReversal(String contract, Posting.Entry entry) {
        undone.put(entry.id(), entry.kind());
        postPart(contract, entry.reversal(today()));
    }

    private Posting.Entry post(String contract, Posting.Entry wanted, Author by) {
        Posting.Entry entry = postAlone(contract, wanted, by);
        postInterest(contract, entry.day(), lastBill);
        return entry;
    }

    private Posting.Entry postAlone(String contract, Posting.Entry wanted, Author by) {
        PaymentPolicy.checkDay(wanted.day(), today());
        Posting.Entry entry = wanted.withId(--lastProvisionalId);
        ledger(contract).post(entry);
        added.add(new LedgerStore.Stored(contract, entry, lastBill, at, by));
        return entry;
    }

    /** Posts whatever brings a contract's interest to what it should be today. */
    void correctInterest(String contract) {
        postInterest(contract, today());
    }

    void postInterest(String contract, LocalDate day) {
        postInterest(contract, day, lastBill);
    }

    void postInterest(String contract, LocalDate day, long afterBill) {
        written.add(contract);
        ledger(contract)
                .postInterest(day, () -> --lastProvisionalId)
                .forEach(entry -> added.add(new LedgerStore.Stored(contract, entry, afterBill, at, author)));
    }

    /** Stores the entries under real ids, and gives them. The caller records them in the audit log. */
    List<LedgerStore.Stored> save() {
        keepUnpaid();
        if (!added.isEmpty()) {
            Iterator<Long> ids = store.newIds(added.size()).iterator();
            added.replaceAll(one -> new LedgerStore.Stored(
                    one.contractId(), one.entry().withId(ids.next()), one.afterBill(), at, one.author()));
            store.add(added);
        }
        return added;
    }

    /** An entry under its real id, once it has been saved. */
    Posting.Entry saved(Posting.Entry entry) {
        return entry.id() > 0
                ? entry
                : added.get(Math.toIntExact(-entry.id() - 1)).entry();
    }

    Supplier<Payments.Recorded> onceSaved(Payments.Recorded recorded) {
        return () -> new Payments.Recorded(saved(recorded.entry()), recorded.isNew());
    }

    String reasonOf(Posting.Entry entry) {
        if (entry.id() < 0) {
            return added.get(Math.toIntExact(-entry.id() - 1)).author().reason();
        }
        if (reasons == null) {
            reasons = store.entries(ledgers.keySet()).stream()
                    .collect(Collectors.toMap(
                            one -> one.entry().id(), one -> one.author().reason()));
        }
        return requireNonNull(reasons.get(entry.id()));
    }

    List<LedgerStore.Stored> unsaved() {
        return List.copyOf(added);
    }

    /** What the audit log keeps of one of the entries that it has saved. */
    AuditDraft draft(LedgerStore.Stored stored) {
        Posting.Kind kind = undone.get(stored.entry().reverses());
        return kind == null ? LedgerCodec.draft(stored) : LedgerCodec.draft(stored, LedgerCodec.reversalOf(kind));
    }

    /** Tells the store how the ledgers at hand now stand. Work that is not saved is undone with its transaction. */
    private void keepUnpaid() {
        if (!written.isEmpty()) {
            store.keepUnpaid(
                    List.copyOf(written),
                    written.stream()
                            .flatMap(contract -> ledger(contract).unpaidBills().stream())
                            .toList());
            store.keepOpen(
                    List.copyOf(written),
                    written.stream()
                            .map(contract -> new LedgerStore.Open(
                                    contract,
                                    ledger(contract).credit() > 0,
                                    ledger(contract).dues().stream()
                                            .anyMatch(due -> due.kind() != AllocationOrder.Kind.CHARGES)))
                            .filter(open -> open.inCredit() || open.otherDebts())
                            .toList());
            written.clear();
        }
    }
}
