package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ryokin.application.receivables.Balances;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.Coded;

/** The contracts that are overdue, in credit, or owe something that no paper has asked for. */
final class BalancePages {
    private BalancePages() {}

    static Part.Screen show(PageBuilder page) {
        Balances.Which which = Objects.requireNonNullElse(
                page.optional("which", code -> Coded.parse(Balances.Which.class, code)), Balances.Which.OVERDUE);
        page.add(new Part.Links(
                "actions",
                Stream.of(Balances.Which.OVERDUE, Balances.Which.CREDIT, Balances.Which.UNCLAIMED, Balances.Which.ALL)
                        .map(one ->
                                page.link(page.say(titleKey(one)), address(one)).styled(one == which ? "main" : ""))
                        .toList()));
        Page<Balances.Balance> found = page.platform
                .receivables()
                .balances()
                .list(which, page.platform.audit().today(), page.field("after"), PageBuilder.ROWS_PER_PAGE);
        table(page, found.items());
        page.nextPageLink(found, next -> PageBuilder.url("balances", "which", which.code(), "after", next));
        return page.screen(page.say(titleKey(which)));
    }

    static void table(PageBuilder page, List<Balances.Balance> balances) {
        page.table(
                page.columns(
                        "column.name",
                        "column.contract",
                        "column.balance",
                        "column.overdue",
                        "column.overdue-since",
                        "column.untitled"),
                balances,
                one -> List.of(
                        page.link(one.name(), Customer.address(one.accountId())),
                        page.contract(one.contractId()),
                        page.number(one.balance()),
                        page.numberOrBlank(one.overdue() == 0 ? null : one.overdue()),
                        page.cell(one.overdueSince()),
                        page.action(
                                one.balance() < 0
                                        ? "refund"
                                        : one.overdue() == 0 && one.unclaimed() > 0 ? "invoice-charges" : "pay",
                                "contract",
                                one.contractId())),
                message("balances.empty"));
    }

    static String address(Balances.Which which) {
        return PageBuilder.url("balances", "which", which.code());
    }

    static String titleKey(Balances.Which which) {
        return switch (which) {
            case ALL -> "balances.all";
            case CREDIT -> "balances.credit";
            case OVERDUE -> "balances.overdue";
            case UNCLAIMED -> "balances.unclaimed";
        };
    }
}
