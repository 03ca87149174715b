package org.ryokin.application.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.pricing.Wheeling;

/**
 * How things stood when a bill was issued, and which paper asks for its money.
 *
 * @param invoice the invoice that charges it; null while it waits for a combined one, and on a bill of release 0.1.0
 * @param addressee the account's name; null on a bill of release 0.1.0, which has its own
 * @param wheeling null where no figure holds
 * @param firstDue the due date of its month's first bill
 * @param power at high voltage, its own month and those of the 12 before that are known
 */
@Internal
public record Circumstances(
        Role role,
        @Nullable InvoiceView invoice,
        @Nullable String addressee,
        Site site,
        @Nullable Wheeling wheeling,
        @Nullable LocalDate firstDue,
        SortedMap<YearMonth, PowerMonth> power) {
    public static final Circumstances NONE = new Circumstances(Role.STANDALONE, null, null, Site.UNKNOWN, null, null);

    /** Those of a low-voltage bill. */
    public Circumstances(
            Role role,
            @Nullable InvoiceView invoice,
            @Nullable String addressee,
            Site site,
            @Nullable Wheeling wheeling,
            @Nullable LocalDate firstDue) {
        this(role, invoice, addressee, site, wheeling, firstDue, Collections.emptySortedMap());
    }

    /** What a bill's statement is. */
    public enum Role {
        /** One paper with the bill's separate invoice. */
        INVOICE,
        /** Only a breakdown, since a combined invoice asks for the money. */
        BREAKDOWN,
        /** It asks for the money by itself, as the bills of release 0.1.0 did. */
        STANDALONE
    }
}
