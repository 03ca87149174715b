package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.ryokin.application.account.ErasureStore;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.account.ContactForms;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.account.WayToPay;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Text;

/** The forms about who a customer is: their details, their name, and the erasing of both contact and bank details. */
final class AccountForms {
    private AccountForms() {}

    static Procedure.Work edit(Form form) {
        Account account = opened(form);
        form.editsRecord();
        Function<String, AccountDetails> details = details(form, account);
        form.section("form.record");
        Supplier<Author> author = form.reason();
        return changed(
                form,
                account,
                () -> form.platform
                        .accounts()
                        .changes()
                        .correct(
                                account.id(),
                                seen(account),
                                details.apply(account.names().latest()),
                                author.get()));
    }

    static Procedure.Work changeName(Form form) {
        Account account = opened(form);
        form.page.notice("lead", message("customer.change-name-lead"));
        Answer<String> name = form.field("name", "customer.new-name").required(ContractDocument::name);
        Answer<String> kana = form.field("kana", "customer.kana").optional(ContactForms::kana);
        Answer<LocalDate> from = form.day("from", "change.from")
                .initially(form.platform.audit().today())
                .required(Typing::day);
        Supplier<Author> author = form.reason();
        return changed(
                form,
                account,
                () -> form.platform
                        .accounts()
                        .changes()
                        .changeName(account.id(), seen(account), from.get(), name.get(), kana.orNull(), author.get()));
    }

    static Procedure.Work correctName(Form form) {
        Account account = opened(form);
        form.page.notice("lead", message("customer.correct-name-lead"));
        NavigableMap<LocalDate, String> changes = account.names().changes();
        Answer<LocalDate> day = changes.isEmpty()
                ? new Answer<>(null)
                : form.field("which", "customer.which-name")
                        .choice(
                                changes.firstKey().minusDays(1),
                                Text.of(account.names().first()))
                        .choices(
                                changes.keySet(),
                                from -> from,
                                from -> message("customer.name-since", account.nameOn(from), from))
                        .initially(changes.lastKey())
                        .required(LocalDate::parse);
        Answer<String> name = form.field("name", "customer.right-name")
                .initially(account.names().latest())
                .required(ContractDocument::name);
        Supplier<Author> author = form.reason();
        return changed(
                form,
                account,
                () -> form.platform
                        .accounts()
                        .changes()
                        .correctName(account.id(), seen(account), day.orNull(), name.get(), author.get()));
    }

    static Procedure.Work erase(Form form) {
        Customer customer = Customer.of(form);
        form.page.notice("lead", message("erase.lead"));
        if (!form.isPosted()) {
            form.platform
                    .accounts()
                    .erasure()
                    .preview(customer.id())
                    .obstacles()
                    .forEach(why -> form.page.notice("warning", why.message()));
        }
        Supplier<Author> author = form.reason();
        return effects -> {
            ErasureStore.Copies copies = form.platform
                    .accounts()
                    .erasure()
                    .erase(customer.id(), author.get())
                    .copies();
            effects.notice("error", message("erase.for-good"));
            effects.notice(
                    "effect",
                    message(
                            "erase.effect",
                            copies.contacts(),
                            copies.siteAddresses(),
                            copies.mandates(),
                            copies.debits()));
            if (copies.jobs() > 0) {
                effects.notice("effect", message("erase.jobs", copies.jobs()));
            }
            effects.notice("lead", message("erase.kept"));
            return form.subject().href();
        };
    }

    /** Puts a contract in another account, or gives it a site. */
    static Procedure.Work place(Form form) {
        ContractForm about = new ContractForm(form);
        form.editsRecord();
        String id = about.contract.id();
        Placement old = form.platform.accounts().placement(id);
        Answer<String> account = form.field("accountId", "customer.id")
                .hint("place.hint")
                .initially(old.accountId())
                .required(Labels::id);
        Answer<String> site = form.ask("siteAddress", message("place.site"), "long")
                .initially(old.siteAddress())
                .optional(ContactForms::address);
        Supplier<Author> author = form.reason();
        Function<PageBuilder, Map<String, String>> rows = page -> page.rows(
                "place.customer",
                        Customer.ofContract(page.platform, id).link(page).text(),
                "place.site", page.platform.accounts().placement(id).siteAddress());
        return effects -> {
            Map<String, String> before = rows.apply(effects);
            Contracts.Saved saved = form.platform
                    .contracts()
                    .place(
                            id,
                            revision -> revision == about.revision,
                            new PlacementOrder(account.get(), site.orElse("")),
                            author.get());
            if (saved.stored().revision() == about.revision) {
                throw ConsoleMessages.refusal(ErrorCode.INVALID_REQUEST, "form.no-change");
            }
            Overrides.show(effects, saved.warnings());
            effects.changes(before, rows.apply(effects));
            if (!account.get().equals(old.accountId())) {
                effects.notice(
                        "warning",
                        message(
                                "place.ledger-follows",
                                PageBuilder.yen(
                                        form.platform.receivables().ledger(id).balance())));
            }
            return form.subject().href();
        };
    }

