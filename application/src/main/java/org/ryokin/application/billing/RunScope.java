package org.ryokin.application.billing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Node;
import org.ryokin.domain.contract.Contract;

/** What a run issues first bills for: a bill month, or one reading date. Any run also makes every correction that is due. */
public record RunScope(@Nullable YearMonth month, @Nullable LocalDate readingDate) {

    public RunScope {
        if ((month == null) == (readingDate == null)) {
            throw Node.fault("料金月か検針日のどちらか一方を指定してください。", "Give either a month or a reading date.")
                    .refusal();
        }
    }

    public static RunScope of(YearMonth month) {
        return new RunScope(month, null);
    }

    /** The bill months that can be in it. A reading date may belong to a neighbouring month. */
    List<YearMonth> months() {
        YearMonth own = month != null ? month : YearMonth.from(requireNonNull(readingDate));
        return month != null ? List.of(own) : List.of(own.minusMonths(1), own, own.plusMonths(1));
    }

    /** A month whose date the schedule lacks is in any run of that month, so that it is set aside and not forgotten. */
    boolean includes(Contract contract, YearMonth candidate) {
        return month != null
                ? month.equals(candidate)
                : contract.readingDateFor(candidate)
                        .map(date -> date.equals(readingDate))
                        .orElseGet(() -> candidate.equals(months().get(1)));
    }

    @Override
    public String toString() {
        return String.valueOf(month != null ? month : readingDate);
    }
}
