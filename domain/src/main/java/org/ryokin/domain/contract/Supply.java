package org.ryokin.domain.contract;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/**
 * When a contract is supplied: from {@code start} up to the day before {@code end} (消滅日). Either may be open, and
 * an end on the start leaves no day at all.
 *
 * @param includeEndDay the special case in which the end day's usage is added to the last bill
 */
public record Supply(@Nullable LocalDate start, @Nullable LocalDate end, boolean includeEndDay) {
    public static final Supply THROUGHOUT = new Supply(null, null, false);

    public Supply {
        if (start != null && end != null && start.isAfter(end)) {
            throw Refusal.of(
                    ErrorCode.INVALID_PERIOD,
                    "供給終了日 {1} は供給開始日 {0} より前にはできません。",
                    "Supply cannot end before it starts, but it starts on {0} and ends on {1}.",
                    start,
                    end);
        }
        if (includeEndDay && end == null) {
            throw Refusal.of(
                    ErrorCode.INVALID_PERIOD,
                    "消滅日の使用量を含めるには、供給終了日が必要です。",
                    "The end day's usage can be included only where supply has an end.");
        }
    }

    /** The days of a period that are supplied, if any. */
    public Optional<Days> within(Days period) {
        LocalDate from = start != null && start.isAfter(period.from()) ? start : period.from();
        LocalDate to = end != null && end.isBefore(period.to()) ? end : period.to();
        return from.isBefore(to) ? Optional.of(new Days(from, to)) : Optional.empty();
    }

    /** The days whose usage is billed with these supplied days. */
    public Days metered(Days supplied) {
        return includeEndDay && supplied.to().equals(end)
                ? new Days(supplied.from(), supplied.to().plusDays(1))
                : supplied;
    }
}
