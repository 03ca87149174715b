package org.ryokin.application.files;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file that is not in Ryokin's own layout.
 *
 * @param mapping the text of a mapping file
 * @param settings single settings that outrank the mapping's, by the keys in {@link #SETTINGS}
 */
public record ReadOptions(@Nullable String mapping, String mappingName, Map<String, String> settings) {
    public static final List<String> SETTINGS =
            List.of("dates", "times", "encoding", "sheet", "supplyPoint", "area", "fiscalYear");

    /** The most characters that a mapping may have. */
    public static final int LONGEST_MAPPING = 4_000_000;

    public ReadOptions {
        settings = Map.copyOf(settings);
    }
}
