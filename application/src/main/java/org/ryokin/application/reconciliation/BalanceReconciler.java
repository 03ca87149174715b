package org.ryokin.application.reconciliation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.receivables.Balances;
import org.ryokin.application.storage.Packed;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.SortedSpool;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Sets another system's balances beside ours, as those stand at one moment. It stores nothing. */
@Internal
public final class BalanceReconciler {
    private static final int AT_ONCE = 1_000;
    private static final int MAX_ROWS = 5_000_000;

    private final Balances balances;
    private final Supplier<SortedSpool> spools;
    private final Transactions transactions;

    /** A row of their list. The balance is negative for credit. */
    public record Theirs(String file, int line, String contractId, long balance) {}

    public BalanceReconciler(Balances balances, Supplier<SortedSpool> spools, Transactions transactions) {
        this.balances = balances;
        this.spools = spools;
        this.transactions = transactions;
    }

    /** Gives {@code sink} every contract of either side, in order of id. A contract's second row is a fault. */
    public void reconcile(
            Consumer<Consumer<Theirs>> source,
            LocalDate today,
            Consumer<BalanceComparison> sink,
            Consumer<Problem> faults) {
        try (SortedSpool spool = spools.get()) {
            Merge merge = new Merge(today, sink, faults);
            source.accept(row -> merge.spool(row, spool));
            transactions.inSnapshot(() -> {
                spool.drainSorted(merge::take);
                merge.passOursBefore(null);
            });
        }
    }

    /** Walks the two lists side by side. */
    private final class Merge {
        private final LocalDate today;
        private final Consumer<BalanceComparison> sink;
        private final Consumer<Problem> faults;
        private final Deque<Balances.Balance> ours = new ArrayDeque<>();
        private @Nullable String nextPage = "";
        private @Nullable Theirs last;
        private int rows;

        Merge(LocalDate today, Consumer<BalanceComparison> sink, Consumer<Problem> faults) {
            this.today = today;
            this.sink = sink;
            this.faults = faults;
        }

        void spool(Theirs row, SortedSpool spool) {
            if (++rows > MAX_ROWS) {
                throw Refusal.of(
                        ErrorCode.LIMIT_EXCEEDED,
                        "一度に照合できる残高は {0} 件までです。契約ごとに1行の一覧か確認してください。",
                        "At most {0} balances can be compared at once. Check that the list has one row for each contract.",
                        MAX_ROWS);
            }
            spool.add(
                    row.contractId,
                    new Packed.Out()
                            .text(row.file)
                            .number(row.line)
                            .text(row.contractId)
                            .number(row.balance)
                            .bytes());
        }

        void take(byte[] packed) {
            Packed.In in = new Packed.In(packed);
            Theirs row = new Theirs(
                    requireNonNull(in.text()), Math.toIntExact(in.number()), requireNonNull(in.text()), in.number());
            if (last != null && last.contractId.equals(row.contractId)) {
                faults.accept(Problem.of(
                                ErrorCode.INVALID_FILE,
                                "契約 {0} は {1} 行目にもあります。合計して、契約ごとに1行にしてください。",
                                "Contract {0} is on line {1} too. Add them up, so that each contract has one row.",
                                Typed.quote(row.contractId),
                                String.valueOf(last.line))
                        .with("file", row.file)
                        .with("line", row.line));
                return;
            }
            last = row;
            passOursBefore(row.contractId);
            boolean held = hasMore() && ours.getFirst().contractId().equals(row.contractId);
            sink.accept(new BalanceComparison(row.contractId, row.balance, held ? ours.removeFirst() : null));
        }

        /** With null, all that are left. */
        void passOursBefore(@Nullable String contract) {
            while (hasMore()
                    && (contract == null
                            || SortedSpool.KEY_ORDER.compare(ours.getFirst().contractId(), contract) < 0)) {
                Balances.Balance unlisted = ours.removeFirst();
                sink.accept(new BalanceComparison(unlisted.contractId(), null, unlisted));
            }
        }

        private boolean hasMore() {
            if (ours.isEmpty() && nextPage != null) {
                Page<Balances.Balance> page = balances.list(Balances.Which.ALL, today, nextPage, AT_ONCE);
                ours.addAll(page.items());
                nextPage = page.next();
            }
            return !ours.isEmpty();
        }
    }
}
