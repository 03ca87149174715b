package org.ryokin.rest.console;

import io.micronaut.http.HttpResponse;

/** The search box that every page has. One match leads straight to its page. */
final class SearchPage {
    private SearchPage() {}

    static HttpResponse<?> answer(BrowserRequest browser, PageBuilder page) {
        return browser.goTo(PageBuilder.url("contracts", "q", page.field("find")));
    }
}
