package org.ryokin.application.metering;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Spool;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.metering.Estimator;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.MeterRecord;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.supply.SupplyPoint;

/** Takes in readings, shows them, and estimates those that are missing. */
public final class Metering {
    private static final int MAX_DAYS = 400;

    private final ReadingStore store;
    private final ReadingLimits limits;
    private final @Nullable PowerFactors powerFactors;
    private final NextReadingWatcher nextReadings;
    private final Spool.Factory spools;
    private final Transactions transactions;
    private final Audit audit;

    public Metering(ReadingStore store, Spool.Factory spools, Transactions transactions, Audit audit) {
        this(store, ReadingLimits.NO_CONTRACTS, null, NextReadingWatcher.NONE, spools, transactions, audit);
    }

    @Internal
    public Metering(
            ReadingStore store,
            ReadingLimits limits,
            @Nullable PowerFactors powerFactors,
            NextReadingWatcher nextReadings,
            Spool.Factory spools,
            Transactions transactions,
            Audit audit) {
        this.store = store;
        this.limits = limits;
        this.powerFactors = powerFactors;
        this.nextReadings = nextReadings;
        this.spools = spools;
        this.transactions = transactions;
        this.audit = audit;
    }

    /** Stores what is new or different in a delivery of any size, in one transaction. */
    public ImportReport deliver(ReadingSource source, ImportMode mode, Author author) {
        try (Spool spool = spools.open()) {
            return transactions.tentatively(
                    () -> new ReadingImport(store, limits, spool, audit, source, mode, author).take(nextReadings),
                    ImportReport::isApplied);
        }
    }

    @Internal
    public PowerFactors powerFactors() {
        return Objects.requireNonNull(powerFactors, "Platform.of wires power factors");
    }

    /** The limit on a supply point's readings on each day: by its contract's plan, or else by its number. */
    @Internal
    public Function<LocalDate, ReadingLimit> limits(SupplyPoint point) {
        Function<LocalDate, Optional<ReadingLimit>> contracted = transactions.call(() -> limits.of(point));
        return day -> contracted.apply(day).orElse(ReadingLimit.presumedOf(point.number()));
    }

    /** The readings that currently stand for a supply point over some days. */
    public MeterRecord record(SupplyPoint point, Days days) {
        if (days.count() > MAX_DAYS) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "一度に扱えるのは {0} 日分までです。",
                    "At most {0} days can be taken at once.",
                    MAX_DAYS);
        }
        return new MeterRecord(
                days, transactions.call(() -> store.blocks(Map.of(point, days))).getOrDefault(point, List.of()));
    }

    /** As {@link #estimate(SupplyPoint, Days, Author)}, over the days that a contract's bill month needs. */
    public ImportReport estimate(Contract contract, YearMonth month, Author author) {
        Days supplied = contract.periodIn(month)
                .flatMap(period -> contract.supply().within(period.days()))
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.INVALID_PERIOD,
                        "この契約には{0}分の供給がありません。",
                        "The contract has no supply in bill month {0}.",
                        month));
        return estimate(contract.supplyPoint(), contract.supply().metered(supplied), author);
    }

    /** Fills the gaps in some days with recorded estimates. Real values replace them whenever they come. */
    public ImportReport estimate(SupplyPoint point, Days days, Author author) {
        HalfHours filled = Estimator.fill(days, record(point, Estimator.basisOf(days)));
        DailyReadings values = new DailyReadings();
        values.add(filled);
        return deliver(
                values.asSource("estimate from the four weeks before", point, Quality.ESTIMATED),
                ImportMode.ALL_OR_NOTHING,
                author);
    }
}
