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

    /** An entry; {@code isNew} is false where it repeats one that was already held. */
    public record Recorded(Posting.Entry entry, boolean isNew) {}

    /**
     * How many payments a file may have, in all and for one contract.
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
        this.spools = spools;
        this.limits = limits;
        this.ledgers = ledgers;
        this.store = store;
        this.transactions = transactions;
        this.audit = audit;
    }

    public Recorded record(Payment payment, Author author) {
        return write(payment.contractId(), author, writer -> pay(payment, writer));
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
                    () -> new PaymentImport(ledgers, store, audit, limits, mode, author).take(source, spool, progress),
                    ImportReport::isApplied);
        }
    }

    /** Undoes a payment that was recorded in error, or that the bank took back. */
    public Recorded reverse(long id, Author author) {
        LedgerStore.Stored payment = transactions
                .call(() -> store.find(id))
                .filter(found -> found.entry().kind() == Posting.Kind.PAYMENT)
                .orElseThrow(() -> Refusal.of(ErrorCode.NOT_FOUND, "入金 {0} はありません。", "There is no payment {0}.", id));
        String contract = payment.contractId();
        return write(
                contract,
                author,
                writer -> writer.ledger(contract)
                        .entries()
                        .filter(entry -> Objects.equals(entry.reverses(), id))
                        .findFirst()
                        .map(entry -> new Recorded(entry, false))
                        .orElseGet(() -> new Recorded(
                                writer.post(
                                        contract,
                                        new Posting.Entry(
                                                0,
                                                Posting.Kind.REVERSAL,
                                                payment.entry().month(),
                                                writer.today(),
                                                -payment.entry().amount(),
                                                null,
                                                id)),
                                true)));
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
                        () -> PaymentPolicy.checkRefund(contract, writer.ledger(contract), amount)));
    }

    static Recorded pay(Payment payment, LedgerWriter writer) {
        String contract = payment.contractId();
        return once(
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
                () -> PaymentPolicy.checkPayment(contract, writer.ledger(contract), payment.month(), payment.paidOn()));
    }

    /** Posts an entry that passes its check, unless the ledger already has it under its reference. */
    private static Recorded once(String contract, Posting.Entry wanted, LedgerWriter writer, Runnable check) {
        Optional<Posting.Entry> held = writer.ledger(contract).entryUnder(requireNonNull(wanted.reference()));
        if (held.isEmpty()) {
            check.run();
            return new Recorded(writer.post(contract, wanted), true);
        }
        if (!held.get().equals(LedgerWriter.withId(wanted, held.get().id()))) {
            throw Refusal.of(
                    ErrorCode.INVALID_PAYMENT,
                    "reference {0} は、内容の違う記録 {1} に使われています。",
                    "The reference {0} belongs to entry {1}, which differs from this.",
                    Typed.quote(String.valueOf(wanted.reference())),
                    held.get().id());
        }
        return new Recorded(held.get(), false);
    }

    private Recorded write(String contract, Author author, Function<LedgerWriter, Recorded> work) {
        return transactions.call(() -> {
            audit.locks().lockContracts(List.of(contract));
            LedgerWriter writer = ledgers.writer(audit.now(), author);
            writer.load(List.of(contract));
            Recorded recorded = work.apply(writer);
            audit.recordAll(writer.save(), LedgerCodec::draft);
            return new Recorded(writer.saved(recorded.entry), recorded.isNew);
        });
    }
}
