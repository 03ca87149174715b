package org.ryokin.rest.console;

import static java.util.Objects.requireNonNull;
import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.access.Role;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.MonthState;
import org.ryokin.application.billing.Outcome;
import org.ryokin.application.billing.Run;
import org.ryokin.application.billing.RunScope;
import org.ryokin.application.billing.RunStore;
import org.ryokin.application.document.Node;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.rest.http.Call;

/** Billing runs, and the bills that they could not issue, each with its remedy. */
final class RunPages {
    private RunPages() {}

    static Part.Screen list(PageBuilder page) {
        if (page.hasRole(Role.BACK_OFFICE)) {
            page.add(new Part.Form(
                    PageBuilder.url("start"),
                    true,
                    List.of(page.input("month", "bill.month", "month", true)),
                    page.say("runs.start")));
        }
        page.heading("runs.pending");
        Page<MonthState> pending = page.platform.bills().pending(null, page.field("after"), PageBuilder.ROWS_PER_PAGE);
        page.table(
                page.columns("column.contract", "column.month", "column.status", "column.why", "column.untitled"),
                pending.items(),
                state -> {
                    MonthState.Pending why = requireNonNull(state.pending());
                    return List.of(
                            page.contract(state.contractId()),
                            page.cell(state.month()),
                            page.cell(why.outcome().text()).styled("assumed"),
                            page.cell(why.message()),
                            page.link(page.say("runs.remedy"), remedyOf(state.contractId(), state.month())));
                },
                message("runs.nothing-pending"));
        page.nextPageLink(pending, next -> PageBuilder.url("runs", "after", next));
        page.heading("runs.recent");
        page.table(
                page.columns(
                        "column.run",
                        "column.scope",
                        "column.status",
                        "column.outcome",
                        "column.net-amount",
                        "column.started"),
                page.platform.runs().list("", 20).items(),
                run -> List.of(
                        page.link(run.id(), PageBuilder.url("run", "id", run.id())),
                        page.cell(scope(run)),
                        page.cell(status(run)),
                        page.cell(counts(run)),
                        page.number(run.yen()),
                        page.cell(run.startedAt()).noted(run.author().actor())),
                message("runs.empty"));
        return page.screen(page.say("runs.title"));
    }

    static Part.Screen run(PageBuilder page) {
        Run run = page.platform.runs().get(Call.number(page.field("id")));
        boolean running = run.status() == Run.Status.RUNNING;
        page.add(new Part.Tiles(List.of(
                page.tile("run.scope", scope(run)),
                page.tile("run.status", status(run)),
                page.tile("run.net-amount", run.yen()))));
        page.add(new Part.Meter(page.say("run.progress", run.done(), run.contracts()), run.done(), run.contracts()));
        page.notice("lead", counts(run));
        Optional.ofNullable(run.failure()).ifPresent(why -> page.notice("error", why));
        if (!running && !page.field("contract").isEmpty()) {
            page.platform
                    .bills()
                    .list(new BillStore.Filter(run.scope().month(), page.field("contract"), true), "", 1)
                    .items()
                    .forEach(listed -> page.links(page.link(
                            page.say("run.see-bill", page.field("contract")),
                            page.bill(listed.issued().bill().number()).href())));
        }
        page.table(
                page.columns("column.contract", "column.month", "column.outcome", "column.why"),
                page.platform.runs().items(run.id(), "", PageBuilder.ROWS_PER_PAGE).items().stream()
                        .map(RunStore.Numbered::item)
                        .toList(),
                item -> List.of(
                        page.contract(item.contractId()),
                        page.cell(item.month()),
                        page.link(
                                item.outcome().text(),
                                item.problem() == null ? "" : remedyOf(item.contractId(), item.month())),
                        page.cell(why(item))),
                message("run.nothing-pending"));
        return page.screen(page.say("run.title", run.id()), running);
    }

    static Part.Screen remedy(PageBuilder page) {
        String id = page.field("contract");
        YearMonth month = Dates.month(page.field("month"));
        Optional<MonthState.Pending> found = page.platform.bills().pending(id, month);
        page.links(page.link(page.say("contract.link", id), page.contract(id).href()));
        page.notice(
                found.isPresent() ? "warning" : "good",
                found.map(MonthState.Pending::message).orElse(message("remedy.nothing-pending")));
        if (found.isPresent() && !page.hasRole(Role.BACK_OFFICE)) {
            page.notice("empty", message("remedy.needs-role"));
        } else {
            found.ifPresent(why ->
                    forms(page, why, List.of(PageBuilder.hidden("contract", id), PageBuilder.hidden("month", month))));
        }
        return page.screen(page.say("remedy.title", id, month));
    }

