package org.ryokin.domain.billing;

import java.time.LocalDate;
import java.util.function.UnaryOperator;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.tariff.DueRule;

/**
 * Sets due dates, so that the retailer's own delay never shortens the customer's time to pay.
 *
 * <p>For example, a meter read on 10 January 2025 gives 10 February, since day 30 is a Sunday. If the bill is set aside
 * and issued only on 8 March, it is due 20 days later, on 28 March.
 *
 * @param termDays the usual term, counted from the day after the reading date
 * @param leastDays the least time between a bill's issue and its due date; 0 where there is none
 * @param businessDayFrom gives the first business day from a day on
 */
@Internal
public record DueDatePolicy(int termDays, int leastDays, UnaryOperator<LocalDate> businessDayFrom) {
    /** Assumed. */
    public static final int USUAL_LEAST_DAYS = 20;

    /** For a month's first bill. A last bill counts from the end day. */
    public DueDate ofFirstBill(Days period, Days supplied, LocalDate today) {
        LocalDate usual = businessDayFrom.apply(supplied.to().plusDays(termDays));
        if (leastDays > 0 && usual.isBefore(today.plusDays(leastDays))) {
            return counted(DueDate.Start.ISSUE, today, leastDays);
        }
        return supplied.to().equals(period.to())
                ? new DueDate(usual, null)
                : counted(DueDate.Start.END_DAY, supplied.to(), termDays);
    }

    /**
     * For a month's first bill under a rule, which the general terms or the contract may have. A day that would not be
     * after the last day billed gives way to the usual term.
     *
     * @param businessDayUpTo gives the last business day up to a day
     */
    public DueDate ofFirstBill(
            DueRule rule,
            ReadingPeriod period,
            Days supplied,
            LocalDate today,
            UnaryOperator<LocalDate> businessDayUpTo) {
        DueDate due;
        if (rule instanceof DueRule.InMonth inMonth) {
            LocalDate named = inMonth.dayFor(period.billMonth());
            due = new DueDate(
                    (inMonth.forward() ? businessDayFrom : businessDayUpTo).apply(named),
                    new DueDate.Rule(DueDate.Start.NAMED_DAY, named, 0));
        } else {
            due = counted(
                    supplied.to().equals(period.days().to()) ? DueDate.Start.READING_DATE : DueDate.Start.END_DAY,
                    supplied.to(),
                    ((DueRule.AfterDays) rule).days());
        }
        if (leastDays > 0 && due.day().isBefore(today.plusDays(leastDays))) {
            return counted(DueDate.Start.ISSUE, today, leastDays);
        }
        return due.day().isAfter(supplied.to()) ? due : ofFirstBill(period.days(), supplied, today);
    }

    /** For what a correction adds. The rest of the month keeps its date. */
    public DueDate ofIncrease(LocalDate today) {
        return counted(DueDate.Start.CORRECTION, today, Math.max(termDays, leastDays));
    }

    private DueDate counted(DueDate.Start start, LocalDate from, int days) {
        return new DueDate(businessDayFrom.apply(from.plusDays(days)), new DueDate.Rule(start, from, days));
    }
}