    /** Asks for all of an account's details but its name. */
    static Function<String, AccountDetails> details(Form form, Account old) {
        Contact now = old.contact();
        Answer<String> kana =
                form.field("kana", "customer.kana").initially(now.kana()).optional(ContactForms::kana);
        Answer<String> phone =
                form.field("phone", "customer.phone").initially(now.phone()).optional(ContactForms::phone);
        Answer<String> email =
                form.field("email", "customer.email").initially(now.email()).optional(ContactForms::email);
        Answer<String> postcode = form.field("postcode", "customer.postcode")
                .startsRow()
                .initially(now.postcode())
                .optional(ContactForms::postcode);
        Answer<String> address = form.ask("address", message("customer.address"), "wide")
                .initially(now.address())
                .optional(ContactForms::address);
        form.section("customer.paying");
        Answer<InvoiceMode> mode = form.field("invoice", "customer.invoice-mode")
                .initially(old.invoiceMode())
                .oneOf(InvoiceMode.class, AccountForms::name);
        Answer<WayToPay> way = form.field("wayToPay", "customer.way-to-pay")
                .hint("customer.way-usual")
                .choices(List.of(WayToPay.values()), one -> one, AccountForms::name)
                .initially(old.wayToPay())
                .optional(code -> Coded.parse(WayToPay.class, code));
        Answer<String> payerCode = form.field("payerCode", "customer.payer-code")
                .initially(old.payerCode())
                .optional(ContactForms::payerCode);
        return name -> new AccountDetails(
                name,
                new Contact(kana.orNull(), postcode.orNull(), address.orNull(), email.orNull(), phone.orNull()),
                mode.get(),
                way.orNull(),
                payerCode.orNull());
    }

    static Map<String, String> rows(PageBuilder page, Account account) {
        Map<String, String> rows = page.rows("column.name", account.names().first());
        account.names().changes().forEach((from, name) -> rows.put(page.say("customer.name-from", from), name));
        Contact contact = account.contact();
        rows.putAll(page.rows(
                "customer.kana", contact.kana(),
                "customer.postcode", contact.postcode(),
                "customer.address", contact.address(),
                "customer.phone", contact.phone(),
                "customer.email", contact.email(),
                "customer.invoice-mode", name(account.invoiceMode()),
                "customer.way-to-pay",
                        account.wayToPay() == null ? message("customer.way-not-chosen") : name(account.wayToPay()),
                "customer.payer-code", account.payerCode()));
        return rows;
    }

    static Text name(WayToPay way) {
        return message(
                switch (way) {
                    case DEBIT -> "customer.by-debit";
                    case TRANSFER -> "customer.by-transfer";
                    case CARD -> "customer.by-card";
                    case SLIP -> "customer.by-slip";
                });
    }

    private static Text name(InvoiceMode mode) {
        return message(mode == InvoiceMode.COMBINED ? "customer.combined" : "customer.separate");
    }

    private static Account opened(Form form) {
        Account account = Customer.of(form).account();
        form.revision(
                "revision",
                account.revision(),
                () -> form.platform.accounts().history(account.id()).stream()
                        .reduce((earlier, later) -> later)
                        .map(last -> message(
                                "form.last-change",
                                last.author().actor(),
                                form.page.cell(last.at()).text(),
                                last.author().reason()))
                        .orElse(Text.of("—")));
        return account;
    }

    private static IntPredicate seen(Account account) {
        return revision -> revision == account.revision();
    }

    private static Procedure.Work changed(Form form, Account before, Supplier<Account> change) {
        return effects -> {
            Account after = change.get();
            if (after.revision() == before.revision()) {
                throw ConsoleMessages.refusal(ErrorCode.INVALID_REQUEST, "form.no-change");
            }
            effects.changes(rows(effects, before), rows(effects, after));
            effects.notice("lead", message("customer.invoices-stay"));
            return form.subject().href();
        };
    }
}
