package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;
import static org.ryokin.rest.console.Roles.STAFF;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ryokin.application.access.Role;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.receivables.LedgerDocument;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.tariff.PlanVersion;

/** One contract's page: its terms over time, bills, ledger and revisions. */
final class ContractPages {
    private ContractPages() {}

    static Part.Screen contract(PageBuilder page) {
        Contract contract = page.platform.contracts().get(page.field("id")).contract();
        page.add(new Part.Links(
                "subject",
                List.of(Customer.ofContract(page.platform, contract.id()).link(page))));
        Optional.ofNullable(page.platform.accounts().placement(contract.id()).siteAddress())
                .ifPresent(site -> page.notice("lead", message("contract.fact", message("place.site"), site)));
        page.add(new Part.Tiles(List.of(
                page.tile("contract.supply-point", contract.supplyPoint()),
                page.tile("contract.supply-starts", contract.start()),
                page.tile(
                        "contract.supply-ends",
                        Objects.toString(contract.supply().end(), "—")))));
        actions(page, contract);
        page.heading("contract.terms");
        page.add(new Part.Links(
                "timeline",
                contract.stages().stream()
                        .map(stage -> page.link(
                                        stage.from(),
                                        plan(page, stage.terms(), stage.from().toString())
                                                .href())
                                .noted(ContractText.terms(page, stage)))
                        .toList()));
        Map<String, String> particulars = ContractText.particulars(page, contract);
        if (!particulars.isEmpty()) {
            page.heading("business.particulars");
            page.table(
                    page.columns("business.item", "business.value"),
                    List.copyOf(particulars.entrySet()),
                    row -> List.of(page.cell(row.getKey()), page.cell(row.getValue())),
                    Text.of(""));
        }
        Ledger ledger = page.platform.receivables().ledger(contract.id());
        page.heading("contract.bills");
        List<Ledger.Month> months = ledger.months().stream()
                .sorted(Comparator.comparing(
                                (Ledger.Month month) -> month.bill().month())
                        .reversed())
                .toList();
        page.table(
                page.columns("column.month", "column.bill", "column.kwh", "column.bill-total", "column.due"),
                months,
                month -> List.of(
                        page.link(
                                month.bill().month(),
                                page.bill(month.bill().number()).href()),
                        page.cell(month.bill().number())
                                .noted(month.bill().revision() > 1 ? page.say("contract.bill-corrected") : ""),
                        page.number(month.bill().amounts().kwh()),
                        page.number(month.bill().amounts().total()),
                        page.cell(month.first().bill().dueDate())),
                message("contract.no-bills"));
        if (page.hasRole(Role.BACK_OFFICE) || page.hasRole(Role.AUDITOR)) {
            page.add(new Part.Heading(page.say("contract.ledger", Figures.yen(Money.of(ledger.balance())))));
            page.table(
                    page.columns("column.day", "column.kind", "column.month", "column.amount"),
                    ledger.postings(),
                    posting -> List.of(
                            page.cell(posting.day()),
                            page.cell(LedgerDocument.kind(posting)),
                            page.cell(posting.month()),
                            page.number(posting.amount())),
                    message("contract.ledger-empty"));
        }
        page.heading("contract.revisions");
        page.table(
                page.columns("column.revision", "column.when", "column.who", "column.why"),
                page.platform.contracts().history(contract.id()),
                one -> List.of(
                        page.cell(one.stored().revision()),
                        page.cell(one.at()),
                        page.cell(one.author().actor()),
                        page.cell(one.author().reason())),
                Text.of(""));
        return page.screen(contract.id() + "  " + contract.customerName());
    }

    static Part.Cell subject(PageBuilder page, Contract contract) {
        return page.link(
                page.say("contract.subject", contract.id(), contract.customerName()),
                page.contract(contract.id()).href());
    }

    private static void actions(PageBuilder page, Contract contract) {
        if (!Roles.admit(STAFF, page.caller)) {
            return;
        }
        Object[] which = {"contract", contract.id()};
        boolean held = NextBillPage.showHold(page, contract.id());
        page.actions(
                page.link(page.say("next-bill.link"), NextBillPage.address(contract.id())),
                held ? page.cell("") : page.action("bill-contract", which),
                page.action(held ? "release-contract" : "hold-contract", which),
                page.platform.metering().powerFactors().areMeasuredFor(contract)
                        ? page.action("power-factor", which)
                        : page.cell(""),
                page.action("pay", which),
                page.action("end-contract", which),
                contract.supply().end() == null ? page.cell("") : page.action("call-off-end", which));
        boolean awaiting =
                !contract.stages().get(contract.stages().size() - 1).awaiting().isEmpty();
        Optional<PlanVersion> plan =
                ContractText.plan(page, contract.stageOn(page.platform.audit().today()));
        page.actions(Stream.of(
                        "change-plan",
                        "change-capacity",
                        "change-options",
                        "change-rates",
                        "change-standby",
                        "earlier-demand",
                        "change-due-rule",
                        "report-equipment",
                        "confirm-equipment",
                        "change-facts",
                        "change-reading-day",
                        "change-schedule-code",
                        "levy-relief",
                        "place-contract")
                .filter(form -> awaiting || !form.equals("confirm-equipment"))
                .filter(form -> !form.equals("change-standby")
                        || plan.filter(one -> !one.standby().isEmpty()).isPresent())
                .filter(form -> !form.equals("earlier-demand")
                        || plan.map(PlanVersion::demand).isPresent())
                .filter(form -> !form.equals("change-reading-day") || !contract.readOnFirst())
                .map(form -> page.action(form, which))
                .toArray(Part.Cell[]::new));
    }

    static Part.Cell plan(PageBuilder page, Terms terms, String day) {
        return page.link(
                terms.plan() + " " + Objects.toString(terms.capacity(), ""),
                PageBuilder.url("plan", "id", terms.plan(), "on", day));
    }
}
