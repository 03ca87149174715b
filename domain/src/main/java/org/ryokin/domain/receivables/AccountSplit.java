package org.ryokin.domain.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/**
 * Shares money among the contracts of one account. Each ledger is by its contract's id, and the first takes what is over.
 */
@Internal
public final class AccountSplit {
    /**
     * Credit that goes from one contract to another.
     *
     * @param day when the money was paid, so that it is no later on the one contract than it was on the other
     */
    public record Move(String from, String to, LocalDate day, long yen) {}

    /** A payment for the whole account. {@code group} is that of its entries. */
    public record Paid(String group, @Nullable YearMonth month, LocalDate day, long yen) {}

    private record Owing(String contract, Due due) {}

    private record Spare(String contract, Allocation.Spare money) {}

    private AccountSplit() {}

    /**
     * The moves after which no contract holds money, as credit or on a sum that is due later, while a paper asks for money
     * on another. Money that names its month stays there.
     */
    public static List<Move> pool(Map<String, Ledger> ledgers) {
        List<Spare> spare = ledgers.entrySet().stream()
                .flatMap(one -> one.getValue().spareMoney().map(money -> new Spare(one.getKey(), money)))
                .sorted(Comparator.<Spare, LocalDate>comparing(one -> one.money.neededOn())
                        .reversed()
                        .thenComparing(one -> one.money.paidOn()))
                .toList();
        long[] left = spare.stream().mapToLong(one -> one.money.yen()).toArray();
        Map<Move, Long> moves = new LinkedHashMap<>();
        for (Owing owing : owing(ledgers, ledger -> ledger.dues().stream().filter(ledger::isAskedFor), null)
                .toList()) {
            long unpaid = owing.due.amount();
            for (int i = 0;
                    i < left.length
                            && unpaid > 0
                            && spare.get(i).money.neededOn().isAfter(requireNonNull(owing.due.day()));
                    i++) {
                Spare from = spare.get(i);
                long yen = from.contract.equals(owing.contract) ? 0 : Math.min(unpaid, left[i]);
                if (yen > 0) {
                    moves.merge(new Move(from.contract, owing.contract, from.money.paidOn(), 0), yen, Long::sum);
                    left[i] -= yen;
                    unpaid -= yen;
                }
            }
        }
        return moves.entrySet().stream()
                .map(one -> new Move(one.getKey().from, one.getKey().to, one.getKey().day, one.getValue()))
                .toList();
    }

    /**
     * How some payments are shared, each over what was unpaid on its own day. They are taken in order of day, whichever of
     * them the ledgers already hold, so that one which is recorded late gives the shares that it would have had.
     */
    public static Map<Paid, Map<String, Long>> shares(Map<String, Ledger> ledgers, List<Paid> payments) {
        Set<String> groups = payments.stream().map(Paid::group).collect(Collectors.toSet());
        Map<String, Ledger> trial = new LinkedHashMap<>();
        ledgers.forEach((contract, ledger) -> trial.put(
                contract,
                ledger.keeping(posting -> !(posting instanceof Posting.Entry entry
                        && groups.contains(entry.particulars().group())))));
        Map<Paid, Map<String, Long>> all = new LinkedHashMap<>();
        for (Paid paid : payments.stream()
                .sorted(Comparator.comparing(Paid::day).thenComparing(Paid::group))
                .toList()) {
            Map<String, Long> shares = share(trial, paid);
            all.put(paid, shares);
            shares.forEach((contract, yen) -> requireNonNull(trial.get(contract))
                    .post(new Posting.Entry(
                            Long.MIN_VALUE + all.size(),
                            Posting.Kind.PAYMENT,
                            paid.month,
                            paid.day,
                            -yen,
                            null,
                            null)));
        }
        return all;
    }

    /** The moves that turn the shares that a payment has into those that it should have. */
    public static List<Move> reshare(LocalDate day, Map<String, Long> held, Map<String, Long> right) {
        Map<String, Long> over = new TreeMap<>(held);
        right.forEach((contract, yen) -> over.merge(contract, -yen, Long::sum));
        List<Move> moves = new ArrayList<>();
        for (Map.Entry<String, Long> from : over.entrySet()) {
            for (Map.Entry<String, Long> to : over.entrySet()) {
                long yen = Math.min(from.getValue(), -to.getValue());
                if (yen > 0) {
                    moves.add(new Move(from.getKey(), to.getKey(), day, yen));
                    from.setValue(from.getValue() - yen);
                    to.setValue(to.getValue() + yen);
                }
            }
        }
        return moves;
    }

    private static Map<String, Long> share(Map<String, Ledger> ledgers, Paid paid) {
        Map<String, Long> shares = new LinkedHashMap<>();
        long left = paid.yen;
        for (Owing owing : owing(ledgers, ledger -> ledger.duesOn(paid.day, paid.month), paid.month)
                .toList()) {
            long yen = Math.min(left, owing.due.amount());
            if (yen > 0) {
                shares.merge(owing.contract, yen, Long::sum);
                left -= yen;
            }
        }
        // What was over on its day goes to what has been charged since, and the rest is credit.
        Map<String, Long> counted = new HashMap<>(shares);
        for (Owing owing : owing(ledgers, ledger -> ledger.duesOn(paid.day).filter(ledger::isAskedFor), null)
                .toList()) {
            long covered = Math.min(counted.getOrDefault(owing.contract, 0L), owing.due.amount());
            counted.merge(owing.contract, -covered, Long::sum);
            long yen = Math.min(left, owing.due.amount() - covered);
            if (yen > 0) {
                shares.merge(owing.contract, yen, Long::sum);
                left -= yen;
            }
        }
        if (left > 0) {
            shares.merge(ledgers.keySet().iterator().next(), left, Long::sum);
        }
        return shares;
    }

    private static Stream<Owing> owing(
            Map<String, Ledger> ledgers, Function<Ledger, Stream<Due>> dues, @Nullable YearMonth named) {
        return ledgers.entrySet().stream()
                .flatMap(one -> dues.apply(one.getValue()).map(due -> new Owing(one.getKey(), due)))
                .sorted(Comparator.<Owing, AllocationOrder.Owed>comparing(
                                one -> one.due.owed(),
                                AllocationOrder.SECOND.debtsFor().apply(named))
                        .thenComparing(Owing::contract));
    }
}
