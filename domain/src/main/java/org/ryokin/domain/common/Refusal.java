package org.ryokin.domain.common;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Thrown for input that Ryokin will not act on, with everything that is wrong with it. It is an expected outcome and
 * not a bug, so it has no stack trace.
 */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public Refusal(List<Problem> problems) {
        super(problems.get(0).located().en(), null, false, false);
        this.problems = List.copyOf(problems);
    }

    public static Refusal of(ErrorCode code, String ja, String en, Object... values) {
        return Problem.of(code, ja, en, values).refusal();
    }

    public static void ifAny(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
    }

    /** The first problem's code. */
    public ErrorCode code() {
        return problems.get(0).code();
    }

    public List<Problem> problems() {
        return problems;
    }

    /** Every problem, on one line. */
    public Text text() {
        return Text.join(" / ", problems.stream().map(Problem::located).toList());
    }

    /** Every problem, as one. */
    public Problem asProblem() {
        return new Problem(code(), text(), Map.of());
    }

    /** The same problems, each changed, usually to add where it was found. */
    public Refusal map(UnaryOperator<Problem> change) {
        return new Refusal(problems.stream().map(change).toList());
    }
}
