package org.ryokin.compatibility;

import java.util.Collection;
import java.util.stream.Collectors;

/** Fails a guard with what it found, one finding a line. */
final class Findings {
    private static final int SHOWN = 60;

    private Findings() {}

    static void requireNone(String heading, Collection<?> findings) {
        if (!findings.isEmpty()) {
            throw new AssertionError(heading + ":"
                    + findings.stream().limit(SHOWN).map(one -> "\n  " + one).collect(Collectors.joining())
                    + (findings.size() > SHOWN ? "\n  and " + (findings.size() - SHOWN) + " more" : ""));
        }
    }
}
