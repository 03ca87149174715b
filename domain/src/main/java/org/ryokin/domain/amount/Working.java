package org.ryokin.domain.amount;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;

/**
 * A number together with the arithmetic that gave it (計算過程), such as 858 yen × 10 days ÷ 30 days = 286 yen.
 *
 * <p>Rating computes only through these methods, so a bill's explanation is its calculation, and the two cannot
 * disagree. A working holds values and no words: those are rendered later, in either language.
 */
public sealed interface Working {

    Exact value();

    Unit unit();

    /** A number taken as it stands: a rate from the tariff, a metered quantity, or an earlier result. */
    record Figure(Exact value, Unit unit) implements Working {}

    /** A rate that has a name in its plan, and may have been negotiated. */
    @Internal
    record Rate(RateId id, Exact value, Unit unit) implements Working {}

    /** One of the four operations. */
    record Operation(Working left, Operator operator, Working right, Exact value, Unit unit) implements Working {}

    /** A monthly amount prorated to some days. */
    record Prorated(Working monthly, DayShare share, Exact value, Unit unit) implements Working {}

    /** Half of an amount, because no electricity was used. */
    record Halved(Working full, Exact value, Unit unit) implements Working {}

    /** An amount after a rounding that the terms name. */
    record Rounded(Working unrounded, Rounding rounding, Exact value, Unit unit) implements Working {}

    /** The smaller of an amount and its cap. */
    record Capped(Working uncapped, Working cap, Exact value, Unit unit) implements Working {
        public boolean reached() {
            return uncapped.value().compareTo(cap.value()) > 0;
        }
    }

    /** An intermediate result with a name of its own. */
    record Step(Topic topic, Working working, Exact value, Unit unit) implements Working {}

    /** A figure looked up in a table, by a key that had to be worked out. */
    record Chosen(
            Working key,
            Exact value,
            Unit unit,
            @Internal @Nullable RateId rateId) implements Working {
        public Chosen(Working key, Exact value, Unit unit) {
            this(key, value, unit, null);
        }
    }

    /** The larger of an amount and a floor. */
    record Raised(Working unraised, Working floor, Exact value, Unit unit) implements Working {}

    /**
     * A value that belongs to the half hour starting at {@code moment}, such as the peak that set the contract power.
     */
    record Timed(String moment, Working working, Exact value, Unit unit) implements Working {}

    /** The sum over many half hours of kWh × that half hour's price, with the dearest of them worked out as an example. */
    record Summed(int halfHours, Exact kwh, Working example, Exact value, Unit unit) implements Working {}

    /** The operation in an {@link Operation}. */
    enum Operator implements Coded {
        PLUS,
        MINUS,
        TIMES,
        DIVIDED_BY
    }

    static Working of(Exact value, Unit unit) {
        return new Figure(value, unit);
    }

    static Working of(long value, Unit unit) {
        return new Figure(Exact.of(value), unit);
    }

    static Working of(Money money) {
        return of(money, Unit.YEN);
    }

    /** A figure of a tariff, which keeps its name if it has one. */
    @Internal
    static Working of(Money rate, Unit unit) {
        RateId id = rate.rateId();
        return id == null ? new Figure(rate.yen(), unit) : new Rate(id, rate.yen(), unit);
    }

    default Working plus(Working other) {
        return new Operation(this, Operator.PLUS, other, value().plus(other.value()), unit());
    }

    default Working minus(Working other) {
        return new Operation(this, Operator.MINUS, other, value().minus(other.value()), unit());
    }

    default Working times(Working other, Unit result) {
        return new Operation(this, Operator.TIMES, other, value().times(other.value()), result);
    }

    default Working dividedBy(Working other, Unit result) {
        return new Operation(this, Operator.DIVIDED_BY, other, value().dividedBy(other.value()), result);
    }

    default Working prorated(DayShare share) {
        return new Prorated(this, share, share.of(value()), unit());
    }

    default Working halved() {
        return new Halved(this, value().times(Exact.of(1, 2)), unit());
    }

    default Working rounded(Rounding rounding) {
        return new Rounded(this, rounding, rounding.apply(value()), unit());
    }

    default Working cappedAt(Working cap) {
        return new Capped(this, cap, value().min(cap.value()), unit());
    }

    default Working raisedTo(Working floor) {
        return new Raised(this, floor, value().max(floor.value()), unit());
    }

    default Working at(String moment) {
        return new Timed(moment, this, value(), unit());
    }

    default Working chosenBy(Working key) {
        return new Chosen(key, value(), unit(), this instanceof Rate rate ? rate.id() : null);
    }

    default Working named(Topic topic) {
        return new Step(topic, this, value(), unit());
    }

    /** The result alone, for use where its working is shown elsewhere. */
    default Working result() {
        return new Figure(value(), unit());
    }
}
