package org.ryokin.domain.eligibility;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Source;

/**
 * A rule that a contract does not keep, or cannot be shown to keep.
 *
 * @param rule the rule's id
 * @param day the day from which the terms at fault hold
 * @param ofChange whether the rule is about the change on that day, and not about the terms themselves
 */
public record Finding(
        String rule,
        Kind kind,
        String plan,
        LocalDate day,
        boolean ofChange,
        boolean overridable,
        Text message,
        @Nullable Source source) {

    /** How serious a finding is. */
    public enum Kind implements Coded {
        /** No right bill can be made. Refused even of a contract that is already running. */
        UNBILLABLE,
        /** The rule is broken. */
        FAILED,
        /** A fact that the rule needs has not been given. */
        UNKNOWN
    }

    /**
     * Whether an earlier finding already reported this. A finding that makes the contract unbillable never counts as a
     * repeat.
     */
    public boolean repeats(Finding earlier) {
        return kind != Kind.UNBILLABLE
                && rule.equals(earlier.rule)
                && kind == earlier.kind
                && plan.equals(earlier.plan)
                && (!ofChange || day.equals(earlier.day));
    }

    public Problem problem() {
        Text words = source == null
                ? message
                : Text.of(
                        "{0}（{1} {2}）",
                        "{0} ({1}, {2})", message, source.document().title(), source.clause());
        Problem problem = new Problem(ErrorCode.NOT_ELIGIBLE, words, Map.of())
                .with("rule", rule)
                .with("plan", plan)
                .with("day", day)
                .with("overridable", overridable);
        return source == null
                ? problem
                : problem.with("clause", source.clause().ja())
                        .with("status", source.status().code());
    }
}
