package org.ryokin.rest.console;

import static java.util.stream.Collectors.joining;
import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ryokin.application.access.Role;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.receivables.LedgerDocument;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.receivables.Ledger;

/** Finding a contract, and its life. */
final class ContractPages {
    private ContractPages() {}

    static Part.Screen search(Visit v) {
        v.add(new Part.Form(
                Visit.url("contracts"),
                false,
                List.of(v.input("q", "contracts.query", "search", false)),
                v.say("contracts.search")));
        Page<StoredContract> page = v.platform.contracts().search(v.get("q"), v.get("after"), Visit.ROWS);
        v.table(
                v.head("column.contract", "column.name", "column.supply-point", "column.plan", "column.supply"),
                page.items().stream().map(StoredContract::contract).toList(),
                contract -> {
                    Terms terms =
                            contract.stages().get(contract.stages().size() - 1).terms();
                    return List.of(
                            v.contract(contract.id()),
                            v.cell(contract.customerName()),
                            v.cell(contract.supplyPoint()),
                            plan(v, terms, ""),
                            v.cell(contract.start() + " – "
                                    + Objects.toString(contract.supply().end(), "")));
                },
                v.get("q").isEmpty() ? message("contracts.empty") : message("contracts.no-match"));
        v.more(page, next -> Visit.url("contracts", "q", v.get("q"), "after", next));
        return v.screen(v.say("contracts.title"));
    }

    static Part.Screen contract(Visit v) {
        Contract contract = v.platform.contracts().get(v.get("id")).contract();
        v.add(new Part.Tiles(List.of(
                v.tile("contract.supply-point", contract.supplyPoint()),
                v.tile("contract.supply-starts", contract.start()),
                v.tile(
                        "contract.supply-ends",
                        Objects.toString(contract.supply().end(), "—")))));
        v.heading("contract.terms");
        v.add(new Part.Links(
                "timeline",
                contract.stages().stream()
                        .map(stage -> v.link(
                                        stage.from(),
                                        plan(v, stage.terms(), stage.from().toString())
                                                .href())
                                .noted(Stream.of(
                                                Stream.of(stage.terms().plan()),
                                                Stream.ofNullable(stage.terms().capacity()),
                                                stage.terms().equipment().stream()
                                                        .map(item -> item.kind()
                                                                .text()
                                                                .in(v.language)),
                                                stage.terms().options().stream())
                                        .flatMap(some -> some)
                                        .map(Object::toString)
                                        .collect(joining(", "))))
                        .toList()));
        Ledger ledger = v.platform.receivables().ledger(contract.id());
        v.heading("contract.bills");
        List<Ledger.Month> months = ledger.months().stream()
                .sorted(Comparator.comparing(
                                (Ledger.Month month) -> month.bill().month())
                        .reversed())
                .toList();
        v.table(
                v.head("column.month", "column.bill", "column.kwh", "column.bill-total", "column.due"),
                months,
                month -> List.of(
                        v.link(
                                month.bill().month(),
                                v.bill(month.bill().number()).href()),
                        v.cell(month.bill().number())
                                .noted(month.bill().revision() > 1 ? v.say("contract.bill-corrected") : ""),
                        v.number(month.bill().amounts().kwh()),
                        v.number(month.bill().amounts().total()),
                        v.cell(month.first().bill().dueDate())),
                message("contract.no-bills"));
        if (v.is(Role.BACK_OFFICE) || v.is(Role.AUDITOR)) {
            v.add(new Part.Heading(v.say("contract.ledger", Figures.yen(Money.of(ledger.balance())))));
            v.table(
                    v.head("column.day", "column.kind", "column.month", "column.amount"),
                    ledger.postings(),
                    posting -> List.of(
                            v.cell(posting.day()),
                            v.cell(LedgerDocument.kind(posting)),
                            v.cell(posting.month()),
                            v.number(posting.amount())),
                    message("contract.ledger-empty"));
        }
        v.heading("contract.revisions");
        v.table(
                v.head("column.revision", "column.when", "column.who", "column.why"),
                v.platform.contracts().history(contract.id()),
                one -> List.of(
                        v.cell(one.stored().revision()),
                        v.cell(one.at()),
                        v.cell(one.author().actor()),
                        v.cell(one.author().reason())),
                Text.of(""));
        return v.screen(contract.id() + "  " + contract.customerName());
    }

    private static Part.Cell plan(Visit v, Terms terms, String day) {
        return v.link(
                terms.plan() + " " + Objects.toString(terms.capacity(), ""),
                Visit.url("plan", "id", terms.plan(), "on", day));
    }
}
