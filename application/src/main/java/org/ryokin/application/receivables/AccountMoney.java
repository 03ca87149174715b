package org.ryokin.application.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.Spelling;
import org.ryokin.application.receivables.Payments.Recorded;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.receivables.AccountSplit;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.PaymentPolicy;
import org.ryokin.domain.receivables.Posting;

/** Money that concerns several contracts of one account. The caller says which contracts the account has. */
@Internal
public final class AccountMoney {
    private final Ledgers ledgers;
    private final LedgerStore store;
    private final Transactions transactions;
    private final Audit audit;

    /** One contract's part of a payment. */
    public record Share(String contractId, Posting.Entry entry) {}

    /** A payment's parts; {@code isNew} is false where it repeats one that was already held. */
    public record Shared(List<Share> shares, boolean isNew) {}

    AccountMoney(Ledgers ledgers, LedgerStore store, Transactions transactions, Audit audit) {
        this.ledgers = ledgers;
        this.store = store;
        this.transactions = transactions;
        this.audit = audit;
    }

    /**
     * Shares one payment over an account's contracts: first the month that it names, then by due date.
     *
     * @param payment has the account's id in place of a contract's
     * @param contracts the first of them takes what is over, as credit
     */
    public Shared pay(Payment payment, List<String> contracts, Author author) {
        return transactions.call(() -> ledgers.write(
                contracts, audit, author, writer -> onceSaved(List.of(post(payment, contracts, writer)), writer)));
    }

    /** As above, for each month's part of one payment. */
    Shared pay(SplitPayment split, List<String> contracts, Author author) {
        return transactions.call(() -> ledgers.write(contracts, audit, author, writer -> {
            List<Share> held = held(TransferName.of(split.payerId(), split.key()), List.of(), writer);
            split.requireNoneOrAll(held.stream().map(Share::entry).toList());
            Optional<Shared> repeat = held.isEmpty()
                    ? RepeatedPayments.heldForContracts(contracts, RepeatedPayments.Given.of(split), writer)
                    : Optional.empty();
            if (repeat.isPresent()) {
                return repeat::get;
            }
            return onceSaved(
                    split.payments().stream()
                            .map(part -> post(part, contracts, writer))
                            .toList(),
                    writer);
        }));
    }

    /** The parts of one transfer have the same reference and day, and different months. */
    Shared post(Payment payment, List<String> contracts, LedgerWriter writer) {
        if (contracts.isEmpty()) {
            throw Refusal.of(
                    ErrorCode.INVALID_PAYMENT,
                    "アカウント {0} には契約がありません。先に契約を登録してください。",
                    "Account {0} has no contract. Sign one first.",
                    Typed.quote(payment.contractId()));
        }
        TransferName name = TransferName.of(payment.contractId(), payment.key());
        AccountSplit.Paid paid =
                new AccountSplit.Paid(name.group(payment.month()), payment.month(), payment.paidOn(), payment.amount());
        List<Share> held = held(name, contracts, writer).stream()
                .filter(share ->
                        !share.entry.day().equals(paid.day()) || Objects.equals(share.entry.month(), paid.month()))
                .toList();
        if (held.isEmpty()) {
            return RepeatedPayments.heldForContracts(contracts, RepeatedPayments.Given.of(payment), writer)
                    .orElseGet(() -> new Shared(share(paid, name, contracts, writer), true));
        }
        if (!paidBy(held).equals(paid)) {
            throw Payments.taken(ErrorCode.INVALID_PAYMENT, held.get(0).entry);
        }
        return new Shared(held, false);
    }

    static Supplier<Shared> onceSaved(List<Shared> parts, LedgerWriter writer) {
        return () -> new Shared(
                parts.stream()
                        .flatMap(part -> part.shares.stream())
                        .map(share -> new Share(share.contractId, writer.saved(share.entry)))
                        .toList(),
                parts.stream().anyMatch(Shared::isNew));
    }

    /** A payment's shares: those stored, on whatever contract, and those that are yet to be saved on some. */
    private List<Share> held(TransferName name, List<String> contracts, LedgerWriter writer) {
        return Stream.concat(
                        name.entries(store).stream().map(stored -> new Share(stored.contractId(), stored.entry())),
                        contracts.stream()
                                .flatMap(contract -> writer.ledger(contract).entriesUnder(name.name()).stream()
                                        .filter(entry -> entry.id() < 0)
                                        .map(entry -> new Share(contract, entry))))
                .filter(share -> share.entry.kind() == Posting.Kind.PAYMENT)
                .toList();
    }

    /** Moves some of one contract's credit to another. The reference tells a repeat; without one, the day and amount do. */
    public Recorded move(String from, String to, long yen, @Nullable String reference, Author author) {
        if (from.equals(to)) {
            throw Refusal.of(
                    ErrorCode.INVALID_ADJUSTMENT,
                    "振替元と振替先が同じ契約です。",
                    "Credit cannot be moved from a contract to itself.");
        }
        return transactions.call(() -> ledgers.write(List.of(from, to), audit, author, writer -> {
            List.of(from, to).forEach(writer::supply);
            Ledger source = writer.ledger(from);
            String group = "move/" + from + "/"
                    + (reference != null ? reference : to + "/" + Spelling.of(writer.today()) + "/" + yen);
            Optional<Posting.Entry> held = source.entriesUnder(group).stream().findFirst();
            if (held.isPresent()) {
                if (held.get().amount() != yen
                        || !to.equals(held.get().particulars().otherContract())) {
                    throw Payments.taken(ErrorCode.INVALID_ADJUSTMENT, held.get());
                }
                return writer.onceSaved(new Recorded(held.get(), false));
            }
            LocalDate day = source.creditSince(yen)
                    .filter(since -> yen > 0)
                    .orElseThrow(() -> Refusal.of(
                            ErrorCode.INVALID_ADJUSTMENT,
                            "契約 {0} の預り金は {1} 円で、{2} 円は振り替えられません。",
                            "Contract {0} has {1} yen of credit, so {2} yen cannot be moved.",
                            Typed.quote(from),
                            source.credit(),
                            yen));
            Posting.Entry out = post(new AccountSplit.Move(from, to, day, yen), null, group, group, writer);
            List.of(from, to).forEach(writer::correctInterest);
            return writer.onceSaved(new Recorded(out, true));
        }));
    }

