package org.ryokin.bootstrap.account;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.account.ContactForms;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.account.WayToPay;
import org.ryokin.domain.common.Coded;
import picocli.CommandLine.Option;

/** An account's details, but for its name. One that is left out stays as it was, and an empty one is removed. */
final class DetailFlags {
    @Option(names = "--kana", paramLabel = "TEXT", description = "The name's reading.")
    @Nullable
    String kana;

    @Option(names = "--postcode", paramLabel = "CODE", description = "Such as 100-0001.")
    @Nullable
    String postcode;

    @Option(names = "--address", paramLabel = "TEXT", description = "Where papers go.")
    @Nullable
    String address;

    @Option(names = "--email", paramLabel = "ADDRESS", description = "An email address.")
    @Nullable
    String email;

    @Option(names = "--phone", paramLabel = "NUMBER", description = "With its area code.")
    @Nullable
    String phone;

    @Option(names = "--invoice", paramLabel = "MODE", description = "separate or combined.")
    @Nullable
    String invoice;

    @Option(names = "--way-to-pay", paramLabel = "WAY", description = "debit, transfer, card or slip.")
    @Nullable
    String wayToPay;

    @Option(names = "--payer-code", paramLabel = "CODE", description = "By which a bank transfer names its sender.")
    @Nullable
    String payerCode;

    AccountDetails over(Account old) {
        Contact contact = old.contact();
        return new AccountDetails(
                old.names().latest(),
                new Contact(
                        read(kana, ContactForms::kana, contact.kana()),
                        read(postcode, ContactForms::postcode, contact.postcode()),
                        read(address, ContactForms::address, contact.address()),
                        read(email, ContactForms::email, contact.email()),
                        read(phone, ContactForms::phone, contact.phone())),
                invoice == null ? old.invoiceMode() : Coded.parse(InvoiceMode.class, invoice),
                read(wayToPay, text -> Coded.parse(WayToPay.class, text), old.wayToPay()),
                read(payerCode, ContactForms::payerCode, old.payerCode()));
    }

    private static <T> @Nullable T read(@Nullable String given, Function<String, T> reader, @Nullable T old) {
        return given == null ? old : given.isBlank() ? null : reader.apply(given);
    }
}
