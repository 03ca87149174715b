package org.ryokin.domain.receivables;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/** What a direct debit (口座振替) may ask the bank for. */
@Internal
public final class DebitPolicy {
    private static final int REPEAT = 0;
    private static final int FIRST_DEBIT = 1;
    private static final int CHANGED_ACCOUNT = 2;

    /**
     * One debit.
     *
     * @param newCode 新規コード: 1 for a first debit, 2 for a changed account, and otherwise 0
     */
    public record Debit(long yen, int newCode) {}

    private DebitPolicy() {}

    /**
     * A month is debited for what is left of its bill and of the interest claimed with it, and never twice at once.
     *
     * @param account that of the mandate in force; null where there is none
     * @param lastCollected the account from which the contract last paid; null where it never has
     * @param underWay whether the month is in a request whose result has not come
     */
    public static Optional<Debit> of(
            Ledger.Month month, @Nullable BankAccount account, @Nullable BankAccount lastCollected, boolean underWay) {
        if (account == null || underWay || month.toCollect() <= 0) {
            return Optional.empty();
        }
        int newCode = lastCollected == null ? FIRST_DEBIT : isSame(account, lastCollected) ? REPEAT : CHANGED_ACCOUNT;
        return Optional.of(new Debit(month.toCollect(), newCode));
    }

    /** A new spelling of the holder, or a renamed bank or branch, is no change of account. */
    private static boolean isSame(BankAccount one, BankAccount other) {
        return one.bank().equals(other.bank())
                && one.branch().equals(other.branch())
                && one.type() == other.type()
                && one.number().equals(other.number());
    }
}
