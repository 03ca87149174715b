package org.ryokin.application.receivables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.receivables.Posting;

/** Records money that comes in or goes back. */
public final class Payments {
    private static final int AT_ONCE = 1_000;
    private static final int MOST_IN_A_FILE = 1_000_000;

    private final Ledgers ledgers;
    private final LedgerStore store;
    private final Transactions transactions;
    private final Audit audit;

    /** An entry, and whether it is new and not a repeat. */
    public record Recorded(Posting.Entry entry, boolean isNew) {}

    private record Given(Payment payment, Consumer<Problem> faults) {}

    public Payments(Ledgers ledgers, LedgerStore store, Transactions transactions, Audit audit) {
        this.ledgers = ledgers;
        this.store = store;
        this.transactions = transactions;
        this.audit = audit;
    }

    public Recorded record(Payment payment, Author author) {
        return write(List.of(payment.contractId()), author, writing -> pay(payment, writing));
    }

    /** Records a file's payments in one transaction. Those already held are left alone. */
    public ImportReport record(Payment.Source source, ImportMode mode, Author author) {
        ImportReport report = new ImportReport(
                mode,
                ImportReport.Count.PAYMENTS_NEW,
                ImportReport.Count.PAYMENTS_UNCHANGED,
                ImportReport.Count.YEN_RECEIVED);
        return transactions.tentatively(
                () -> {
                    List<Given> all = inOrderOfDay(source, report);
                    for (int from = 0; from < all.size(); from += AT_ONCE) {
                        record(all.subList(from, Math.min(all.size(), from + AT_ONCE)), report, author);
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
                List.of(contract),
                author,
                writing -> writing.ledger(contract)
                        .entries()
                        .filter(entry -> Objects.equals(entry.reverses(), id))
                        .findFirst()
                        .map(entry -> new Recorded(entry, false))
                        .orElseGet(() -> new Recorded(
                                writing.post(
                                        contract,
                                        next -> new Posting.Entry(
                                                next,
                                                Posting.Kind.REVERSAL,
                                                payment.entry().month(),
                                                writing.today(),
                                                -payment.entry().amount(),
                                                null,
                                                id)),
                                true)));
    }

    /** Records that credit has been paid back. The reference tells a repeat; without one, the day and amount do. */
    public Recorded refund(String contract, LocalDate day, long amount, @Nullable String reference, Author author) {
        String key = reference != null ? reference : "refund/" + day + "/" + amount;
        return write(
                List.of(contract),
                author,
                writing -> once(
                        contract,
                        new Posting.Entry(0, Posting.Kind.REFUND, null, day, amount, key, null),
                        writing,
                        () -> {
                            long credit = writing.ledger(contract).credit();
                            if (amount > credit) {
                                throw Refusal.of(
                                        ErrorCode.INVALID_PAYMENT,
                                        "契約 {0} の預り金は {1} 円で、{2} 円は返金できません。",
                                        "Contract {0} has {1} yen of credit, so {2} yen cannot be refunded.",
                                        Typed.quote(contract),
                                        credit,
                                        amount);
                            }
                        }));
    }

    /** Sorted, so that the order of a file's rows does not decide which money was late. */
    private static List<Given> inOrderOfDay(Payment.Source source, ImportReport report) {
        Set<String> seen = new HashSet<>();
        List<Given> all = new ArrayList<>();
        source.read(
                (payment, faults) -> {
                    requireFirst(payment, seen);
                    all.add(new Given(payment, faults));
                },
                report);
        all.sort(Comparator.comparing(given -> given.payment.paidOn()));
        return all;
    }

    private static void requireFirst(Payment payment, Set<String> seen) {
        if (seen.size() >= MOST_IN_A_FILE) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "一度に取り込める入金は {0} 件までです。ファイルを分けてください。",
                    "At most {0} payments can be imported at once. Split the file.",
                    MOST_IN_A_FILE);
        }
        if (!seen.add(payment.contractId() + "\n" + payment.key())) {
            throw Refusal.of(
                    ErrorCode.INVALID_PAYMENT,
                    "前の行と同じ入金です。重複なら削除し、別の入金なら reference 列に別々の値を入れてください。",
                    "An earlier row has the same payment. Remove a repeat; for two real payments, give each its own value in a reference column.");
        }
    }

    private void record(List<Given> batch, ImportReport report, Author author) {
        write(batch.stream().map(given -> given.payment.contractId()).toList(), author, writing -> {
            for (Given given : batch) {
                try {
                    boolean isNew = pay(given.payment, writing).isNew;
                    report.add(isNew ? ImportReport.Count.PAYMENTS_NEW : ImportReport.Count.PAYMENTS_UNCHANGED, 1);
                    report.add(ImportReport.Count.YEN_RECEIVED, isNew ? given.payment.amount() : 0);
                } catch (Refusal refusal) {
                    refusal.problems().forEach(given.faults);
                }
            }
            return report;
        });
    }

    private static Recorded pay(Payment payment, Ledgers.Writing writing) {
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
                writing,
                () -> {
                    if (writing.ledger(contract).month(payment.month()).isEmpty()) {
                        throw Refusal.of(
                                ErrorCode.INVALID_PAYMENT,
                                "契約 {0} には{1}分の請求がありません。契約番号と料金月を確認してください。",
                                "Contract {0} has no bill for {1}. Check the id and the bill month.",
                                Typed.quote(contract),
                                payment.month());
                    }
                    if (payment.paidOn().isBefore(payment.month().minusMonths(2).atDay(1))) {
                        throw Refusal.of(
                                ErrorCode.INVALID_PAYMENT,
                                "入金日 {0} は{1}分の使用期間より前です。年を確認してください。",
                                "{0} is before the usage billed in {1} began. Check the year.",
                                payment.paidOn(),
                                payment.month());
                    }
                });
    }

    private static Recorded once(String contract, Posting.Entry wanted, Ledgers.Writing writing, Runnable check) {
        LongFunction<Posting.Entry> withId = id -> new Posting.Entry(
                id, wanted.kind(), wanted.month(), wanted.day(), wanted.amount(), wanted.reference(), null);
        Optional<Posting.Entry> held = writing.ledger(contract)
                .entries()
                .filter(entry -> Objects.equals(entry.reference(), wanted.reference()))
                .findFirst();
        if (held.isEmpty()) {
            check.run();
            return new Recorded(writing.post(contract, withId), true);
        }
        if (!held.get().equals(withId.apply(held.get().id()))) {
            throw Refusal.of(
                    ErrorCode.INVALID_PAYMENT,
                    "reference {0} は、内容の違う記録 {1} に使われています。",
                    "The reference {0} belongs to entry {1}, which differs from this.",
                    Typed.quote(String.valueOf(wanted.reference())),
                    held.get().id());
        }
        return new Recorded(held.get(), false);
    }

    private <T> T write(Collection<String> contracts, Author author, Function<Ledgers.Writing, T> work) {
        List<T> result = new ArrayList<>();
        transactions.run(() -> audit.record(author, at -> {
            Ledgers.Writing writing = ledgers.open(contracts, at, author);
            result.add(work.apply(writing));
            return writing.save();
        }));
        return result.get(0);
    }
}
