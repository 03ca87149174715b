package org.ryokin.application.billing;

import java.time.Instant;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.metering.Quality;

/** The port to issued bills and what they rest on. Nothing here is ever changed or removed. */
public interface BillStore {

    /** A bill, and the number of the one that superseded it. */
    record Listed(IssuedBill issued, @Nullable Long supersededBy) {}

    /**
     * Which bills to list. What is null does not narrow it.
     *
     * @param liveOnly leaves out superseded bills and cancellations
     */
    record Filter(
            @Nullable YearMonth month,
            @Nullable String contractId,
            boolean liveOnly,
            @Internal BillRanges ranges) {
        public Filter(@Nullable YearMonth month, @Nullable String contractId, boolean liveOnly) {
            this(month, contractId, liveOnly, BillRanges.ALL);
        }
    }

    /** A block of readings, without its values. */
    record BlockOrigin(long id, Days days, Quality quality, String source, Instant at, Author author) {}

    long lastNumber();

    /**
     * Stores the tariff contents, grounds and forms that are not yet stored. The caller holds the lock on bill numbers.
     *
     * @param fingerprints of the catalog and prices under which each month's grounds were resolved
     * @param forms the texts of forms and of spot prices, by their hashes
     */
    void keep(
            Collection<Tariffs.Content> tariffs,
            Collection<Grounds> grounds,
            Function<YearMonth, String> fingerprints,
            Map<String, String> forms);

    void add(List<IssuedBill> bills);

    Optional<Listed> find(long number);

    /** Those of some bills that exist, in any order. */
    @Internal
    default List<IssuedBill> findAll(Collection<Long> numbers) {
        return numbers.stream()
                .flatMap(number -> find(number).stream())
                .map(Listed::issued)
                .toList();
    }

    /** Bills after a number, in order. */
    List<Listed> list(Filter filter, long after, int limit);

    String grounds(String hash);

    String form(String hash);

    List<BlockOrigin> origins(List<Long> blocks);

    /** A tariff version's content as a bill used it. */
    Optional<String> tariffContent(String hash);

    /** The grounds, form or tariff content that is kept under a hash. */
    Optional<String> text(String hash);
}
