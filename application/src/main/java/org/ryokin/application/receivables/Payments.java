package org.ryokin.application.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.Spelling;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.SortedSpool;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.receivables.PaymentPolicy;
import org.ryokin.domain.receivables.Posting;

/** Records money that comes in or goes back. */
public final class Payments {
    private final Ledgers ledgers;
    private final LedgerStore store;
    private final Transactions transactions;
    private final Audit audit;
    private final Supplier<SortedSpool> spools;
    private final Limits limits;
    private final @Nullable Accounts accounts;
    private final AdjustmentWatcher watcher;

    /** An entry; {@code isNew} is false where it repeats one that was already held. */
    public record Recorded(Posting.Entry entry, boolean isNew) {}

    /**
     * How many payments or adjustments a file may have, in all and for one contract.
     *
     * @param inMemory about how many are worked on at once
     */
    @Internal
    public record Limits(int inFile, int onContract, int inMemory) {
        public static final Limits STATED = new Limits(1_000_000, 100_000, 50_000);
    }

    /** Sorts each file in memory. */
    public Payments(Ledgers ledgers, LedgerStore store, Transactions transactions, Audit audit) {
        this(ledgers, store, transactions, audit, SortedSpool::inMemory, Limits.STATED);
    }

    @Internal
    public Payments(
            Ledgers ledgers,
            LedgerStore store,
            Transactions transactions,
            Audit audit,
            Supplier<SortedSpool> spools,
            Limits limits) {
        this(ledgers, store, transactions, audit, spools, limits, null, AdjustmentWatcher.NONE);
    }

    private Payments(
            Ledgers ledgers,
            LedgerStore store,
            Transactions transactions,
            Audit audit,
            Supplier<SortedSpool> spools,
            Limits limits,
            @Nullable Accounts accounts,
            AdjustmentWatcher watcher) {
        this.accounts = accounts;
        this.watcher = watcher;
        this.spools = spools;
        this.limits = limits;
        this.ledgers = ledgers;
        this.store = store;
        this.transactions = transactions;
        this.audit = audit;
    }

    /** The same, able to take payments for whole accounts. */
    @Internal
    public Payments with(Accounts known) {
        return new Payments(ledgers, store, transactions, audit, spools, limits, known, watcher);
    }

    /** The same, telling a watcher of its adjustments. */
    @Internal
    public Payments watchedBy(AdjustmentWatcher other) {
        return new Payments(ledgers, store, transactions, audit, spools, limits, accounts, other);
    }

    /** Records one payment for several of a contract's months: all of its parts, or none. */
    @Internal
    public AccountMoney.Shared record(SplitPayment split, Author author) {
        String contract = split.payerId();
        return transactions.call(() -> ledgers.write(List.of(contract), audit, author, writer -> {
            split.requireNoneOrAll(writer.ledger(contract).entriesUnder(split.key()));
            Optional<AccountMoney.Shared> repeat =
                    repeats(writer).heldForAccount(contract, RepeatedPayments.Given.of(split));
            if (repeat.isPresent()) {
                return repeat::get;
            }
            return AccountMoney.onceSaved(
                    split.payments().stream().map(part -> post(part, writer)).toList(), writer);
        }));
    }

    /** Where it repeats a payment for the contract's account, gives the contract's share of that, or else another's. */
    public Recorded record(Payment payment, Author author) {
        AccountMoney.Shared paid = recordWithShares(payment, author);
        AccountMoney.Share share = paid.shares().stream()
                .filter(one -> one.contractId().equals(payment.contractId()))
                .findFirst()
                .orElse(paid.shares().get(0));
        return new Recorded(share.entry(), paid.isNew());
    }

    /** As above, giving every share of an account's payment that it repeats. */
    @Internal
    public AccountMoney.Shared recordWithShares(Payment payment, Author author) {
        return transactions.call(() -> ledgers.write(
                List.of(payment.contractId()),
                audit,
                author,
                writer -> AccountMoney.onceSaved(List.of(pay(payment, repeats(writer), writer)), writer)));
    }

    /**
     * Records a file's payments in one transaction. Those already held are left alone. Only the contracts in the file
     * are locked, and only once it has been read.
     */
    public ImportReport record(Payment.Source source, ImportMode mode, Author author) {
        return record(source, mode, author, thousandths -> {});
    }

    /** As above, telling in thousandths how far it is with storing what it has read. */
    @Internal
    public ImportReport record(Payment.Source source, ImportMode mode, Author author, IntConsumer progress) {
        try (SortedSpool spool = spools.get()) {
            return transactions.tentatively(
                    () -> new LedgerImport<>(
                                    new PaymentImport(ofAccounts(), accounts, this::repeats),
                                    ledgers,
                                    store,
                                    audit,
                                    limits,
                                    mode,
                                    author)
                            .take(
                                    (sink, report) -> source.read(
                                            (payment, faults) ->
                                                    sink.accept(new PaymentImport.Received(payment, false), faults),
                                            (payment, faults) ->
                                                    sink.accept(new PaymentImport.Received(payment, true), faults),
                                            report),
                                    spool,
                                    progress),
                    ImportReport::isApplied);
        }
    }

