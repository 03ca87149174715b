package org.ryokin.domain.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;

/**
 * What a clerk adds to a ledger, or takes off it (調整).
 *
 * @param amount in yen, and above 0, but for an opening balance that is credit
 * @param month the bill month that a credit, waiver or write-off is for, if it is for one
 * @param taxExempt whether a charge or credit holds no consumption tax, as a penalty does not
 * @param soldOn for a credit, the day of the sale that it is given on; by default, the last day of its or the latest bill
 * @param reference tells two equal adjustments apart
 */
@Internal
public record Adjustment(
        String contractId,
        Kind kind,
        LocalDate on,
        long amount,
        String reason,
        @Nullable YearMonth month,
        boolean taxExempt,
        @Nullable LocalDate soldOn,
        @Nullable String reference) {
    public static final long MAX_YEN = 1_000_000_000;

    /** From this many yen, a taxed credit needs a 適格返還請求書. */
    public static final long RETURN_INVOICE_YEN = 10_000;

    /** In the order in which one day's are posted, so that a debt is there before it is let off. */
    public enum Kind implements Coded {
        OPENING_BALANCE(Posting.Kind.OPENING_BALANCE, 1),
        CHARGE(Posting.Kind.CHARGE, 1),
        CREDIT(Posting.Kind.CREDIT, -1),
        WAIVER(Posting.Kind.WAIVER, -1),
        WRITE_OFF(Posting.Kind.WRITE_OFF, -1);

        final Posting.Kind posted;
        final int sign;

        Kind(Posting.Kind posted, int sign) {
            this.posted = posted;
            this.sign = sign;
        }
    }

    /** An adjustment for no one month, taxed as its kind usually is, and with no reference. */
    public static Adjustment of(String contractId, Kind kind, LocalDate on, long amount, String reason) {
        return new Adjustment(contractId, kind, on, amount, reason, null, false, null, null);
    }

    /** What tells a repeat of it. */
    public String key() {
        return reference != null ? reference : kind.code() + "/" + on + "/" + amount;
    }

    /** Whether an entry under its key is this very adjustment. */
    public boolean isPostedAs(Posting.Entry entry) {
        return entry.equals(
                entry(soldOn == null ? entry.particulars().soldOn() : soldOn).withId(entry.id()));
    }

    Posting.Entry entry(@Nullable LocalDate sale) {
        return new Posting.Entry(
                0,
                kind.posted,
                month,
                on,
                kind.sign * amount,
                key(),
                null,
                Posting.Particulars.ofAdjustment(taxExempt, sale));
    }
}
