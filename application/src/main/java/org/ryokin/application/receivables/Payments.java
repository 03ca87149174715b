package org.ryokin.application.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.Spelling;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.receivables.PaymentPolicy;
import org.ryokin.domain.receivables.Posting;

/** Records money that comes in or goes back. */
public final class Payments {
    private static final int CONTRACTS_AT_ONCE = 1_000;
    private static final int MAX_PER_FILE = 1_000_000;

    private final Ledgers ledgers;
    private final LedgerStore store;
    private final Transactions transactions;
    private final Audit audit;

    /** An entry; {@code isNew} is false where it repeats one that was already held. */
    public record Recorded(Posting.Entry entry, boolean isNew) {}

    private record Given(Payment payment, Consumer<Problem> faults) {}

    public Payments(Ledgers ledgers, LedgerStore store, Transactions transactions, Audit audit) {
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
        ImportReport report = new ImportReport(
                mode,
                ImportReport.Count.PAYMENTS_NEW,
                ImportReport.Count.PAYMENTS_UNCHANGED,
                ImportReport.Count.YEN_RECEIVED);
        Map<String, List<Given>> byContract = read(source, report);
        return transactions.tentatively(
                () -> {
                    List<String> contracts = List.copyOf(byContract.keySet());
                    audit.locks().lockContracts(contracts);
                    LedgerWriter writer = ledgers.writer(audit.now(), author);
                    for (int from = 0; from < contracts.size(); from += CONTRACTS_AT_ONCE) {
                        List<String> some =
                                contracts.subList(from, Math.min(contracts.size(), from + CONTRACTS_AT_ONCE));
                        writer.load(some);
                        some.forEach(contract -> payAll(requireNonNull(byContract.remove(contract)), writer, report));
                    }
                    if (report.isApplied()) {
                        audit.recordAll(writer.save(), LedgerCodec::draft);
                    }
                    return report;
                },
                ImportReport::isApplied);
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

    private static Map<String, List<Given>> read(Payment.Source source, ImportReport report) {
        Set<String> seen = new HashSet<>();
        Map<String, List<Given>> byContract = new LinkedHashMap<>();
        source.read(
                (payment, faults) -> {
                    requireFirst(payment, seen);
                    byContract
                            .computeIfAbsent(payment.contractId(), id -> new ArrayList<>(1))
                            .add(new Given(payment, faults));
                },
                report);
        return byContract;
    }

    private static void requireFirst(Payment payment, Set<String> seen) {
        if (seen.size() >= MAX_PER_FILE) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "一度に取り込める入金は {0} 件までです。ファイルを分けてください。",
                    "At most {0} payments can be imported at once. Split the file.",
                    MAX_PER_FILE);
        }
        if (!seen.add(payment.contractId() + "\n" + payment.key())) {
            throw Refusal.of(
                    ErrorCode.INVALID_PAYMENT,
                    "前の行と同じ入金です。重複なら削除し、別の入金なら reference 列に別々の値を入れてください。",
                    "An earlier row has the same payment. Remove a repeat; for two real payments, give each its own value in a reference column.");
        }
    }

    /** One contract's payments, by day, so that the order of a file's rows does not decide which money was late. */
    private static void payAll(List<Given> payments, LedgerWriter writer, ImportReport report) {
        payments.sort(Comparator.comparing(given -> given.payment.paidOn()));
        for (Given given : payments) {
            try {
                boolean isNew = pay(given.payment, writer).isNew;
                report.add(isNew ? ImportReport.Count.PAYMENTS_NEW : ImportReport.Count.PAYMENTS_UNCHANGED, 1);
                report.add(ImportReport.Count.YEN_RECEIVED, isNew ? given.payment.amount() : 0);
            } catch (Refusal refusal) {
                refusal.problems().forEach(given.faults);
            }
        }
    }

    private static Recorded pay(Payment payment, LedgerWriter writer) {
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
        Optional<Posting.Entry> held = writer.ledger(contract)
                .entries()
                .filter(entry -> Objects.equals(entry.reference(), wanted.reference()))
                .findFirst();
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
