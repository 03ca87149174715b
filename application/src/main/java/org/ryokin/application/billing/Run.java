package org.ryokin.application.billing;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;

/**
 * A billing run and how far it has got.
 *
 * @param contracts how many it expected to look at when it began
 * @param yen the net amount that its bills add
 * @param failure why it stopped, if it failed
 */
public record Run(
        long id,
        Order order,
        Status status,
        long contracts,
        long done,
        Map<Outcome, Long> counts,
        long yen,
        Instant startedAt,
        Instant updatedAt,
        @Nullable Text failure) {

    /**
     * What was asked for.
     *
     * @param shared whether the workers on the database do it, or else the command that opened it
     * @param catalog the fingerprint of the tariff files that it began with
     */
    public record Order(RunScope scope, boolean dryRun, boolean shared, String catalog, Author author) {}

    /** Whether a run is over. What a run that did not finish left undone, the next one does. */
    public enum Status implements Coded {
        RUNNING,
        FINISHED,
        FAILED,
        /** It was stopped, or the command that was doing it has given no sign for minutes. */
        INTERRUPTED
    }

    /**
     * What a run did, or in a dry run would do, about one contract's month.
     *
     * @param correctedByRelease the release of Ryokin that makes the month's live bill come out differently, if one does
     */
    public record Item(
            String contractId,
            YearMonth month,
            Outcome outcome,
            @Nullable Long total,
            @Nullable Long difference,
            @Nullable Problem problem,
            @Nullable String correctedByRelease) {
        public Item(
                String contractId,
                YearMonth month,
                Outcome outcome,
                @Nullable Long total,
                @Nullable Long difference,
                @Nullable Problem problem) {
            this(contractId, month, outcome, total, difference, problem, null);
        }
    }

    public RunScope scope() {
        return order.scope;
    }

    public boolean dryRun() {
        return order.dryRun;
    }

    public Author author() {
        return order.author;
    }

    public long count(Outcome outcome) {
        return counts.getOrDefault(outcome, 0L);
    }

    Run expecting(long total, Instant now) {
        return new Run(id, order, status, total, done, counts, yen, startedAt, now, failure);
    }

    Run after(int more, List<Item> items, Instant now) {
        Map<Outcome, Long> sums = new EnumMap<>(Outcome.class);
        sums.putAll(counts);
        items.forEach(item -> sums.merge(item.outcome, 1L, Long::sum));
        long added = items.stream()
                .filter(item -> item.outcome.issues())
                .mapToLong(item -> requireNonNull(item.difference))
                .sum();
        return new Run(id, order, status, contracts, done + more, sums, yen + added, startedAt, now, failure);
    }

    Run ended(Status how, @Nullable Text why, Instant now) {
        return new Run(id, order, how, contracts, done, counts, yen, startedAt, now, why);
    }
}
