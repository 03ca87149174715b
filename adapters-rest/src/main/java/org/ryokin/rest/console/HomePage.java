package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;
import static org.ryokin.rest.console.Roles.STAFF;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.ryokin.application.billing.PendingCause;
import org.ryokin.application.receivables.Balances;
import org.ryokin.application.storage.Page;

/** What needs doing. Each list shows its first few rows, and counts only so far. */
final class HomePage {
    private static final int FIRST_ROWS = 5;
    private static final int COUNTED = 100;
    private static final int LEDGERS_READ = 1000;

    private final PageBuilder page;
    private final PageBuilder lists;
    private final List<Part.Cell> tiles = new ArrayList<>();

    private HomePage(PageBuilder page) {
        this.page = page;
        this.lists = page.another();
    }

    static Part.Screen show(PageBuilder page) {
        if (Roles.admit(STAFF, page.caller)) {
            page.actions(
                    page.action("new-customer").styled("main"),
                    page.action("start"),
                    page.link(page.say("price-check.title"), PageBuilder.url("price-check")));
            new HomePage(page).fill();
        } else {
            page.notice("lead", message("home.for-migration"));
            page.links(page.link(page.say("menu.files"), PageBuilder.url("files")));
        }
        return page.screen(page.say("home.title"));
    }

    private void fill() {
        if (page.platform.statements().issuer().isEmpty()) {
            lists.notice("warning", message("home.no-issuer"));
            lists.actions(lists.action("set-issuer"));
        }
        List<PendingCause> causes = PendingPages.causes(page);
        pending(
                "home.pending",
                causes.stream()
                        .filter(cause -> !PendingPages.isForPrices(cause))
                        .toList());
        List<PendingCause> forPrices =
                causes.stream().filter(PendingPages::isForPrices).toList();
        pending("home.prices", forPrices);
        lists.actions(forPrices.stream()
                .map(PendingCause::month)
                .distinct()
                .limit(FIRST_ROWS)
                .map(month -> PriceCheckPage.link(page, month))
                .toArray(Part.Cell[]::new));
        list(
                "home.holds",
                PageBuilder.url("holds"),
                page.platform.runs().oneContract().holds("", COUNTED),
                PendingPages::holds);
        list(
                "home.waiting",
                PageBuilder.url("waiting-invoices"),
                page.platform.invoices().waiting(null, "", COUNTED),
                WaitingInvoicesPage::table);
        list(
                "debits.failed",
                PageBuilder.url("failed-debits"),
                page.platform.debits().history().unpaidFailures("", COUNTED),
                DebitPages::failures);
        for (Balances.Which which : List.of(Balances.Which.OVERDUE, Balances.Which.CREDIT)) {
            list(
                    BalancePages.titleKey(which),
                    BalancePages.address(which),
                    page.platform
                            .receivables()
                            .balances()
                            .glance(which, page.platform.audit().today(), COUNTED, LEDGERS_READ),
                    BalancePages::table);
        }
        page.add(new Part.Tiles(tiles));
        if (lists.parts().isEmpty()) {
            page.notice("good", message("home.nothing"));
        }
        lists.parts().forEach(page::add);
    }

    private void pending(String key, List<PendingCause> causes) {
        long count = causes.stream().mapToLong(PendingCause::count).sum();
        tile(key, PageBuilder.url("runs"), PageBuilder.count(count, PendingPages.COUNTED), count > 0);
        if (count > 0) {
            lists.heading(key);
            PendingPages.summary(lists, causes);
        }
    }

    private <T> void list(String key, String address, Page<T> found, BiConsumer<PageBuilder, List<T>> table) {
        List<T> items = found.items();
        tile(key, address, items.size() + (found.next() == null ? "" : "+"), !items.isEmpty());
        if (!items.isEmpty() || found.next() != null) {
            lists.heading(key);
            if (items.isEmpty()) {
                lists.notice("empty", message("home.not-all-read"));
            } else {
                table.accept(lists, items.stream().limit(FIRST_ROWS).toList());
            }
            if (items.size() > FIRST_ROWS || found.next() != null) {
                lists.links(lists.link(lists.say("home.all"), address));
            }
        }
    }

    private void tile(String key, String address, String count, boolean any) {
        tiles.add(new Part.Cell(count, address, any ? "attention" : "", page.say(key)));
    }
}
