package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.MonthState;
import org.ryokin.application.billing.Outcome;
import org.ryokin.application.billing.Run;
import org.ryokin.application.billing.RunStore;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.Text;
import org.ryokin.rest.http.Call;

/** Billing runs, and the bills that they could not issue. */
final class RunPages {
    private RunPages() {}

    static Part.Screen list(PageBuilder page) {
        page.actions(page.action("start"), page.action("price"));
        page.heading("runs.pending");
        Page<MonthState> pending = page.platform.bills().pending(null, page.field("after"), PageBuilder.ROWS_PER_PAGE);
        PendingPages.table(page, pending.items());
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
                                item.problem() == null ? "" : PendingPages.remedyOf(item.contractId(), item.month())),
                        page.cell(why(item))),
                message("run.nothing-pending"));
        return page.screen(page.say("run.title", run.id()), running);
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
