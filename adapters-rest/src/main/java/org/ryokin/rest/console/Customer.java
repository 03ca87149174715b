package org.ryokin.rest.console;

import java.util.List;
import org.ryokin.application.Platform;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.common.Text;

/** An account with its contracts, as the console's pages and forms find it. */
record Customer(Account account, List<String> contracts, String name) {

    static Customer of(Platform platform, String id) {
        Account account = platform.accounts().get(id);
        return new Customer(
                account,
                platform.accounts().contractsOf(id),
                account.nameOn(platform.audit().today()));
    }

    static Customer ofContract(Platform platform, String contract) {
        return of(
                platform,
                platform.accounts()
                        .placement(platform.contracts().get(contract).contract().id())
                        .accountId());
    }

    /** The customer that a form's address names, directly or by a contract. Leaving the form leads to their page. */
    static Customer of(Form form) {
        Customer customer = form.page.has("customer")
                ? of(form.platform, form.page.field("customer"))
                : ofContract(form.platform, form.page.field("contract"));
        form.about(customer.link(form.page));
        return customer;
    }

    String id() {
        return account.id();
    }

    Part.Cell link(PageBuilder page) {
        return page.link(page.say("customer.subject", name, id()), address(id()));
    }

    static String address(String id) {
        return PageBuilder.url("customer", "id", id);
    }

    /** Asks which of the contracts is meant, starting from the one that the address names or the only one. */
    Question whichContract(Form form, String field, String key) {
        return form.field(field, key)
                .choices(contracts, id -> id, Text::of)
                .initially(contracts.size() == 1 ? contracts.get(0) : form.page.field("contract"));
    }
}
