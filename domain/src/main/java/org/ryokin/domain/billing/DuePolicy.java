package org.ryokin.domain.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.ReadingPeriod;

/** Whether a contract's bill month is due to be rated, before any reading is looked at. */
@Internal
public final class DuePolicy {
    /** A reading date falls within this many months of its bill month. */
    private static final int READING_DRIFT_MONTHS = 2;

    /** What a month has been billed so far. */
    public enum Billed {
        NEVER,
        LIVE,
        CANCELLED
    }

    /** What is to be done about the month. */
    public sealed interface Step {}

    /** Work out its bill, for this period. */
    public record Rate(ReadingPeriod period) implements Step {}

    /** The steps that need no rating. */
    public enum Skip implements Step {
        /** Its period has not ended. */
        NOT_YET_DUE,
        /** It has never been billed, and this run is for another month. */
        WAIT_FOR_ITS_RUN,
        /** It has a bill, but turns out to have had no supply, or not to be over, as when a move-out is called off. */
        CANCEL,
        /** It has no supply to bill, or none yet, and no bill to withdraw. */
        NO_SUPPLY
    }

    private DuePolicy() {}

    /**
     * Any run corrects a month that has been billed. A first bill is issued only by a run for its own month, so that
     * none appears unasked. No bill is for days still to come. Refuses where the month's reading date is not known.
     *
     * @param askedFor whether the run is for this month
     */
    public static Step of(Contract contract, YearMonth month, Billed billed, boolean askedFor, LocalDate today) {
        boolean first = billed == Billed.NEVER;
        if (first
                && askedFor
                && month.minusMonths(READING_DRIFT_MONTHS).atDay(1).isAfter(today)) {
            return Skip.NOT_YET_DUE;
        }
        Optional<ReadingPeriod> period = contract.periodIn(month);
        if (period.isEmpty()) {
            return billed == Billed.LIVE ? Skip.CANCEL : Skip.NO_SUPPLY;
        }
        if (first && !askedFor) {
            return Skip.WAIT_FOR_ITS_RUN;
        }
        if (hasEnded(contract, period.get(), today)) {
            return new Rate(period.get());
        }
        return billed == Billed.LIVE ? Skip.CANCEL : askedFor ? Skip.NOT_YET_DUE : Skip.NO_SUPPLY;
    }

    /** Whether a month has supply on days that are still to come. */
    public static boolean isStillGoing(Contract contract, YearMonth month, LocalDate today) {
        try {
            return contract.periodIn(month)
                    .filter(period -> !hasEnded(contract, period, today))
                    .isPresent();
        } catch (Refusal noReadingDate) {
            return false;
        }
    }

    /** Whether a month had supply, and its last supplied day has gone by. */
    public static boolean hasEnded(Contract contract, YearMonth month, LocalDate today) {
        try {
            return contract.periodIn(month)
                    .filter(period -> hasEnded(contract, period, today))
                    .isPresent();
        } catch (Refusal noReadingDate) {
            return false;
        }
    }

    private static boolean hasEnded(Contract contract, ReadingPeriod period, LocalDate today) {
        return contract.supply()
                .within(period.days())
                .filter(days -> !days.to().isAfter(today))
                .isPresent();
    }
}
