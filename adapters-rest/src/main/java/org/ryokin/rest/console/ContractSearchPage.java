package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ryokin.application.contract.ContractFilter;
import org.ryokin.application.contract.FoundContract;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.contract.ContractStatus;

/** The search for contracts. */
final class ContractSearchPage {
    private static final List<String> FILTERS = List.of("q", "plan", "status", "since");

    private ContractSearchPage() {}

    static Part.Screen show(PageBuilder page) {
        Stream<Part.Cell> plans = page.platform.tariffs().current().catalog().planIds().stream()
                .map(plan -> page.cell(plan).noted(plan));
        Stream<Part.Cell> statuses = Arrays.stream(ContractStatus.values())
                .map(status -> page.cell(status.code()).noted(ContractText.status(page, status)));
        page.add(new Part.Form(
                PageBuilder.url("contracts"),
                false,
                List.of(
                        page.input("q", "contracts.query", "search", false),
                        choice(page, "plan", "column.plan", plans),
                        choice(page, "status", "column.status", statuses),
                        page.input("since", "contracts.changed-since", "date", false)),
                page.say("contracts.search")));
        page.attempt(() -> results(page));
        return page.screen(page.say("contracts.title"));
    }

    private static void results(PageBuilder page) {
        LocalDate today = page.platform.audit().today();
        Page<StoredContract> found = find(page);
        page.table(
                page.columns(
                        "column.contract",
                        "column.name",
                        "column.supply-point",
                        "column.plan",
                        "column.supply",
                        "column.status"),
                found.items().stream().map(StoredContract::contract).toList(),
                contract -> List.of(
                        page.contract(contract.id()),
                        page.cell(contract.customerName()),
                        page.cell(contract.supplyPoint()),
                        ContractPages.plan(page, contract.stageOn(today).terms(), ""),
                        page.cell(contract.start() + " – "
                                + Objects.toString(contract.supply().end(), "")),
                        page.cell(ContractText.status(page, ContractStatus.of(contract, today)))),
                given(page).isEmpty() ? message("contracts.empty") : message("contracts.no-match"));
        page.nextPageLink(
                found,
                next -> PageBuilder.url(
                        "contracts",
                        Stream.concat(
                                        given(page).stream().flatMap(field -> Stream.of(field, page.field(field))),
                                        Stream.of("after", next))
                                .toArray()));
    }

    private static Page<StoredContract> find(PageBuilder page) {
        ContractFilter filter = new ContractFilter(
                page.optional("q", ContractFilter.Words::new),
                null,
                page.optional("plan", plan -> plan),
                page.optional("status", code -> Coded.parse(ContractStatus.class, code)),
                page.optional(
                        "since",
                        day -> Dates.day(day)
                                .atStartOfDay()
                                .toInstant(Dates.JST)
                                .minus(1, ChronoUnit.MICROS)));
        Page<FoundContract> found =
                page.platform.contracts().find(filter, page.field("after"), PageBuilder.ROWS_PER_PAGE);
        // No index finds a part of an id or supply point, so that slow search is the last resort.
        if (found.items().isEmpty()
                && given(page).equals(List.of("q"))
                && page.field("q").matches("\\p{Graph}+")) {
            return page.platform.contracts().search(page.field("q"), page.field("after"), PageBuilder.ROWS_PER_PAGE);
        }
        return new Page<>(found.items().stream().map(FoundContract::stored).toList(), found.next());
    }

    private static List<String> given(PageBuilder page) {
        return FILTERS.stream().filter(field -> !page.field(field).isEmpty()).toList();
    }

    private static Part.Input choice(PageBuilder page, String field, String key, Stream<Part.Cell> choices) {
        Part.Cell any = page.cell("").noted(page.say("contracts.any"));
        return new Part.Input(
                field,
                page.say(key),
                "select",
                page.field(field),
                false,
                Stream.concat(Stream.of(any), choices).toList());
    }
}
