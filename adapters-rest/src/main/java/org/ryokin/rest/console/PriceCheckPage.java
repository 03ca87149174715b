package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.YearMonth;
import java.util.List;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.pricing.PriceNeeds;

/** The prices that a month still needs. */
final class PriceCheckPage {
    private PriceCheckPage() {}

    static Part.Cell link(PageBuilder page, YearMonth month) {
        return page.link(page.say("price-check.of", month), PageBuilder.url("price-check", "month", month));
    }

    static Part.Screen show(PageBuilder page) {
        page.notice("lead", message("price-check.lead"));
        page.add(new Part.Form(
                PageBuilder.url("price-check"),
                false,
                List.of(page.input("month", "bill.month", "month", true)),
                page.say("price-check.check")));
        if (!page.field("month").isEmpty()) {
            page.attempt(() -> needs(page, page.platform.priceNeeds(Typing.month(page.field("month")))));
        }
        return page.screen(page.say("price-check.title"));
    }

    private static void needs(PageBuilder page, PriceNeeds needs) {
        page.notice(needs.isComplete() ? "good" : "warning", needs.summary());
        if (!needs.monthly().isEmpty()) {
            page.table(
                    page.columns(
                            "remedy.price.series",
                            "column.why",
                            "price-check.who",
                            "price-check.instead",
                            "column.untitled"),
                    needs.monthly(),
                    need -> List.of(
                            page.cell(need.name()).noted(need.series().toString()),
                            page.cell(need.why()),
                            page.cell(need.who().text()),
                            page.cell(need.instead()),
                            page.action("price", "month", needs.month(), "series", need.series())),
                    needs.summary());
            page.links(
                    page.link(page.say("price-check.file"), PageBuilder.url("prices-to-fill", "month", needs.month())));
        }
        needs.spot().forEach(need -> page.notice("warning", need.text()));
        needs.unchecked().forEach(some -> page.notice("warning", some.text()));
        page.actions(
                needs.isComplete()
                        ? page.action("start", "month", needs.month())
                        : ImportPages.link(page, FileTask.Kind.PRICES));
    }
}
