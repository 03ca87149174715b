package org.ryokin.domain.rating;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.Timeline;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Charge;
import org.ryokin.domain.tariff.LeavingFee;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.ScopedCharge;

/**
 * How long a contract has been on its plan, for plans that reward the first bills or charge for leaving. Time on a plan
 * counts from the start of supply, or from the latest change to that plan.
 *
 * @param bill which bill this is on the plan of its first day, from 1. The count stops once it is past all that the plan
 *     asks about, so that long-standing contracts are alike
 * @param joined on a last bill, when the contract joined the plan that it leaves
 * @param end on a last bill, the end day (消滅日)
 */
@Internal
public record Tenure(
        int bill, @Nullable LocalDate joined, @Nullable LocalDate end) {

    /** Past every offer to newcomers, and not leaving. */
    public static final Tenure LONG_STANDING = new Tenure(Integer.MAX_VALUE, null, null);

    /** A bill month is within this many months of any day in its period. */
    private static final int DRIFT_MONTHS = 2;

    /** Null where no plan of the period asks. Refuses where the count hangs on a reading date that is not known. */
    public static @Nullable Tenure of(ReadingPeriod period, Contract contract, Catalog catalog) {
        Days supplied = contract.supply().within(period.days()).orElse(period.days());
        String first = contract.stageOn(supplied.from()).terms().plan();
        String last = contract.stageOn(supplied.last()).terms().plan();
        int asked = 0;
        for (PlanVersion version : catalog.versions(first)) {
            for (Charge charge : version.charges()) {
                Integer bills = ScopedCharge.whenOf(charge).firstBills();
                asked = bills == null ? asked : Math.max(asked, bills);
            }
        }
        boolean charges = false;
        for (PlanVersion version : catalog.versions(last)) {
            for (Charge charge : version.charges()) {
                charges |= charge instanceof LeavingFee;
            }
        }
        if (asked == 0 && !charges) {
            return null;
        }
        Timeline terms = contract.termsOver(new Days(contract.start(), LocalDate.MAX));
        int bill = asked == 0 ? 1 : count(period, contract, joined(terms, supplied.from(), contract.start()), asked);
        return charges && supplied.to().equals(contract.supply().end())
                ? new Tenure(bill, joined(terms, supplied.last(), contract.start()), supplied.to())
                : new Tenure(bill, null, null);
    }

    /**
     * A case's own tenure. A quote has none, and goes by its supply and terms, with a reading on the same day of each
     * earlier month. If they give no start, the customer is taken to be of long standing.
     */
    static Tenure of(BillingCase billed, Days supplied) {
        Tenure known = billed.extras().tenure();
        if (known != null) {
            return known;
        }
        LocalDate start = Objects.requireNonNullElse(billed.supply().start(), LocalDate.MIN);
        LocalDate since = joined(billed.terms(), supplied.from(), start);
        int bill = LONG_STANDING.bill;
        if (!since.equals(LocalDate.MIN)) {
            LocalDate opens = billed.period().days().from();
            long months = Math.max(0, ChronoUnit.MONTHS.between(YearMonth.from(since), YearMonth.from(opens)));
            bill = (int) months + (opens.minusMonths(months).isAfter(since) ? 2 : 1);
        }
        LocalDate joined = joined(billed.terms(), supplied.last(), start);
        return supplied.to().equals(billed.supply().end())
                ? new Tenure(bill, joined, supplied.to())
                : new Tenure(bill, null, null);
    }

    /** The first day of the unbroken run on the plan that holds on a day. */
    private static LocalDate joined(Timeline terms, LocalDate day, LocalDate start) {
        LocalDate joined = start;
        String plan = null;
        for (Timeline.Entry entry : terms.entries()) {
            LocalDate from = entry.from();
            if (from != null && from.isAfter(day)) {
                break;
            }
            if (from != null && from.isAfter(joined) && !entry.terms().plan().equals(plan)) {
                joined = from;
            }
            plan = entry.terms().plan();
        }
        return joined;
    }

    private static int count(ReadingPeriod period, Contract contract, LocalDate joined, int asked) {
        if (ChronoUnit.MONTHS.between(YearMonth.from(joined), period.billMonth()) > asked + DRIFT_MONTHS) {
            return asked + 1;
        }
        int bill = 1;
        for (LocalDate opens = period.days().from(); bill <= asked && opens.isAfter(joined); ) {
            bill++;
            if (bill <= asked) {
                opens = contract.periodOf(period.billMonth().minusMonths(bill - 1L))
                        .days()
                        .from();
            }
        }
        return bill;
    }
}
