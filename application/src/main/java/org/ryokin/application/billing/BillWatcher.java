package org.ryokin.application.billing;

import java.time.Instant;
import java.util.List;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.billing.Bill;

/** Told of bills once they are stored, in their transaction, while their contracts are locked. */
public interface BillWatcher {
    /** Gives the events of whatever it did. */
    List<Audit.Event> issued(List<Bill> bills, Instant at, Author author);
}
