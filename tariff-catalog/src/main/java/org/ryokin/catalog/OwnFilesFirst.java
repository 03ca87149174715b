package org.ryokin.catalog;

import java.time.YearMonth;
import java.util.List;
import org.ryokin.application.history.FirstRelease;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.tariff.Edition;

/**
 * What a later release ships never takes over from a retailer's own files, which may be older than it and have been billed
 * on. Say they wrote a regulated plan from 2025-01-01: our version of 2026-11-01 must not become its revision.
 */
final class OwnFilesFirst {
    private final List<CatalogFileReader> own;

    OwnFilesFirst(List<CatalogFileReader> readers) {
        this.own = readers.stream()
                .filter(reader -> !reader.file().shipped() && reader.edition().isPresent())
                .toList();
    }

    /** Whether a file came with Ryokin, but not with its first release. */
    static boolean isAddition(CatalogFileReader reader) {
        return reader.file().shipped()
                && !reader.edition().map(FirstRelease::shipped).orElse(true);
    }

    /** Whether a shipped version gives way to one of the retailer's, of its day or before. */
    boolean displace(CatalogFileReader shipped) {
        if (!isAddition(shipped)) {
            return false;
        }
        Edition ours = shipped.edition().orElseThrow();
        return own.stream().anyMatch(reader -> {
            Edition theirs = reader.edition().orElseThrow();
            // Whoever replaces an addition by name has seen it, and means to replace only that.
            if (reader.replacesShipped() && !FirstRelease.shipped(theirs)) {
                return false;
            }
            // One year's holidays say nothing of the next.
            return ours.kind() == Edition.Kind.HOLIDAYS
                    ? theirs.equals(ours)
                    : theirs.kind() == ours.kind()
                            && theirs.id().equals(ours.id())
                            && !theirs.effective().isAfter(ours.effective());
        });
    }

    /** Whether a shipped price is the result of a formula whose id the retailer has given to one of their own by then. */
    boolean displace(Price shipped) {
        return own.stream()
                .map(reader -> reader.edition().orElseThrow())
                .anyMatch(theirs -> theirs.kind() == Edition.Kind.FUEL_FORMULA
                        && theirs.id().equals(shipped.series().id())
                        && !YearMonth.from(theirs.effective()).isAfter(shipped.billMonth()));
    }
}
