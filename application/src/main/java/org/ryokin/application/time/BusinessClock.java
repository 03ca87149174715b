package org.ryokin.application.time;

import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.storage.Lease;
import org.ryokin.application.storage.Ticker;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.Internal;

/**
 * Tells business time, which dates bills, payments and the audit log. It is the machine's time, unless the database is a
 * {@link Rehearsal}. Timeouts and clean-ups use {@link #machineTime}, so that moving a rehearsal's day trips none of them.
 *
 * <p>A real database with bills can never become a rehearsal, so it is asked only once. Any other is asked again when a
 * {@link Lease} runs out, in the caller's transaction if there is one.
 */
@Internal
public final class BusinessClock implements InstantSource {
    private final Clock machine;
    private final Ticker ticker;
    private final Transactions transactions;
    private final Supplier<Optional<String>> setting;
    private final BooleanSupplier hasBills;
    private volatile boolean knownToBeReal;
    private volatile @Nullable Lease<Optional<Rehearsal>> lease;

    /** {@code setting} reads the stored {@link Rehearsal}. It and {@code hasBills} are called inside a transaction. */
    public BusinessClock(
            Clock machine,
            Ticker ticker,
            Transactions transactions,
            Supplier<Optional<String>> setting,
            BooleanSupplier hasBills) {
        this.machine = machine;
        this.ticker = ticker;
        this.transactions = transactions;
        this.setting = setting;
        this.hasBills = hasBills;
    }

    /** A clock that takes its database for a real one, without asking. */
    public static BusinessClock real(Clock machine, Ticker ticker, Transactions transactions) {
        BusinessClock clock = new BusinessClock(machine, ticker, transactions, Optional::empty, () -> true);
        clock.knownToBeReal = true;
        return clock;
    }

    /** Business time, to the millisecond, which is how precisely it is stored. */
    @Override
    public Instant instant() {
        return timeIn(rehearsal());
    }

    /** As {@link #instant}, but trusts no lease. With bill numbers or the audit log locked, the day cannot change after this. */
    public Instant latestInstant() {
        return timeIn(latestRehearsal());
    }

    public Instant machineTime() {
        return machine.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    public Ticker ticker() {
        return ticker;
    }

    /** The rehearsal, if the database is one. */
    public Optional<Rehearsal> rehearsal() {
        if (knownToBeReal) {
            return Optional.empty();
        }
        return Optional.ofNullable(lease).flatMap(Lease::ifGood).orElseGet(() -> {
            Lease<Optional<Rehearsal>> renewed = new Lease<>(ticker, this::latestRehearsal);
            // A snapshot may be minutes old, so what it shows must not be passed on to other callers.
            if (!transactions.isInSnapshot()) {
                lease = renewed;
            }
            return renewed.value();
        });
    }

    /** As {@link #rehearsal}, but trusts no lease. */
    public Optional<Rehearsal> latestRehearsal() {
        if (knownToBeReal) {
            return Optional.empty();
        }
        return transactions.call(() -> {
            Optional<String> stored = setting.get();
            if (stored.isEmpty() && hasBills.getAsBoolean()) {
                // Read again: a rehearsal may have begun, and issued those bills, since the first reading.
                stored = setting.get();
                if (stored.isEmpty()) {
                    // The bills may be this transaction's own, and yet be rolled back.
                    transactions.afterCommit(() -> knownToBeReal = true);
                }
            }
            return stored.map(Rehearsal::parse);
        });
    }

    public boolean hasBills() {
        return transactions.call(hasBills::getAsBoolean);
    }

    private Instant timeIn(Optional<Rehearsal> rehearsal) {
        Instant now = machineTime();
        return rehearsal.map(trial -> trial.timeAt(now)).orElse(now);
    }
}
