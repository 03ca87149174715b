package org.ryokin.rest.console;

import static java.util.stream.Collectors.joining;
import static org.ryokin.rest.console.ConsoleMessages.message;

import io.micronaut.http.HttpResponse;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.ryokin.application.account.FoundAccount;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.common.Text;

/** Finds customers, for the search box that every page has. One match leads straight to its page. */
final class SearchPage {
    private static final int CONTRACTS_SHOWN = 3;

    private SearchPage() {}

    static HttpResponse<?> answer(BrowserRequest browser, PageBuilder page) {
        List<FoundAccount> found =
                page.field("find").isEmpty() ? List.of() : find(page, 2).items();
        return found.size() == 1
                ? browser.goTo(Customer.address(found.get(0).account().id()))
                : browser.goTo(PageBuilder.url("customers", "find", page.field("find")));
    }

    static Part.Screen show(PageBuilder page) {
        String words = page.field("find");
        page.actions(
                page.action("new-customer").styled("main"),
                page.link(page.say("customers.by-contract"), PageBuilder.url("contracts", "q", words)));
        Page<FoundAccount> found = find(page, PageBuilder.ROWS_PER_PAGE);
        table(page, found.items(), message(words.isEmpty() ? "customers.empty" : "customers.no-match"));
        page.nextPageLink(found, next -> PageBuilder.url("customers", "find", words, "after", next));
        return page.screen(words.isEmpty() ? page.say("menu.customers") : page.say("customers.found", words));
    }

    static void table(PageBuilder page, List<FoundAccount> found, Text empty) {
        LocalDate today = page.platform.audit().today();
        page.table(
                page.columns("column.name", "customer.id", "customer.address", "customer.phone", "column.contract"),
                found,
                one -> {
                    Account account = one.account();
                    return List.of(
                            page.link(account.nameOn(today), Customer.address(account.id()))
                                    .noted(Objects.toString(account.contact().kana(), "")),
                            page.cell(account.id()),
                            page.cell(account.contact().address()),
                            page.cell(account.contact().phone()),
                            page.cell(one.contracts().stream()
                                            .limit(CONTRACTS_SHOWN)
                                            .collect(joining(", ")))
                                    .noted(
                                            one.contracts().size() > CONTRACTS_SHOWN
                                                    ? page.say(
                                                            "frame.more",
                                                            one.contracts().size() - CONTRACTS_SHOWN)
                                                    : ""));
                },
                empty);
    }

    private static Page<FoundAccount> find(PageBuilder page, int limit) {
        return page.platform.accounts().search(page.optional("find", words -> words), page.field("after"), limit);
    }
}
