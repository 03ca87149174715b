package org.ryokin.application.invoice;

import java.time.YearMonth;
import java.util.Optional;
import org.ryokin.application.audit.Author;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.Internal;

/** What those who print invoices need. */
@Internal
public interface InvoiceFinder {
    /** Refuses an unknown number. */
    InvoiceView get(long number);

    /** The invoice that first charged a bill, as last readdressed. A bill that waits has none, nor has one of 0.1.0. */
    Optional<InvoiceView> forBill(long bill);

    /** Whether a bill waits for a combined invoice, or was superseded while it did. Its statement is a breakdown. */
    boolean isBreakdownOnly(long bill);

    /** A month's invoices in order of number, with those that have been replaced. */
    Page<InvoiceView> ofMonth(YearMonth month, String after, int limit);

    /** Records that a copy (再発行) is made today, and gives it. */
    InvoiceView copy(long number, Author author);

    /** The copy that was last made. Refuses where there is none. */
    InvoiceView lastCopy(long number);
}