    static String start(PageBuilder page) {
        RunScope scope = RunScope.of(Dates.month(page.field("month")));
        Run run = page.platform.runs().share(scope, false, page.author("billing run"));
        return PageBuilder.url("run", "id", run.id(), "contract", page.field("contract"));
    }

    static String estimate(PageBuilder page) {
        Contract contract =
                page.platform.contracts().get(page.field("contract")).contract();
        page.platform.metering().estimate(contract, Dates.month(page.field("month")), page.author(""));
        return start(page);
    }

    static String price(PageBuilder page) {
        Author author = page.author("");
        page.platform
                .prices()
                .record(
                        List.of(new Price(
                                Series.parse(page.field("series")),
                                Dates.month(page.field("month")),
                                Exact.parse(page.field("value")),
                                Price.Status.PUBLISHED,
                                Text.of(author.reason()))),
                        author);
        return remedyOf(page.field("contract"), Dates.month(page.field("month"))) + "&recorded=1";
    }

    static String release(PageBuilder page) {
        long seen = Node.between(Integer.MIN_VALUE, Integer.MAX_VALUE).apply(Node.ofScalar(page.field("total"), 0));
        return PageBuilder.url(
                "bill",
                "number",
                page.platform
                        .releases()
                        .release(page.field("contract"), Dates.month(page.field("month")), seen, page.author(""))
                        .bill()
                        .number());
    }

    private static void forms(PageBuilder page, MonthState.Pending why, List<Part.Input> which) {
        Part.Input reason = page.input("reason", "remedy.reason", "text", true);
        if (why.code() == ErrorCode.BILLING_HELD) {
            page.links(page.link(page.say("next-bill.link"), NextBillPage.address(page.field("contract"))));
            return;
        }
        Long held = why.heldTotal();
        if (held != null) {
            page.heading("remedy.release.heading");
            page.add(form(
                    "release",
                    page.say("remedy.release.button", Figures.yen(Money.of(held))),
                    which,
                    PageBuilder.hidden("total", held),
                    reason));
        } else if (why.code() == ErrorCode.MISSING_READINGS) {
            page.heading("remedy.estimate.heading");
            page.notice("lead", message("remedy.estimate.lead"));
            page.add(form("estimate", page.say("remedy.estimate.button"), which, reason));
        } else if (why.code() == ErrorCode.MISSING_PRICE || why.code() == ErrorCode.ESTIMATED_PRICE) {
            page.heading("remedy.price.heading");
            if (!page.field("recorded").isEmpty()) {
                page.notice("good", message("remedy.price.recorded"));
            }
            page.add(form(
                    "price",
                    page.say("remedy.price.button"),
                    which,
                    page.input("series", "remedy.price.series", "text", true),
                    page.input("value", "remedy.price.value", "text", true),
                    page.input("reason", "remedy.price.source", "text", true)));
        }
        page.heading("remedy.rerun.heading");
        page.add(form("start", page.say("remedy.rerun.button"), which));
    }

    private static Part.Form form(String action, String button, List<Part.Input> which, Part.Input... more) {
        return new Part.Form(
                PageBuilder.url(action),
                true,
                Stream.concat(which.stream(), Arrays.stream(more)).toList(),
                button);
    }

    private static String remedyOf(String contract, YearMonth month) {
        return PageBuilder.url("remedy", "contract", contract, "month", month);
    }

    private static Text counts(Run run) {
        return Text.of(
                "{0}",
                "{0}",
                Arrays.stream(Outcome.values())
                        .filter(outcome -> run.count(outcome) > 0)
                        .map(outcome -> message("run.count", outcome.text(), run.count(outcome)))
                        .toList());
    }

    private static Text status(Run run) {
        return message(
                switch (run.status()) {
                    case RUNNING -> "run.status.running";
                    case FINISHED -> "run.status.finished";
                    case FAILED -> "run.status.failed";
                    case INTERRUPTED -> "run.status.interrupted";
                });
    }

    private static @Nullable Text why(Run.Item item) {
        if (item.problem() != null) {
            return item.problem().message();
        }
        return item.correctedByRelease() == null
                ? null
                : message("bill.corrected-by-release", item.correctedByRelease());
    }

    private static Object scope(Run run) {
        return run.dryRun() ? message("run.dry", run.scope()) : run.scope();
    }
}
