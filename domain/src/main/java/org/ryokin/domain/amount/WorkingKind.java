package org.ryokin.domain.amount;

import org.ryokin.domain.common.Internal;

/**
 * The kinds of step in a {@link Working}.
 *
 * <p>Code that must handle every step switches on this with no {@code default}, so that a new kind does not compile
 * until it can be explained.
 */
@Internal
public enum WorkingKind {
    FIGURE(Working.Figure.class),
    OPERATION(Working.Operation.class),
    PRORATED(Working.Prorated.class),
    HALVED(Working.Halved.class),
    ROUNDED(Working.Rounded.class),
    CAPPED(Working.Capped.class),
    STEP(Working.Step.class),
    CHOSEN(Working.Chosen.class),
    RAISED(Working.Raised.class),
    TIMED(Working.Timed.class),
    SUMMED(Working.Summed.class),
    RATE(Working.Rate.class);

    private static final WorkingKind[] ALL = values();

    private final Class<? extends Working> type;

    WorkingKind(Class<? extends Working> type) {
        this.type = type;
    }

    public static WorkingKind of(Working working) {
        for (WorkingKind kind : ALL) {
            if (kind.type == working.getClass()) {
                return kind;
            }
        }
        throw new IllegalStateException("WorkingKind has no constant for " + working.getClass());
    }
}
