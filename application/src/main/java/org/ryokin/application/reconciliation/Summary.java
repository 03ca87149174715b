package org.ryokin.application.reconciliation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Language;

/** The counts and first examples of a reconciliation, collected as each bill is compared. */
public final class Summary implements Consumer<BillComparison> {
    private static final int MAX_EXAMPLES = 50;

    private final Map<BillComparison.Verdict, Long> verdicts = new EnumMap<>(BillComparison.Verdict.class);
    private final Map<Cause.Kind, Long> causes = new EnumMap<>(Cause.Kind.class);
    private final List<BillComparison> examples = new ArrayList<>();
    private Exact net = Exact.ZERO;

    @Override
    public void accept(BillComparison comparison) {
        verdicts.merge(comparison.verdict(), 1L, Long::sum);
        comparison.causes().stream().findFirst().ifPresent(cause -> causes.merge(cause.kind(), 1L, Long::sum));
        net = net.plus(comparison.difference());
        if (comparison.verdict() != BillComparison.Verdict.AGREES && examples.size() < MAX_EXAMPLES) {
            examples.add(comparison);
        }
    }

    public long count(BillComparison.Verdict verdict) {
        return verdicts.getOrDefault(verdict, 0L);
    }

    /** How many differences have each kind as their likeliest cause. */
    public Map<Cause.Kind, Long> causes() {
        return Collections.unmodifiableMap(causes);
    }

    /** The first bills that do not agree. */
    public List<BillComparison> examples() {
        return Collections.unmodifiableList(examples);
    }

    /** Our totals less theirs. */
    public Money net() {
        return new Money(net);
    }

    public Tree document(Language language) {
        Tree tree = new Tree();
        Arrays.stream(BillComparison.Verdict.values()).forEach(verdict -> tree.and(verdict.field(), count(verdict)));
        Tree byCause = new Tree();
        causes.forEach((kind, count) -> byCause.and(kind.code(), count));
        return tree.and("netDifference", Figures.decimal(net))
                .and("causes", byCause)
                .and(
                        "firstDifferences",
                        examples.stream()
                                .map(one -> Tree.of("contractId", one.theirs().contractId())
                                        .and("billMonth", one.theirs().month())
                                        .and("verdict", one.verdict())
                                        .and("difference", one.difference())
                                        .and(
                                                "causes",
                                                one.causes().stream()
                                                        .map(Cause::kind)
                                                        .distinct()
                                                        .toList())
                                        .and("remark", one.remark().in(language)))
                                .toList());
    }
}
