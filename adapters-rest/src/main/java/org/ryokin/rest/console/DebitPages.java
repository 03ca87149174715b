package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.ryokin.application.access.Role;
import org.ryokin.application.debit.Debit;
import org.ryokin.application.debit.DebitHistory;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.debit.Debits;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.debit.Omission;
import org.ryokin.rest.http.Call;

/** Debit requests, their items, and the debits that have failed. */
final class DebitPages {
    private static final int READ_AT_ONCE = 1000;

    private DebitPages() {}

    static Part.Screen list(PageBuilder page) {
        page.actions(
                page.action("request-debits").styled("main"),
                page.hasRole(Role.BACK_OFFICE) ? ImportPages.link(page, FileTask.Kind.DEBIT_RESULTS) : page.cell(""),
                page.link(page.say("debits.failed"), PageBuilder.url("failed-debits")));
        long before = page.field("after").isEmpty() ? Long.MAX_VALUE : Page.number(page.field("after"));
        List<DebitRequest> all = new ArrayList<>();
        Page.forEach(after -> page.platform.debits().list(after, READ_AT_ONCE), all::add);
        Page<DebitRequest> found = Page.of(
                PageBuilder.ROWS_PER_PAGE,
                most -> all.stream()
                        .filter(one -> one.id() < before)
                        .sorted(Comparator.comparing(DebitRequest::id).reversed())
                        .limit(most)
                        .toList(),
                DebitRequest::id);
        page.table(
                page.columns(
                        "debits.request",
                        "debits.day",
                        "column.month",
                        "column.count",
                        "column.amount",
                        "column.status"),
                found.items(),
                one -> List.of(
                        request(page, one.id()),
                        page.cell(one.debitDate()),
                        page.cell(one.month()).noted(one.arrears() ? page.say("debits.with-arrears") : ""),
                        page.number(one.items()),
                        page.number(one.amount()),
                        page.cell(status(one))),
                message("debits.empty"));
        page.nextPageLink(found, next -> PageBuilder.url("debits", "after", next));
        return page.screen(page.say("menu.debits"));
    }

    static Part.Screen request(PageBuilder page) {
        Debits debits = page.platform.debits();
        DebitRequest request = debits.get(Call.number(page.field("id")));
        long id = request.id();
        boolean open = request.status() == DebitRequest.Status.OPEN;
        page.add(new Part.Tiles(List.of(
                page.tile("debits.day", request.debitDate()),
                page.tile("column.month", request.month()),
                page.tile("column.count", request.items()),
                page.tile("money.amount", request.amount()),
                page.tile("column.status", status(request)))));
        if (open && page.hasRole(Role.BACK_OFFICE)) {
            page.actions(
                    (request.fetched()
                                    ? page.link(page.say("debits.download"), PageBuilder.url("debit-file", "id", id))
                                    : page.action("fix-debit-file", "request", id))
                            .styled("main"),
                    request.fetched() ? ImportPages.link(page, FileTask.Kind.DEBIT_RESULTS) : page.cell(""),
                    page.action("cancel-debits", "request", id));
        }
        if (open) {
            omissions(
                    page,
                    id,
                    "warnings",
                    request.fetched() ? "debits.warnings" : "debits.to-drop",
                    after -> debits.warnings(id, after, PageBuilder.ROWS_PER_PAGE));
        }
        omissions(
                page, id, "left-out", "debits.left-out", after -> debits.leftOut(id, after, PageBuilder.ROWS_PER_PAGE));
        boolean failedOnly = page.has("failed");
        page.heading(failedOnly ? "debits.only-failed" : "debits.items");
        if (request.status() == DebitRequest.Status.SETTLED) {
            page.links(
                    failedOnly
                            ? page.link(page.say("home.all"), request(page, id).href())
                            : page.link(
                                    page.say("debits.only-failed"), PageBuilder.url("debit", "id", id, "failed", 1)));
        }
        Page<Debit> found = debits.debitsOf(id, failedOnly, page.field("after"), PageBuilder.ROWS_PER_PAGE);
        table(page, found.items());
        page.nextPageLink(
                found, next -> PageBuilder.url("debit", "id", id, "after", next) + (failedOnly ? "&failed=1" : ""));
        return page.screen(page.say("debits.title", id));
    }

    static Part.Screen failed(PageBuilder page) {
        Page<DebitHistory.Failure> found =
                page.platform.debits().history().unpaidFailures(page.field("after"), PageBuilder.ROWS_PER_PAGE);
        page.notice("lead", message("debits.failed-lead"));
        page.actions(page.action("request-debits", "arrears", true));
        failures(page, found.items());
        page.nextPageLink(found, next -> PageBuilder.url("failed-debits", "after", next));
        return page.screen(page.say("debits.failed"));
    }

