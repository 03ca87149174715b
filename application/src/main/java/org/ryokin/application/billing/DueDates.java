package org.ryokin.application.billing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.billing.DueDate;
import org.ryokin.domain.billing.DueDatePolicy;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.rating.Basis;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.tariff.DueRule;

/** Gives each drafted bill its due date. */
record DueDates(PeriodResolver resolver, int leastDays, Supplier<LocalDate> issueDay) {
    /** The due dates of one batch of bills, given the live bills whose dates {@linkplain #keepsDate are kept}. */
    Batch batch(Collection<Long> kept, EarlierBills bills) {
        Map<Long, Bill> known = new HashMap<>();
        Collection<Long> wanted = kept;
        while (!wanted.isEmpty()) {
            List<Bill> found = bills.find(wanted).stream().map(IssuedBill::bill).toList();
            found.forEach(bill -> known.put(bill.number(), bill));
            wanted = found.stream()
                    .flatMap(bill -> Stream.ofNullable(bill.supersedes()))
                    .toList();
        }
        return new Batch(this, issueDay.get(), known);
    }

    /** A correction that adds nothing keeps the date of the month's first bill. */
    static boolean keepsDate(Calculation calculation, MonthState.Live live) {
        return calculation.total() <= live.total();
    }

    record Batch(DueDates dates, LocalDate today, Map<Long, Bill> earlier) {
        DueDate of(Calculation calculation, ResolvedPeriod period, Contract contract, MonthState.@Nullable Live live) {
            DueDatePolicy policy = dates.resolver.dueDates(period, dates.leastDays);
            if (live == null) {
                Basis basis = calculation.basis();
                DueRule rule = contract.dueRule() != null
                        ? contract.dueRule()
                        : period.generalTerms().payment().dueInMonth();
                return rule == null
                        ? policy.ofFirstBill(basis.period().days(), basis.supplied(), today)
                        : policy.ofFirstBill(
                                rule,
                                basis.period(),
                                basis.supplied(),
                                today,
                                dates.resolver.businessDays(period)::onOrBefore);
            }
            if (!keepsDate(calculation, live)) {
                return policy.ofIncrease(today);
            }
            Bill first = requireNonNull(earlier.get(live.number()));
            while (first.supersedes() != null) {
                first = requireNonNull(earlier.get(first.supersedes()));
            }
            return new DueDate(requireNonNull(first.dueDate()), first.dueRule());
        }
    }
}
