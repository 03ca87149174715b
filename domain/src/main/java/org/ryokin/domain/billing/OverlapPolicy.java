package org.ryokin.domain.billing;

import java.time.YearMonth;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;

/** No day is billed twice. When a reading date moves, a month waits until its neighbour's bill gives up the days in question. */
@Internal
public final class OverlapPolicy {
    /** How many months apart two bills can be, and still have a day in common. */
    public static final int REACH = 2;

    private OverlapPolicy() {}

    /**
     * Why a month cannot be billed for some days, if it cannot.
     *
     * @param billedDays the days that each other month's bill has, if it has one
     */
    public static Optional<Problem> objection(
            YearMonth month, Days days, Function<YearMonth, Optional<Days>> billedDays) {
        return Stream.of(-REACH, -1, 1, REACH)
                .map(month::plusMonths)
                .filter(other -> billedDays.apply(other).flatMap(days::overlap).isPresent())
                .findFirst()
                .map(other -> Problem.of(
                        ErrorCode.PERIOD_OVERLAP,
                        "{0}分の請求と日が重なります。先にその月を訂正できるようにしてください。",
                        "Some of its days are still on the bill for {0}. Clear what holds up that month first.",
                        other));
    }
}
