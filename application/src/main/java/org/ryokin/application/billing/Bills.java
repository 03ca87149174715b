package org.ryokin.application.billing;

import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Json;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.rating.Calculation;

/** Finds issued bills, and those that are pending. */
public final class Bills {
    private final BillStore store;
    private final MonthStore months;
    private final Transactions transactions;
    private final Json json;

    /**
     * A bill in full.
     *
     * @param calculation null on a cancellation
     * @param grounds the JSON of its {@link Grounds}; null on a cancellation
     * @param superseded the bill that it replaces, without that bill's own predecessor
     */
    public record Detail(
            BillStore.Listed listed,
            @Nullable Calculation calculation,
            @Nullable String grounds,
            List<BillStore.BlockOrigin> readings,
            @Nullable Detail superseded) {}

    public Bills(BillStore store, MonthStore months, Transactions transactions, Json json) {
        this.store = store;
        this.months = months;
        this.transactions = transactions;
        this.json = json;
    }

    public Page<BillStore.Listed> list(BillStore.Filter filter, String after, int limit) {
        return transactions.call(() -> Page.of(
                limit,
                most -> store.list(filter, Page.number(after), most),
                listed -> listed.issued().bill().number()));
    }

    public Detail get(long number) {
        return transactions.call(() -> detail(number, true));
    }

    /** Months that are set aside or held, by contract. */
    public Page<MonthState> pending(@Nullable YearMonth month, String after, int limit) {
        if (!after.isEmpty() && !after.matches("(?s)\\d{4}-(0[1-9]|1[0-2]) .+")) {
            throw Page.badKey();
        }
        YearMonth afterMonth = after.isEmpty() ? YearMonth.of(1, 1) : YearMonth.parse(after.substring(0, 7));
        String afterContract = after.isEmpty() ? "" : after.substring(8);
        return transactions.call(() -> Page.of(
                limit,
                most -> months.pending(afterContract, afterMonth, month, most),
                state -> state.month() + " " + state.contractId()));
    }

    /** What is set aside or held, by cause and month. Each count stops at {@code most}. */
    @Internal
    public List<PendingCause> pendingCauses(int most) {
        return transactions.call(() -> months.pendingCauses(most));
    }

    /** The bills of a month that wait for one cause, by contract. */
    @Internal
    public Page<MonthState> pending(ErrorCode cause, YearMonth month, String after, int limit) {
        return transactions.call(
                () -> Page.of(limit, most -> months.pendingFor(cause, month, after, most), MonthState::contractId));
    }

    /** Every month of some contracts that is set aside or held. */
    @Internal
    public List<MonthState> pendingOf(Collection<String> contracts) {
        return transactions.call(() -> months.states(contracts, YearMonth.of(1, 1))).stream()
                .filter(state -> state.pending() != null)
                .sorted(Comparator.comparing(MonthState::contractId).thenComparing(MonthState::month))
                .toList();
    }

    /** Why one contract's month is set aside or held, if it is. */
    public Optional<MonthState.Pending> pending(String contract, YearMonth month) {
        return transactions.call(() -> months.states(List.of(contract), month)).stream()
                .filter(state -> state.month().equals(month))
                .findFirst()
                .map(MonthState::pending);
    }

    /** The JSON of a tariff version exactly as a bill used it, whatever has become of its file. */
    public String tariffContent(String hash) {
        return Optional.of(hash)
                .filter(hex -> hex.matches("[0-9a-f]{64}"))
                .flatMap(hex -> transactions.call(() -> store.tariffContent(hex)))
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.NOT_FOUND,
                        "このハッシュの料金表は記録されていません。",
                        "No tariff version with this hash has been recorded."));
    }

    private Detail detail(long number, boolean withSuperseded) {
        BillStore.Listed listed = store.find(number)
                .orElseThrow(() -> Refusal.of(ErrorCode.NOT_FOUND, "請求 {0} はありません。", "There is no bill {0}.", number));
        Long earlier = listed.issued().bill().supersedes();
        Detail superseded = withSuperseded && earlier != null ? detail(earlier, false) : null;
        IssuedBill.Inputs inputs = listed.issued().inputs();
        if (inputs == null) {
            return new Detail(listed, null, null, List.of(), superseded);
        }
        Calculation calculation = new CalculationRecord(store.form(inputs.form()), inputs.figures()).restore(json);
        return new Detail(
                listed, calculation, store.grounds(inputs.grounds()), store.origins(inputs.blocks()), superseded);
    }
}
