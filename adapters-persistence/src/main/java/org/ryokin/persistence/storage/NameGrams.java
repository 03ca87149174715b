package org.ryokin.persistence.storage;

import java.util.stream.IntStream;
import org.ryokin.domain.common.Internal;

/** What to look for in an index on the function {@code name_grams}. */
@Internal
public final class NameGrams {
    private NameGrams() {}

    /** A folded name's pairs of characters, or its only character. */
    public static String[] of(String key) {
        int[] characters = key.codePoints().toArray();
        return characters.length == 1
                ? new String[] {key}
                : IntStream.range(0, characters.length - 1)
                        .mapToObj(i -> new String(characters, i, 2))
                        .toArray(String[]::new);
    }
}