    /** Undoes a payment that was recorded in error, or that the bank took back. All its parts are undone, on every month and contract. */
    public Recorded reverse(long id, Author author) {
        LedgerStore.Stored payment = transactions
                .call(() -> store.find(id))
                .filter(found -> found.entry().kind() == Posting.Kind.PAYMENT)
                .orElseThrow(() -> Refusal.of(ErrorCode.NOT_FOUND, "入金 {0} はありません。", "There is no payment {0}.", id));
        return adjustments().reverse(payment.entry().id(), author);
    }

    /** Opening balances, fees, credits, waivers and write-offs, and the reversal of any entry. */
    @Internal
    public Adjustments adjustments() {
        return new Adjustments(ledgers, store, transactions, audit, spools, limits, watcher);
    }

    /** Money that concerns several contracts of one account. */
    @Internal
    public AccountMoney ofAccounts() {
        return new AccountMoney(ledgers, store, transactions, audit);
    }

    /** As {@link #ofAccounts}, finding each account's contracts for the caller. */
    @Internal
    public AccountLedgers byAccount() {
        return new AccountLedgers(
                requireNonNull(accounts, "Platform.of wires accounts"), ofAccounts(), store, transactions, audit);
    }

    /** What invoices and direct debits tell the ledgers. */
    @Internal
    public Invoicing invoicing() {
        return new Invoicing(ledgers, transactions, audit);
    }

    /** Records that credit has been paid back. The reference tells a repeat; without one, the day and amount do. */
    public Recorded refund(String contract, LocalDate day, long amount, @Nullable String reference, Author author) {
        String key = reference != null ? reference : "refund/" + Spelling.of(day) + "/" + amount;
        return write(
                contract,
                author,
                writer -> once(
                        contract,
                        new Posting.Entry(0, Posting.Kind.REFUND, null, day, amount, key, null),
                        writer,
                        () -> PaymentPolicy.checkRefund(contract, writer.ledger(contract), day, amount)));
    }

    static AccountMoney.Shared pay(Payment payment, RepeatedPayments repeats, LedgerWriter writer) {
        return repeats.heldForAccount(payment.contractId(), RepeatedPayments.Given.of(payment))
                .orElseGet(() -> post(payment, writer));
    }

    private RepeatedPayments repeats(LedgerWriter writer) {
        return new RepeatedPayments(accounts, store, writer);
    }

    private static AccountMoney.Shared post(Payment payment, LedgerWriter writer) {
        String contract = payment.contractId();
        Recorded recorded = once(
                contract,
                new Posting.Entry(
                        0,
                        Posting.Kind.PAYMENT,
                        payment.month(),
                        payment.paidOn(),
                        -payment.amount(),
                        payment.key(),
                        null),
                writer,
                () -> PaymentPolicy.checkPayment(
                        contract,
                        () -> supplyOf(contract, writer),
                        writer.ledger(contract),
                        payment.month(),
                        payment.paidOn()));
        return new AccountMoney.Shared(List.of(new AccountMoney.Share(contract, recorded.entry)), recorded.isNew);
    }

    private static Supply supplyOf(String contract, LedgerWriter writer) {
        try {
            return writer.supply(contract);
        } catch (Refusal unknown) {
            throw unknown.map(problem -> problem.as(ErrorCode.INVALID_PAYMENT));
        }
    }

    /**
     * Posts an entry that passes its check, unless the ledger already has it under its reference. The parts of one transfer
     * have the same reference and day, and different months.
     */
    private static Recorded once(String contract, Posting.Entry wanted, LedgerWriter writer, Runnable check) {
        Optional<Posting.Entry> held = writer.ledger(contract).entriesUnder(requireNonNull(wanted.reference())).stream()
                .filter(entry -> entry.kind() != wanted.kind()
                        || !entry.day().equals(wanted.day())
                        || Objects.equals(entry.month(), wanted.month()))
                .findFirst();
        if (held.isEmpty()) {
            check.run();
            return new Recorded(writer.post(contract, wanted), true);
        }
        if (!held.get().equals(wanted.withId(held.get().id()))) {
            throw taken(ErrorCode.INVALID_PAYMENT, held.get());
        }
        return new Recorded(held.get(), false);
    }

    static Refusal taken(ErrorCode code, Posting.Entry held) {
        return Refusal.of(
                code,
                "整理番号 {0} は、内容の違う記録 {1} に使われています。",
                "The reference {0} belongs to entry {1}, which differs from this.",
                Typed.quote(String.valueOf(held.reference())),
                held.id());
    }

    private Recorded write(String contract, Author author, Function<LedgerWriter, Recorded> work) {
        return transactions.call(
                () -> ledgers.write(List.of(contract), audit, author, writer -> writer.onceSaved(work.apply(writer))));
    }
}
