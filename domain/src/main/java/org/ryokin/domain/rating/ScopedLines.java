package org.ryokin.domain.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Charge;
import org.ryokin.domain.tariff.PercentCharge;
import org.ryokin.domain.tariff.Points;
import org.ryokin.domain.tariff.Range;
import org.ryokin.domain.tariff.ScopedCharge;
import org.ryokin.domain.tariff.When;

/** Resolves a charge on just the days and bills that its {@link When} takes. */
final class ScopedLines {

    private ScopedLines() {}

    /**
     * Gives the charge's own resolver each run of days that it applies to.
     *
     * @param whole all the days of the bill
     */
    static void resolve(
            ScopedCharge scoped, SubPeriod days, SubPeriod whole, RatingContext context, Consumer<SubPeriod> resolver) {
        When when = scoped.when();
        Integer firstBills = when.firstBills();
        if (!when.takes(context.period.billMonth().getMonth())
                || (firstBills != null && billNumber(days, whole, context) > firstBills)) {
            return;
        }
        boolean once = scoped.per() == ScopedCharge.Per.BILL || scoped.charge() instanceof Points;
        Predicate<Segment> takes = segment ->
                when.takes(segment.capacity().size()) && segment.terms().has(scoped.option());
        for (SubPeriod run : days.splitBy(takes::test)) {
            if (takes.test(run.first())
                    && (!once || run.last().index() == whole.last().index())) {
                add(when, context.stepsOf(scoped.per(), () -> resolver.accept(run)), whole, context);
            }
        }
    }

    /** Whether a charge of these days needs the subtotals of the whole bill. */
    static boolean needsWholeAmount(SubPeriod part) {
        return part.version().charges().stream()
                .anyMatch(charge -> ScopedCharge.whenOf(charge).amount() != null);
    }

    /** A key that changes with the capacity wherever that starts or ends a charge that needs its own days' lines. */
    static List<Boolean> capacityKey(Segment segment) {
        List<Boolean> key = new ArrayList<>(0);
        for (Charge charge : segment.version().charges()) {
            if (charge instanceof ScopedCharge scoped && scoped.followsCapacity()) {
                key.add(scoped.when().takes(segment.capacity().size()));
            }
        }
        return key;
    }

    /** The sum of some subtotals, over the lines so far. */
    static Function<DraftBill, Exact> subtotals(Set<PercentCharge.Part> parts) {
        Set<Line.Group> groups =
                parts.stream().map(part -> Line.Group.valueOf(part.name())).collect(Collectors.toSet());
        return draft -> draft.sum(line -> groups.contains(line.kind().group()));
    }

    /** A plan that was joined during the period is on its first bill. */
    private static int billNumber(SubPeriod days, SubPeriod whole, RatingContext context) {
        boolean sinceFirstDay = whole.segments().subList(0, days.first().index()).stream()
                .allMatch(earlier ->
                        earlier.terms().plan().equals(days.first().terms().plan()));
        return sinceFirstDay ? Tenure.of(context.billed, context.supplied).bill() : 1;
    }

    /** Adds steps that run only if the bill passes the tests, and whose lines then say which those were. */
    private static void add(When when, List<Consumer<DraftBill>> steps, SubPeriod whole, RatingContext context) {
        List<Text> tests = when.ofBill();
        if (tests.isEmpty()) {
            steps.forEach(context::onUsage);
            return;
        }
        Predicate<DraftBill> passes = passes(when, whole);
        context.onUsage(draft -> {
            if (passes.test(draft)) {
                int before = draft.lines.size();
                steps.forEach(step -> step.accept(draft));
                draft.lines
                        .subList(before, draft.lines.size())
                        .replaceAll(line -> new Line(
                                line.kind(),
                                Text.of("{0}（{1}）", "{0} ({1})", line.label(), tests),
                                line.days(),
                                line.working(),
                                line.version(),
                                line.source()));
            }
        });
    }

    private static Predicate<DraftBill> passes(When when, SubPeriod whole) {
        Predicate<DraftBill> passes = draft -> true;
        Range kwh = when.kwh();
        if (kwh != null) {
            int[] cells = whole.cells();
            passes = draft -> kwh.contains(draft.kwh(cells).value());
        }
        When.Amount amount = when.amount();
        if (amount != null) {
            Function<DraftBill, Exact> sum = subtotals(amount.of());
            passes = passes.and(draft -> amount.yen().contains(sum.apply(draft)));
        }
        return passes;
    }
}
