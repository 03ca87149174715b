package org.ryokin.domain.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Contract;

/** Which months a clerk means who bills one contract and names no month. */
@Internal
public final class NextBillPolicy {
    /** More than this are more likely another system's months than ones that were forgotten. */
    private static final int MAX_MONTHS_UNNAMED = 3;

    /** A first period closes within this many months of the start, however the reading dates lie. */
    private static final int FIRST_PERIOD_REACH = 3;

    private NextBillPolicy() {}

    /**
     * The first month with supply after the last one that has a bill; nothing if the last bill has been issued.
     *
     * @param lastBilled null if there is no bill yet
     */
    public static Optional<YearMonth> next(Contract contract, @Nullable YearMonth lastBilled) {
        YearMonth from = Stream.of(
                        YearMonth.from(contract.start()).minusMonths(1),
                        contract.firstBillMonth(),
                        lastBilled == null ? null : lastBilled.plusMonths(1))
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return Stream.iterate(from, month -> month.plusMonths(1))
                .limit(FIRST_PERIOD_REACH + 1)
                .filter(month -> contract.suppliedIn(month).isPresent())
                .findFirst();
    }

    /** The months from the next on whose supply has ended, as the last two have after a move-out. Refuses a long run of them. */
    public static List<YearMonth> due(Contract contract, @Nullable YearMonth lastBilled, LocalDate today) {
        List<YearMonth> due = next(contract, lastBilled).stream()
                .flatMap(first -> Stream.iterate(
                        first, month -> DuePolicy.hasEnded(contract, month, today), month -> month.plusMonths(1)))
                .limit(MAX_MONTHS_UNNAMED + 1)
                .toList();
        if (due.size() > MAX_MONTHS_UNNAMED) {
            throw Refusal.of(
                    ErrorCode.INVALID_PERIOD,
                    "{0}分から {1} か月を超えて未請求です。別のシステムで請求済みかもしれないため、料金月を指定するか、契約に firstBillMonth を設定してください。",
                    "More than {1} months from {0} have no bill, and another system may have billed them. Name the month, or set the contract's firstBillMonth.",
                    due.get(0),
                    MAX_MONTHS_UNNAMED);
        }
        return due;
    }
}
