package org.ryokin.application.billing;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ryokin.application.pricing.Prices;
import org.ryokin.domain.common.Internal;

/** The port to billing runs. */
public interface RunStore {

    /** An item, and its place in its run. */
    record Numbered(long number, Run.Item item) {}

    /** Stores a new run, and gives it with its id. */
    Run add(Run run);

    void update(Run run);

    Optional<Run> find(long id);

    /** Gives a run, and holds off other updates of it until the transaction ends.  Only the audit log is locked after it. */
    Run lock(long id);

    /** The shared runs that have not ended. */
    Set<Long> sharedAndRunning();

    /** Runs before an id, newest first. */
    List<Run> list(long before, int limit);

    /** Everything that a real run has been for. */
    List<RunScope> scopesRun();

    void addItems(long run, List<Run.Item> items);

    List<Numbered> items(long run, long after, int limit);

    /** Drops the items of runs that started before a time, and the chunks that killed commands left. */
    void forgetItemsBefore(Instant time);

    /** Records the prices on which all of a run's chunks are billed. */
    @Internal
    default void fixPrices(long run, Prices.Mark mark) {}

    @Internal
    default Optional<Prices.Mark> fixedPrices(long run) {
        return Optional.empty();
    }
}
