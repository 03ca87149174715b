package org.ryokin.domain.account;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/**
 * All that a person says of an account, given anew.
 *
 * @param name the latest name. Another than the account's corrects its spelling
 */
@Internal
public record AccountDetails(
        String name,
        Contact contact,
        InvoiceMode invoiceMode,
        @Nullable WayToPay wayToPay,
        @Nullable String payerCode) {

    public static AccountDetails of(Account account) {
        return new AccountDetails(
                account.names().latest(),
                account.contact(),
                account.invoiceMode(),
                account.wayToPay(),
                account.payerCode());
    }

    /** The account with these details, at the same revision. */
    public Account applyTo(Account old) {
        return new Account(
                old.id(),
                old.revision(),
                old.names().corrected(name),
                contact,
                invoiceMode,
                wayToPay,
                payerCode,
                old.erased());
    }
}
