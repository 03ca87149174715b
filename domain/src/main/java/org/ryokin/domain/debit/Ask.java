package org.ryokin.domain.debit;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/**
 * The debts that one debit asks for.
 *
 * @param shares oldest month first, and last the debts of no month
 * @param bills those whose charges it asks for
 * @param othersDueBy the last due date of its debts of no month, which tells them from later ones
 * @param lastBill the contract's last bill when it was worked out, which tells what has been corrected since
 */
@Internal
public record Ask(
        List<Share> shares, List<Long> bills, @Nullable LocalDate othersDueBy, long lastBill) {
    public static final Ask NOTHING = new Ask(List.of(), List.of(), null, 0);

    /**
     * What becomes one payment once it is collected.
     *
     * @param month the month whose bills ask for it; null for opening balances and invoices of their own
     */
    public record Share(@Nullable YearMonth month, long yen) {}

    public long yen() {
        return shares.stream().mapToLong(Share::yen).sum();
    }

    public boolean isEmpty() {
        return shares.isEmpty();
    }

    public long yenFor(@Nullable YearMonth month) {
        return shares.stream()
                .filter(share -> Objects.equals(share.month, month))
                .mapToLong(Share::yen)
                .sum();
    }

    public boolean has(@Nullable YearMonth month) {
        return yenFor(month) > 0;
    }

    public boolean overlaps(Ask other) {
        return shares.stream().anyMatch(share -> other.has(share.month));
    }
}
