package org.ryokin.domain.receivables;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.PaymentTerms;
import org.ryokin.domain.tariff.Source;

/**
 * The interest (延滞利息) that a month's late payments have earned.
 *
 * @param sources the rules used
 */
public record LateInterest(Working working, List<Late> payments, Edition version, List<Source> sources) {
    private static final int LONGEST_PLAIN_SUM = 50;

    /** Money that came after its days of grace. */
    public record Late(LocalDate due, LocalDate paid, long amount) {
        public long days() {
            return ChronoUnit.DAYS.between(due, paid);
        }
    }

    public long yen() {
        return working.value().toLong();
    }

    static Optional<LateInterest> on(Posting.Billed live, Stream<Late> paid) {
        Posting.Rules rules = live.rules();
        Bill.Amounts bill = live.bill().amounts();
        if (rules == null || bill.total() <= 0) {
            return Optional.empty();
        }
        PaymentTerms.Interest rule = rules.terms().interest().value();
        List<Late> late = paid.filter(part -> part.days() > rule.graceDays()).toList();
        if (late.isEmpty()) {
            return Optional.empty();
        }
        Working base = base(bill, rules.tax());
        if (base.value().signum() <= 0) {
            return Optional.empty();
        }
        List<Working> each = new ArrayList<>();
        for (Late part : late) {
            Working share = each.isEmpty() ? base : base.result();
            if (part.amount != bill.total()) {
                share = share.times(yen(part.amount), Unit.YEN).dividedBy(yen(bill.total()), Unit.YEN);
            }
            Working interest = share.times(Working.of(rule.ratio(), Unit.RATIO), Unit.YEN)
                    .times(Working.of(part.days(), Unit.DAYS), Unit.YEN)
                    .dividedBy(Working.of(rule.yearDays(), Unit.DAYS), Unit.YEN);
            each.add(interest);
        }
        Source source = rules.terms().interest().source();
        return Optional.of(new LateInterest(
                sum(each).rounded(rule.rounding()),
                late,
                rules.version(),
                late.get(0).amount == bill.total()
                        ? List.of(source)
                        : List.of(source, rules.terms().partial())));
    }

    /** A long sum is added in halves, since a working is put into words by recursion. */
    private static Working sum(List<Working> terms) {
        int half = terms.size() / 2;
        return terms.size() <= LONGEST_PLAIN_SUM
                ? terms.stream().reduce(Working::plus).orElseThrow()
                : sum(terms.subList(0, half)).plus(sum(terms.subList(half, terms.size())));
    }

    private static Working base(Bill.Amounts bill, GeneralTerms.Tax tax) {
        Working levyTax = yen(bill.levy())
                .times(Working.of(tax.percent(), Unit.NUMBER), Unit.YEN)
                .dividedBy(Working.of(tax.percent().plus(Exact.of(100)), Unit.NUMBER), Unit.YEN)
                .rounded(tax.rounding())
                .named(Topic.TAX_IN_LEVY);
        return yen(bill.total())
                .minus(yen(bill.levy()))
                .minus(yen(bill.tax()).minus(levyTax))
                .named(Topic.INTEREST_BASE);
    }

    private static Working yen(long amount) {
        return Working.of(amount, Unit.YEN);
    }
}
