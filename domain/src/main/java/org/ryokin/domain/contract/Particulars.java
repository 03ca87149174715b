package org.ryokin.domain.contract;

import java.time.YearMonth;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.tariff.DueRule;

/**
 * What only some contracts have, and holds for a contract's whole life.
 *
 * @param readOnFirst 繰上検針: the meter is read on the 1st, and the bill month is the month of use
 * @param earlierDemand the greatest demand (最大需要電力) in kW, for bill months whose readings another system holds
 * @param scheduleCode the grid operator's code for the meter's reading dates (検針日程)
 * @param dueRule replaces the general terms' rule for due dates
 */
@Internal
public record Particulars(
        boolean readOnFirst,
        NavigableMap<YearMonth, Exact> earlierDemand,
        @Nullable String scheduleCode,
        @Nullable DueRule dueRule) {
    private static final int MOST_MONTHS = 120;
    /** Twice the most that a half hour may hold. */
    private static final Exact MOST_KW = Exact.of(200_000);

    public static final Particulars NONE = new Particulars(false, Collections.emptyNavigableMap(), null, null);

    public Particulars {
        if (earlierDemand.size() > MOST_MONTHS) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "過去の最大需要電力は {0} か月分までです。",
                    "Earlier demand can be given for at most {0} months.",
                    MOST_MONTHS);
        }
        earlierDemand = Collections.unmodifiableNavigableMap(new TreeMap<>(earlierDemand));
        earlierDemand.forEach((month, kw) -> {
            if (kw.signum() < 0 || kw.compareTo(MOST_KW) > 0) {
                throw Refusal.of(
                        ErrorCode.INVALID_VALUE,
                        "{0}分の最大需要電力は 0〜{2} kW にしてください（指定: {1}）。",
                        "The demand of {0} must be from 0 to {2} kW, not {1}.",
                        month,
                        kw,
                        MOST_KW);
            }
        });
    }

    public Particulars withReadOnFirst(boolean other) {
        return new Particulars(other, earlierDemand, scheduleCode, dueRule);
    }

    public Particulars withEarlierDemand(Map<YearMonth, Exact> other) {
        return new Particulars(readOnFirst, new TreeMap<>(other), scheduleCode, dueRule);
    }

    public Particulars withScheduleCode(@Nullable String other) {
        return new Particulars(readOnFirst, earlierDemand, other, dueRule);
    }

    public Particulars withDueRule(@Nullable DueRule other) {
        return new Particulars(readOnFirst, earlierDemand, scheduleCode, other);
    }
}
