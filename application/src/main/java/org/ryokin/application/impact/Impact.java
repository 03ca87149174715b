package org.ryokin.application.impact;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ryokin.application.document.Tree;
import org.ryokin.application.tariff.Sources;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.tariff.Edition;

/**
 * What a draft tariff would do to customers' bills: their stored usage, priced without the draft and with it.
 *
 * @param day the day whose versions priced every month, on both sides
 * @param customers by their change in yen, the largest rise first
 * @param skipped how many months could not be priced even without the draft, by error code
 * @param unbillable the contracts that the draft cannot bill, each with the reason
 * @param estimated whether any month rests on estimated prices
 */
public record Impact(
        Set<Edition> draft,
        LocalDate day,
        YearMonth from,
        YearMonth through,
        List<Customer> customers,
        Map<ErrorCode, Long> skipped,
        Map<String, Problem> unbillable,
        boolean estimated) {
    private static final int MAX_LISTED = 20;
    private static final List<Integer> PERCENT_BOUNDS = List.of(-10, -5, -1, 1, 5, 10);

    /** One contract's months, added up. */
    public record Customer(String contractId, int months, long before, long after) {
        public long change() {
            return after - before;
        }

        public Exact percent() {
            return Exact.of(Exact.of(change() * 100, Math.max(1, before)).decimal(1, RoundingMode.HALF_UP));
        }
    }

    /** How many customers' change lies in a range of percentages. */
    public record Band(String range, long customers) {}

    public long before() {
        return customers.stream().mapToLong(Customer::before).sum();
    }

    public long after() {
        return customers.stream().mapToLong(Customer::after).sum();
    }

    public List<Customer> hardestHit() {
        return customers.stream()
                .filter(customer -> customer.change() > 0)
                .limit(MAX_LISTED)
                .toList();
    }

    public List<Band> spread() {
        long[] counts = new long[PERCENT_BOUNDS.size() + 1];
        customers.forEach(customer -> counts[
                (int) PERCENT_BOUNDS.stream()
                        .filter(bound -> customer.change() * 100 >= bound * Math.max(1, customer.before))
                        .count()]++);
        return IntStream.range(0, counts.length)
                .mapToObj(i -> new Band(
                        i == 0
                                ? "< " + PERCENT_BOUNDS.get(0) + "%"
                                : i == PERCENT_BOUNDS.size()
                                        ? "≥ " + PERCENT_BOUNDS.get(i - 1) + "%"
                                        : PERCENT_BOUNDS.get(i - 1) + "% … " + PERCENT_BOUNDS.get(i) + "%",
                        counts[i]))
                .toList();
    }

    /** The change in yen that so many percent of customers stay at or below. */
    public long percentile(int percent) {
        return customers.isEmpty()
                ? 0
                : customers
                        .get((int) ((customers.size() - 1L) * (100 - percent) / 100))
                        .change();
    }

    public Tree document(Language language) {
        return Tree.of("draft", draft.stream().map(Sources::document).toList())
                .and("versionsOn", day)
                .and("from", from)
                .and("through", through)
                .and("contracts", customers.size())
                .and("bills", customers.stream().mapToLong(Customer::months).sum())
                .and("before", before())
                .and("after", after())
                .and("change", after() - before())
                .and(
                        "changePerContract",
                        Tree.of("least", percentile(0))
                                .and("p10", percentile(10))
                                .and("median", percentile(50))
                                .and("p90", percentile(90))
                                .and("most", percentile(100)))
                .and(
                        "spread",
                        spread().stream()
                                .map(band -> Tree.of("range", band.range).and("contracts", band.customers))
                                .toList())
                .and(
                        "hardestHit",
                        hardestHit().stream()
                                .map(one -> Tree.of("contractId", one.contractId)
                                        .and("months", one.months)
                                        .and("before", one.before)
                                        .and("after", one.after)
                                        .and("change", one.change())
                                        .and("percent", one.percent()))
                                .toList())
                .and(
                        "skippedMonths",
                        skipped.entrySet().stream()
                                .collect(Collectors.toMap(why -> why.getKey().code(), Map.Entry::getValue)))
                .and("unbillableCount", unbillable.size())
                .and(
                        "unbillable",
                        unbillable.entrySet().stream()
                                .limit(MAX_LISTED)
                                .map(one -> Tree.of("contractId", one.getKey())
                                        .and("code", one.getValue().code())
                                        .and("message", one.getValue().message().in(language)))
                                .toList())
                .and("restsOnEstimatedPrices", estimated);
    }
}