    static void pool(Collection<String> contracts, LedgerWriter writer) {
        List<AccountSplit.Move> moves = AccountSplit.pool(ledgersOf(contracts, writer));
        for (AccountSplit.Move move : moves) {
            String group = nextName(move, writer);
            post(move, null, group, group, writer);
        }
        if (!moves.isEmpty()) {
            contracts.forEach(writer::correctInterest);
        }
    }

    /** The account's payments of later days were shared without this one, so they are shared again. */
    private List<Share> share(AccountSplit.Paid paid, TransferName name, List<String> contracts, LedgerWriter writer) {
        Map<String, Ledger> all = ledgersOf(contracts, writer);
        String billed = contracts.stream()
                .filter(contract -> paid.month() != null
                        && writer.ledger(contract).month(paid.month()).isPresent())
                .findFirst()
                .orElse(contracts.stream()
                        .min(Comparator.comparing(
                                contract -> writer.supply(contract).start(),
                                Comparator.nullsFirst(Comparator.naturalOrder())))
                        .orElseThrow());
        PaymentPolicy.checkDay(paid.day(), writer.today());
        PaymentPolicy.checkPayment(
                billed, () -> writer.supply(billed), writer.ledger(billed), paid.month(), paid.day());
        Map<String, List<Share>> later = all.entrySet().stream()
                .flatMap(one -> one.getValue()
                        .entries()
                        .filter(entry -> entry.particulars().group() != null
                                && entry.day().isAfter(paid.day())
                                && !one.getValue().isReversed(entry.id()))
                        .map(entry -> new Share(one.getKey(), entry)))
                .filter(share -> TransferName.of(share.entry).isPresent())
                .collect(Collectors.groupingBy(
                        share -> requireNonNull(share.entry.particulars().group())));
        // A payment that partly went to a contract which has since left the account stays as it is.
        later.entrySet()
                .removeIf(one ->
                        store.group(one.getKey()).stream().anyMatch(part -> !all.containsKey(part.contractId())));
        List<Share> shares = new ArrayList<>();
        AccountSplit.shares(
                        all,
                        Stream.concat(Stream.of(paid), later.values().stream().map(AccountMoney::paidBy))
                                .toList())
                .forEach((one, right) -> {
                    if (one.equals(paid)) {
                        right.forEach((contract, yen) -> shares.add(new Share(
                                contract,
                                writer.postPart(
                                        contract,
                                        new Posting.Entry(
                                                0,
                                                Posting.Kind.PAYMENT,
                                                paid.month(),
                                                paid.day(),
                                                -yen,
                                                name.name(),
                                                null,
                                                Posting.Particulars.ofGroup(paid.group(), null))))));
                        return;
                    }
                    Map<String, Long> held = requireNonNull(later.get(one.group())).stream()
                            .collect(Collectors.toMap(Share::contractId, share -> -share.entry.amount(), Long::sum));
                    AccountSplit.reshare(one.day(), held, right)
                            .forEach(move -> post(move, one.month(), nextName(move, writer), one.group(), writer));
                });
        pool(contracts, writer);
        contracts.forEach(contract -> writer.postInterest(contract, paid.day()));
        return shares;
    }

    private static AccountSplit.Paid paidBy(List<Share> shares) {
        Posting.Entry any = shares.get(0).entry;
        return new AccountSplit.Paid(
                requireNonNull(any.particulars().group()),
                any.month(),
                any.day(),
                -shares.stream().mapToLong(share -> share.entry.amount()).sum());
    }

    /** Posts both ends of a move, and gives the one that takes the credit away. */
    private static Posting.Entry post(
            AccountSplit.Move move, @Nullable YearMonth month, String reference, String group, LedgerWriter writer) {
        Posting.Entry out = writer.postPart(
                move.from(),
                new Posting.Entry(
                        0,
                        Posting.Kind.MOVE,
                        month,
                        move.day(),
                        move.yen(),
                        reference,
                        null,
                        Posting.Particulars.ofGroup(group, move.to())));
        writer.postPart(
                move.to(),
                new Posting.Entry(
                        0,
                        Posting.Kind.MOVE,
                        month,
                        move.day(),
                        -move.yen(),
                        reference,
                        null,
                        Posting.Particulars.ofGroup(group, move.from())));
        return out;
    }

    /** A name that no other move has, since a ledger only grows. */
    private static String nextName(AccountSplit.Move move, LedgerWriter writer) {
        return "pool/" + move.from() + "/"
                + writer.ledger(move.from()).postings().size();
    }

    private static Map<String, Ledger> ledgersOf(Collection<String> contracts, LedgerWriter writer) {
        Map<String, Ledger> all = new LinkedHashMap<>();
        contracts.forEach(contract -> all.put(contract, writer.ledger(contract)));
        return all;
    }
}
