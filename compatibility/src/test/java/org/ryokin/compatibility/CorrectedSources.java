package org.ryokin.compatibility;

import java.util.List;

/** The rules whose source a release gave wrongly. Each must still be mentioned, but may have another source. */
final class CorrectedSources {
    /** How each rule's note begins. Release 0.1.0 called all three assumed, though documents print them. */
    private static final List<String> NOTES = List.of(
            "A main breaker's kVA are A × V ÷ 1,000",
            "All charges but the levy are added up, then floored to the yen once.",
            "The levy takes the bill month's unit price, and is floored on its own.");

    private CorrectedSources() {}

    static boolean bothMentionOne(String was, String is) {
        return NOTES.stream().anyMatch(note -> was.contains(note) && is.contains(note));
    }
}
