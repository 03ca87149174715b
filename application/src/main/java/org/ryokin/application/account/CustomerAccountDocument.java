package org.ryokin.application.account;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.RefusalDocument;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.account.ContactForms;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.account.WayToPay;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;

/** An account as the API's JSON. {@link AccountCodec} has its stored form. */
@Internal
public final class CustomerAccountDocument {
    private CustomerAccountDocument() {}

    public static Tree of(Account account) {
        List<Tree> names =
                new ArrayList<>(List.of(Tree.of("name", account.names().first())));
        account.names()
                .changes()
                .forEach((from, name) -> names.add(Tree.of("name", name).and("from", from)));
        Contact contact = account.contact();
        return Tree.of("id", account.id())
                .and("name", account.names().latest())
                .and("kana", contact.kana())
                .and("postcode", contact.postcode())
                .and("address", contact.address())
                .and("email", contact.email())
                .and("phone", contact.phone())
                .and("invoice", account.invoiceMode())
                .and("wayToPay", account.wayToPay())
                .and("payerCode", account.payerCode())
                .and("names", names)
                .and("erased", account.erased() ? true : null)
                .and("revision", account.revision());
    }

    public static Tree of(FoundAccount found) {
        return of(found.account()).and("contractIds", found.contracts());
    }

    public static Tree of(AccountRevision revision) {
        return Tree.of("revision", revision.account().revision())
                .and("at", revision.at())
                .and("actor", revision.author().actor())
                .and("reason", revision.author().reason())
                .and("account", of(revision.account()));
    }

    public static Tree of(AccountErasure.Preview preview, Language language) {
        ErasureStore.Copies copies = preview.copies();
        return Tree.of("accountId", preview.account().id())
                .and("erased", preview.account().erased() && preview.obstacles().isEmpty())
                .and("erasable", preview.obstacles().isEmpty())
                .and("obstacles", RefusalDocument.of(preview.obstacles(), language))
                .and("contractIds", preview.contracts())
                .and("formerAccountIds", preview.formerAccounts())
                .and("contacts", copies.contacts())
                .and("siteAddresses", copies.siteAddresses())
                .and("mandates", copies.mandates())
                .and("debits", copies.debits())
                .and("jobs", copies.jobs());
    }

    /** Reads an account's details, of which only the name is required. Empty text counts as left out. */
    public static AccountDetails read(Node node) {
        Field<String> name = name(node);
        Supplier<@Nullable String> kana = text(node, "kana", ContactForms::kana);
        Supplier<@Nullable String> postcode = text(node, "postcode", ContactForms::postcode);
        Supplier<@Nullable String> address = text(node, "address", ContactForms::address);
        Supplier<@Nullable String> email = text(node, "email", ContactForms::email);
        Supplier<@Nullable String> phone = text(node, "phone", ContactForms::phone);
        Field<InvoiceMode> invoice = node.optional("invoice", Node.oneOf(InvoiceMode.class));
        Field<WayToPay> wayToPay = node.optional("wayToPay", Node.oneOf(WayToPay.class));
        Supplier<@Nullable String> payerCode = text(node, "payerCode", ContactForms::payerCode);
        return new AccountDetails(
                name.get(),
                new Contact(kana.get(), postcode.get(), address.get(), email.get(), phone.get()),
                invoice.orElse(InvoiceMode.SEPARATE),
                wayToPay.orNull(),
                payerCode.get());
    }

    public static Field<String> name(Node node) {
        return node.required("name", value -> ContractDocument.name(value.text()));
    }

    public static Supplier<@Nullable String> text(Node node, String key, UnaryOperator<String> reader) {
        Field<String> field = node.optional(key, value -> value.text().isBlank() ? "" : reader.apply(value.text()));
        return () -> field.orElse("").isEmpty() ? null : field.get();
    }
}
