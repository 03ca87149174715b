package org.ryokin.application.history;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.ryokin.application.audit.Author;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.tariff.Edition;

/** The port to the catalog's history. It has one writer at a time. */
public interface HistoryStore {
    /** Every publication, oldest first. */
    List<Publication> all();

    void add(Tariffs.Content content, boolean correction, Instant at, Author author);

    /** The versions that any bill has rested on. */
    Set<Edition> used();

    /** In order, the bills after a number that cite a content's hash. */
    List<Bill> billsCiting(String hash, long after, int limit);
}