    static void failures(PageBuilder page, List<DebitHistory.Failure> failures) {
        Function<String, Part.Cell> customers = page.customersOf(
                failures.stream().map(one -> one.debit().contractId()).toList());
        page.table(
                page.columns(
                        "column.name",
                        "column.contract",
                        "debits.day",
                        "column.why",
                        "column.unpaid",
                        "column.untitled"),
                failures,
                one -> {
                    Debit debit = one.debit();
                    return List.of(
                            customers.apply(debit.contractId()),
                            page.contract(debit.contractId()),
                            page.link(
                                    debit.day(), request(page, debit.request()).href()),
                            result(page, debit)
                                    .noted(
                                            one.retry() == null
                                                    ? ""
                                                    : page.say(
                                                            "debits.retry",
                                                            one.retry().day())),
                            page.number(one.unpaid()),
                            page.action(
                                    page.platform.mandates().isVoid(debit.contractId()) ? "set-mandate" : "pay",
                                    "contract",
                                    debit.contractId()));
                },
                message("debits.no-failures"));
    }

    /** The mandates of some of a customer's contracts, and their latest debits. */
    static void ofCustomer(PageBuilder page, Customer customer, List<String> contracts, int latest) {
        page.table(
                page.columns("column.contract", "bank.title", "column.status", "column.untitled"),
                contracts.stream()
                        .flatMap(id -> page.platform.mandates().find(id).stream())
                        .toList(),
                mandate -> List.of(
                        page.cell(mandate.contractId()),
                        BankQuestions.cell(page, mandate.account()),
                        page.platform.mandates().isVoid(mandate.contractId())
                                ? page.cell(message("mandate.void")).styled("removed")
                                : page.cell(message("mandate.in-force")),
                        page.action("end-mandate", "contract", mandate.contractId())),
                message("mandate.none"));
        page.actions(page.action("set-mandate", "customer", customer.id()));
        List<Debit> debits = contracts.stream()
                .flatMap(id -> page.platform.debits().history().of(id, "", latest).items().stream())
                .sorted(Comparator.comparing(Debit::request).reversed())
                .limit(latest)
                .toList();
        if (!debits.isEmpty()) {
            table(page, debits);
        }
    }

    static void omissions(PageBuilder page, List<Omission> omissions) {
        Function<String, Part.Cell> customers =
                page.customersOf(omissions.stream().map(Omission::contractId).toList());
        page.table(
                page.columns("column.name", "column.contract", "column.amount", "column.why"),
                omissions,
                one -> List.of(
                        customers.apply(one.contractId()),
                        page.contract(one.contractId()),
                        page.number(one.yen()),
                        page.cell(one.reason().text())),
                Text.of(""));
    }

    static Part.Cell request(PageBuilder page, long id) {
        return page.link(page.say("debits.title", id), PageBuilder.url("debit", "id", id));
    }

    /** A list that pages by itself, under its own parameter. */
    private static void omissions(
            PageBuilder page, long id, String parameter, String key, Function<String, Page<Omission>> pages) {
        Page<Omission> found = pages.apply(page.field(parameter));
        if (!found.items().isEmpty()) {
            page.heading(key);
            omissions(page, found.items());
            page.nextPageLink(found, next -> PageBuilder.url("debit", "id", id, parameter, next));
        }
    }

    private static void table(PageBuilder page, List<Debit> debits) {
        Function<String, Part.Cell> customers =
                page.customersOf(debits.stream().map(Debit::contractId).toList());
        page.table(
                page.columns(
                        "debits.day",
                        "column.name",
                        "column.contract",
                        "bank.title",
                        "column.amount",
                        "column.outcome",
                        "column.untitled"),
                debits,
                debit -> List.of(
                        page.link(debit.day(), request(page, debit.request()).href()),
                        customers.apply(debit.contractId()),
                        page.contract(debit.contractId()),
                        BankQuestions.cell(page, debit.item().mandate().account()),
                        page.number(debit.yen()),
                        result(page, debit),
                        debit.item().result() == null && !debit.withdrawn()
                                ? page.action(
                                        "withdraw-debit", "request", debit.request(), "contract", debit.contractId())
                                : page.cell("")),
                message("debits.no-items"));
    }

    private static Part.Cell result(PageBuilder page, Debit debit) {
        DebitRequest.Result result = debit.item().result();
        if (result == null) {
            if (debit.withdrawn()) {
                return page.cell(message("debits.withdrawn"));
            }
            return page.cell(message(
                    DebitsUnderWay.willBeDropped(page.platform, debit) ? "debits.will-drop" : "debits.under-way"));
        }
        return page.cell(result.text()).styled(result == DebitRequest.Result.COLLECTED ? "added" : "removed");
    }

    private static Text status(DebitRequest request) {
        return message(
                switch (request.status()) {
                    case OPEN -> request.fetched() ? "debits.status.fetched" : "debits.status.open";
                    case SETTLED -> "debits.status.settled";
                    case CANCELLED -> "debits.status.cancelled";
                });
    }
}
