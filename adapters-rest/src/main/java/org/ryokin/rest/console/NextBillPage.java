package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.List;
import java.util.Optional;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.amount.WorkingSteps;
import org.ryokin.application.billing.BillPreviews;
import org.ryokin.application.billing.BillingHold;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.rating.Calculation;

/** One contract's next bill, as it would be issued. */
final class NextBillPage {
    private NextBillPage() {}

    static Part.Screen show(PageBuilder page) {
        Contract contract = page.platform.contracts().get(page.field("id")).contract();
        String id = contract.id();
        Part.Input which = PageBuilder.hidden("id", id);
        page.add(new Part.Links("subject", List.of(ContractPages.subject(page, contract))));
        boolean held = showHold(page, id);
        page.actions(
                held
                        ? page.action("release-contract", "contract", id)
                        : page.action("bill-contract", "contract", id, "month", page.field("month")));
        page.add(new Part.Form(
                PageBuilder.url("next-bill"),
                false,
                List.of(
                        which,
                        page.input("month", "bill.month", "month", false),
                        page.input("end", "next-bill.end", "date", false)),
                page.say("next-bill.preview")));
        page.attempt(() -> preview(
                page,
                page.platform
                        .runs()
                        .previews()
                        .of(id, page.optional("month", Typing::month), page.optional("end", Typing::day))));

        return page.screen(page.say("next-bill.title", id));
    }

    /** Says so if a clerk has put the contract's billing on hold. */
    static boolean showHold(PageBuilder page, String contract) {
        Optional<BillingHold> hold = page.platform.runs().oneContract().hold(contract);
        hold.ifPresent(held -> page.notice(
                "warning", message("next-bill.on-hold", held.author().reason())));
        return hold.isPresent();
    }

    static String address(String contract) {
        return PageBuilder.url("next-bill", "id", contract);
    }

    private static void preview(PageBuilder page, BillPreviews.Preview preview) {
        Calculation bill = preview.calculation();
        preview.notes().forEach(note -> page.notice("lead", note));
        page.add(new Part.Tiles(List.of(
                page.tile("bill.total", bill.total()),
                page.tile("bill.usage", Figures.text(Exact.of(bill.kwh()), Unit.KWH)),
                page.tile("bill.month", preview.month()))));
        bill.basis().warnings().forEach(warning -> page.notice("warning", warning.message()));
        bill.lines()
                .forEach(line -> page.add(new Part.Opening(
                        line.label().in(page.language),
                        Figures.amount(line).in(page.language),
                        WorkingSteps.of(line.working(), page.language),
                        page.source(line.source()))));
    }
}
