package org.ryokin.application.reconciliation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;

/** The counts, sums and first examples of a comparison of balances. */
@Internal
public final class BalanceSummary implements Consumer<BalanceComparison> {
    private static final int MAX_EXAMPLES = 50;

    private final Map<BalanceComparison.Verdict, Long> verdicts = new EnumMap<>(BalanceComparison.Verdict.class);
    private final List<BalanceComparison> examples = new ArrayList<>();
    private long theirs;
    private long ours;
    private long differences;

    @Override
    public void accept(BalanceComparison comparison) {
        BalanceComparison.Verdict verdict = comparison.verdict();
        verdicts.merge(verdict, 1L, Long::sum);
        theirs += Objects.requireNonNullElse(comparison.theirs(), 0L);
        ours += Objects.requireNonNullElse(comparison.ourBalance(), 0L);
        if (verdict != BalanceComparison.Verdict.AGREES
                && verdict != BalanceComparison.Verdict.UNLISTED_ZERO
                && differences++ < MAX_EXAMPLES) {
            examples.add(comparison);
        }
    }

    public long count(BalanceComparison.Verdict verdict) {
        return verdicts.getOrDefault(verdict, 0L);
    }

    public long theirs() {
        return theirs;
    }

    public long ours() {
        return ours;
    }

    /** The first contracts that do not agree. */
    public List<BalanceComparison> examples() {
        return Collections.unmodifiableList(examples);
    }

    /** How many that do not agree are not among the examples. */
    public long more() {
        return differences - examples.size();
    }

    public Tree document(Language language) {
        Tree tree = new Tree();
        Arrays.stream(BalanceComparison.Verdict.values()).forEach(verdict -> tree.and(verdict.field(), count(verdict)));
        return tree.and("theirTotal", theirs)
                .and("ourTotal", ours)
                .and("netDifference", ours - theirs)
                .and(
                        "firstDifferences",
                        examples.stream()
                                .map(one -> Tree.of("contractId", one.contractId())
                                        .and("verdict", one.verdict())
                                        .and("theirs", one.theirs())
                                        .and("ours", one.ourBalance())
                                        .and("difference", one.difference())
                                        .and("remark", one.remark().in(language)))
                                .toList());
    }
}
