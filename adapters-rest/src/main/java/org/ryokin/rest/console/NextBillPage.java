package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.List;
import java.util.Optional;
import org.ryokin.application.access.Role;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.amount.WorkingSteps;
import org.ryokin.application.billing.BillPreviews;
import org.ryokin.application.billing.BillingHold;
import org.ryokin.application.billing.ContractBilling;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.rating.Calculation;

/** One contract's next bill, with the forms that issue, hold and release it. */
final class NextBillPage {
    private NextBillPage() {}

    static Part.Screen show(PageBuilder page) {
        String id = page.platform.contracts().get(page.field("id")).contract().id();
        Part.Input which = PageBuilder.hidden("id", id);
        page.links(page.link(page.say("contract.link", id), page.contract(id).href()));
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
                        .of(id, page.optional("month", Dates::month), page.optional("end", Dates::day))));

        Optional<BillingHold> hold = page.platform.runs().oneContract().hold(id);
        hold.ifPresent(held -> page.notice(
                "warning", message("next-bill.on-hold", held.author().reason())));
        if (page.hasRole(Role.BACK_OFFICE)) {
            Part.Input reason = page.input("reason", "remedy.reason", "text", true);
            if (hold.isPresent()) {
                page.add(form("release-contract", page.say("next-bill.release"), which, reason));
            } else {
                page.add(form(
                        "bill-contract",
                        page.say("next-bill.issue"),
                        which,
                        PageBuilder.hidden("month", page.field("month"))));
                page.add(form("hold-contract", page.say("next-bill.hold"), which, reason));
            }
        }
        return page.screen(page.say("next-bill.title", id));
    }

    static Part.Screen bill(PageBuilder page) {
        return done(
                page,
                page.platform
                        .runs()
                        .oneContract()
                        .bill(page.field("id"), page.optional("month", Dates::month), page.author("contract billed")),
                message("next-bill.nothing"));
    }

    static String hold(PageBuilder page) {
        page.platform.runs().oneContract().hold(page.field("id"), page.author(""));
        return address(page.field("id"));
    }

    static Part.Screen release(PageBuilder page) {
        return done(
                page,
                page.platform.runs().oneContract().release(page.field("id"), page.author("")),
                message("next-bill.released"));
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
                        Figures.number(line.amount().yen(), 2),
                        WorkingSteps.of(line.working(), page.language),
                        page.source(line.source()))));
    }

    private static Part.Screen done(PageBuilder page, List<ContractBilling.Done> done, Text ifNone) {
        String id = page.field("id");
        page.table(
                page.columns("column.outcome"),
                done,
                one -> List.of(page.link(
                        one.text(),
                        one.bill() == null ? "" : page.bill(one.bill()).href())),
                ifNone);
        page.links(page.link(page.say("contract.link", id), page.contract(id).href()));
        return page.screen(page.say("next-bill.title", id));
    }

    private static Part.Form form(String action, String button, Part.Input... inputs) {
        return new Part.Form(PageBuilder.url(action), true, List.of(inputs), button);
    }
}
