package org.ryokin.domain.tariff;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;

/**
 * 解約金: a fee on the last bill of a contract that ends within some months of joining the plan.
 *
 * @param taxExempt whether it is a penalty (違約金), which holds no consumption tax
 * @param waivedBy where set, an option that lets off a contract which has it on its last day
 */
@Internal
public record LeavingFee(
        Text name,
        Money yen,
        int months,
        boolean taxExempt,
        @Nullable String waivedBy,
        Source source) implements Charge {

    /** Whether supply that ends on a day (消滅日) falls short of the term. Exactly the term is enough. */
    public boolean isOwed(LocalDate joined, LocalDate end) {
        // A term from the 31st runs through the last day of a shorter month (民法143条).
        LocalDate sameDay = joined.plusMonths(months);
        return end.isBefore(sameDay.getDayOfMonth() == joined.getDayOfMonth() ? sameDay : sameDay.plusDays(1));
    }
}
