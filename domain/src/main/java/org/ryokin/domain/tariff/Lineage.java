package org.ryokin.domain.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/**
 * How a version of general terms stands to others.
 *
 * @param onset the bills that it starts with; null if it governs each bill whose last day is its effective day or later
 * @param bases the versions that it takes its other settings from, nearest first
 */
@Internal
public record Lineage(@Nullable Sourced<Onset> onset, List<Base> bases) {
    public static final Lineage NONE = new Lineage(null, List.of());

    /**
     * A version that is extended.
     *
     * @param source the clause that extends it
     */
    public record Base(
            Edition edition, Source source, @Nullable Sourced<Onset> onset) {}

    public Lineage {
        bases = List.copyOf(bases);
    }

    /** The clauses that decided which versions a bill follows. */
    public List<Source> sources() {
        List<Source> sources = new ArrayList<>();
        if (onset != null) {
            sources.add(onset.source());
        }
        for (Base base : bases) {
            sources.add(base.source);
            if (base.onset != null) {
                sources.add(base.onset.source());
            }
        }
        return sources;
    }

    /** The lineage of terms that extend the version which has this one. */
    Lineage extendedBy(Edition extended, Sourced<String> clause, @Nullable Sourced<Onset> theirOnset) {
        return new Lineage(
                theirOnset,
                Stream.concat(Stream.of(new Base(extended, clause.source(), onset)), bases.stream())
                        .toList());
    }
}
