package org.ryokin.domain.account;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/**
 * Who pays for some contracts, where their papers go, and how they pay.
 *
 * @param revision 0 for a contract's own account that nobody has changed, which is not stored
 * @param wayToPay null where none has been chosen
 * @param payerCode the code by which a bank transfer names its sender (振込依頼人コード)
 * @param erased whether this is the revision that erased the contact details of those before it
 */
@Internal
public record Account(
        String id,
        int revision,
        Names names,
        Contact contact,
        InvoiceMode invoiceMode,
        @Nullable WayToPay wayToPay,
        @Nullable String payerCode,
        boolean erased) {

    /** An account of which only the name is known. */
    public static Account named(String id, String name) {
        return new Account(id, 0, Names.of(name), Contact.NONE, InvoiceMode.SEPARATE, null, null, false);
    }

    public String nameOn(LocalDate day) {
        return names.on(day);
    }

    public boolean isCombined() {
        return invoiceMode == InvoiceMode.COMBINED;
    }

    /** How one of its contracts is paid. Where no way has been chosen, that is by debit if there is a mandate. */
    public WayToPay paysBy(boolean hasMandate) {
        return wayToPay != null ? wayToPay : hasMandate ? WayToPay.DEBIT : WayToPay.TRANSFER;
    }

    public Account with(Names other) {
        return new Account(id, revision, other, contact, invoiceMode, wayToPay, payerCode, erased);
    }

    public Account with(Contact other) {
        return new Account(id, revision, names, other, invoiceMode, wayToPay, payerCode, erased);
    }

    /** The same details, as the next revision. */
    public Account next() {
        return new Account(id, revision + 1, names, contact, invoiceMode, wayToPay, payerCode, false);
    }

    /** The next revision, which has no contact details. */
    public Account nextErased() {
        return new Account(id, revision + 1, names, Contact.NONE, invoiceMode, wayToPay, payerCode, true);
    }

    /** With a change of name from a day. The old kana reads another name, so it goes unless a later change is held. */
    public Account renamedFrom(LocalDate day, String name, @Nullable String kana) {
        Names changed = names.changedFrom(day, name);
        String reading = kana != null && changed.latest().equals(name)
                ? kana
                : changed.latest().equals(names.latest()) ? contact.kana() : null;
        return with(changed)
                .with(new Contact(reading, contact.postcode(), contact.address(), contact.email(), contact.phone()));
    }
}
