package org.ryokin.application.reconciliation;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.contract.ContractStore;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.metering.HeldPowerFactors;
import org.ryokin.application.metering.ReadingStore;
import org.ryokin.application.pricing.Prices;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.MeterRecord;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Catalog;

/** Works out our bill for each of another system's. It issues and stores nothing. */
public final class Reconciler {
    private static final int BATCH_SIZE = 1_000;

    private final ContractStore contracts;
    private final ReadingStore readings;
    private final Tariffs tariffs;
    private final Prices prices;
    private final Transactions transactions;
    private final @Nullable BalanceReconciler balances;

    private record ResolvedBill(BillingCase billed, SupplyPoint point, ResolvedPeriod resolved) {}

    public Reconciler(
            ContractStore contracts, ReadingStore readings, Tariffs tariffs, Prices prices, Transactions transactions) {
        this(contracts, readings, tariffs, prices, transactions, null);
    }

    @Internal
    public Reconciler(
            ContractStore contracts,
            ReadingStore readings,
            Tariffs tariffs,
            Prices prices,
            Transactions transactions,
            @Nullable BalanceReconciler balances) {
        this.balances = balances;
        this.contracts = contracts;
        this.readings = readings;
        this.tariffs = tariffs;
        this.prices = prices;
        this.transactions = transactions;
    }

    @Internal
    public BalanceReconciler balances() {
        return requireNonNull(balances, "Platform.of wires balances");
    }

    /** Streams their bills from {@code source}, and gives each comparison to {@code sink} in the same order. */
    public void reconcile(Consumer<Consumer<LegacyBill>> source, Consumer<BillComparison> sink) {
        Catalog catalog = tariffs.current().catalog();
        PriceIndex index = prices.inForce().index();
        DifferenceAnalyzer analyzer = new DifferenceAnalyzer(catalog, index);
        List<LegacyBill> batch = new ArrayList<>();
        Runnable flush = () -> {
            transactions.call(() -> compare(batch, catalog, index, analyzer)).forEach(sink);
            batch.clear();
        };
        source.accept(bill -> {
            batch.add(bill);
            if (batch.size() >= BATCH_SIZE) {
                flush.run();
            }
        });
        flush.run();
    }

    private List<BillComparison> compare(
            List<LegacyBill> bills, Catalog catalog, PriceIndex index, DifferenceAnalyzer analyzer) {
        Map<String, List<StoredContract>> byId =
                contracts.find(bills.stream().map(LegacyBill::contractId).toList()).stream()
                        .collect(Collectors.groupingBy(
                                stored -> stored.contract().id()));
        HeldPowerFactors factors = new HeldPowerFactors(
                readings, byId.values().stream().flatMap(List::stream).map(StoredContract::contract), catalog);
        Map<LegacyBill, ResolvedBill> cases = new HashMap<>();
        Map<LegacyBill, Refusal> refused = new HashMap<>();
        Map<SupplyPoint, Days> wanted = new HashMap<>();
        for (LegacyBill bill : bills) {
            try {
                Contract contract = Contracts.only(bill.contractId(), byId.getOrDefault(bill.contractId(), List.of()))
                        .contract();
                BillingCase billed = factors.caseOf(periodOf(contract, bill.month()), contract, catalog);
                ResolvedBill ready =
                        new ResolvedBill(billed, contract.supplyPoint(), ResolvedPeriod.of(billed, catalog, index));
                cases.put(bill, ready);
                wanted.merge(ready.point, ready.resolved.meteredDays(), Days::spanning);
            } catch (Refusal refusal) {
                refused.put(bill, refusal);
            }
        }
        Map<SupplyPoint, List<Block>> blocks = readings.blocks(wanted);
        return bills.stream()
                .map(bill -> {
                    ResolvedBill ready = cases.get(bill);
                    return ready == null
                            ? notComputed(bill, requireNonNull(refused.get(bill)))
                            : compare(bill, ready, blocks.getOrDefault(ready.point, List.of()), analyzer);
                })
                .toList();
    }

    private static BillComparison compare(
            LegacyBill theirs, ResolvedBill ready, List<Block> blocks, DifferenceAnalyzer analyzer) {
        HalfHours usage = new MeterRecord(ready.resolved.meteredDays(), blocks).values();
        try {
            Calculation ours = ready.resolved.rate(usage);
            return new BillComparison(
                    theirs,
                    ours,
                    Component.TOTAL.agrees(theirs.total(), ours)
                            ? List.of()
                            : analyzer.explain(theirs, ready.billed, usage, ours),
                    null);
        } catch (Refusal refusal) {
            return notComputed(theirs, refusal);
        }
    }

    /**
     * The month's reading period. A contract's {@code firstBillMonth} is ignored, since the months before it are those
     * that the other system billed.
     */
    private static ReadingPeriod periodOf(Contract contract, YearMonth month) {
        ReadingPeriod period = contract.periodOf(month);
        if (contract.supply().within(period.days()).isEmpty()) {
            throw Refusal.of(
                    ErrorCode.INVALID_PERIOD,
                    "この契約には{0}分の供給がありません。",
                    "The contract has no supply in bill month {0}.",
                    month);
        }
        return period;
    }

    private static BillComparison notComputed(LegacyBill theirs, Refusal refusal) {
        return new BillComparison(theirs, null, List.of(), refusal.asProblem());
    }
}
