package org.ryokin.application.billing;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.ryokin.domain.common.Internal;

/** The port to the chunks that runs still have to do. Those of a shared run are offered to every worker. */
public interface ChunkStore {
    /** One transaction's worth of a run. */
    record Chunk(long run, int number) {
        /** The chunk that has no contracts, and finds the others. */
        public static Chunk first(long run) {
            return new Chunk(run, 0);
        }

        /** The chunk that has no contracts, follows all the others, and issues the invoices that have become ready. */
        @Internal
        public static Chunk last(long run) {
            return new Chunk(run, -1);
        }
    }

    /** How a run was split. */
    record Split(long contracts, List<Chunk> chunks) {}

    /** Adds the chunk numbered 0. */
    void addFirst(Run run);

    /**
     * Adds chunks of the contracts that a run may have work on: any with a month that needs correcting, and any supplied
     * around these months that lacks a bill in one of them.
     */
    Split split(Run run, List<YearMonth> months, int size);

    /** Removes a chunk and gives its contracts, unless it is done. It waits for any other transaction that has it. */
    Optional<List<String>> take(Chunk chunk);

    boolean hasAny(long run);

    /** Adds the {@linkplain Chunk#last last} chunk, and tells whether it did. Storage that keeps no invoices needs none. */
    @Internal
    default boolean addLast(Run run) {
        return false;
    }

    /** Removes the chunks that nobody is working on. */
    void drop(long run);

    /** As {@link #split}, with the contracts too that have a bill on one of these grounds. */
    @Internal
    default Split split(Run run, List<YearMonth> months, int size, Collection<String> outdatedGrounds) {
        return split(run, months, size);
    }
}
