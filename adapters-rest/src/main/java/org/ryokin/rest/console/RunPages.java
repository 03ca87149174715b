package org.ryokin.rest.console;

import static java.util.Objects.requireNonNull;
import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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

    static Part.Screen list(Visit v) {
        if (v.is(Role.BACK_OFFICE)) {
            v.add(new Part.Form(
                    Visit.url("start"),
                    true,
                    List.of(v.input("month", "bill.month", "month", true)),
                    v.say("runs.start")));
        }
        v.heading("runs.pending");
        Page<MonthState> pending = v.platform.bills().pending(null, v.get("after"), Visit.ROWS);
        v.table(
                v.head("column.contract", "column.month", "column.status", "column.why", "column.untitled"),
                pending.items(),
                state -> {
                    MonthState.Pending why = requireNonNull(state.pending());
                    return List.of(
                            v.contract(state.contractId()),
                            v.cell(state.month()),
                            v.cell(why.outcome().text()).styled("assumed"),
                            v.cell(why.message()),
                            v.link(v.say("runs.remedy"), remedyOf(state.contractId(), state.month())));
                },
                message("runs.nothing-pending"));
        v.more(pending, next -> Visit.url("runs", "after", next));
        v.heading("runs.recent");
        v.table(
                v.head(
                        "column.run",
                        "column.scope",
                        "column.status",
                        "column.outcome",
                        "column.net-amount",
                        "column.started"),
                v.platform.runs().list("", 20).items(),
                run -> List.of(
                        v.link(run.id(), Visit.url("run", "id", run.id())),
                        v.cell(run.scope()),
                        v.cell(status(run)),
                        v.cell(counts(run)),
                        v.number(run.yen()),
                        v.cell(run.startedAt()).noted(run.author().actor())),
                message("runs.empty"));
        return v.screen(v.say("runs.title"));
    }

    static Part.Screen run(Visit v) {
        Run run = v.platform.runs().get(Call.number(v.get("id")));
        boolean running = run.status() == Run.Status.RUNNING;
        v.add(new Part.Tiles(List.of(
                v.tile("run.scope", run.scope()),
                v.tile("run.status", status(run)),
                v.tile("run.net-amount", run.yen()))));
        v.add(new Part.Meter(v.say("run.progress", run.done(), run.contracts()), run.done(), run.contracts()));
        v.notice("lead", counts(run));
        Optional.ofNullable(run.failure()).ifPresent(why -> v.notice("error", why));
        if (!running && !v.get("contract").isEmpty()) {
            v.platform
                    .bills()
                    .list(new BillStore.Filter(run.scope().month(), v.get("contract"), true), "", 1)
                    .items()
                    .forEach(listed -> v.links(v.link(
                            v.say("run.see-bill", v.get("contract")),
                            v.bill(listed.issued().bill().number()).href())));
        }
        v.table(
                v.head("column.contract", "column.month", "column.outcome", "column.why"),
                v.platform.runs().items(run.id(), "", Visit.ROWS).items().stream()
                        .map(RunStore.Numbered::item)
                        .toList(),
                item -> List.of(
                        v.contract(item.contractId()),
                        v.cell(item.month()),
                        v.link(
                                item.outcome().text(),
                                item.problem() == null ? "" : remedyOf(item.contractId(), item.month())),
                        v.cell(item.problem() == null ? null : item.problem().message())),
                message("run.nothing-pending"));
        return v.screen(v.say("run.title", run.id()), running);
    }

    static Part.Screen remedy(Visit v) {
        String id = v.get("contract");
        YearMonth month = Dates.month(v.get("month"));
        Optional<MonthState.Pending> found = v.platform.bills().pending(id, month);
        v.links(v.link(v.say("contract.link", id), v.contract(id).href()));
        v.notice(
                found.isPresent() ? "warning" : "good",
                found.map(MonthState.Pending::message).orElse(message("remedy.nothing-pending")));
        if (found.isPresent() && !v.is(Role.BACK_OFFICE)) {
            v.notice("empty", message("remedy.needs-role"));
        } else {
            found.ifPresent(why -> forms(v, why, List.of(Visit.hidden("contract", id), Visit.hidden("month", month))));
        }
        return v.screen(v.say("remedy.title", id, month));
    }

    static String start(Visit v) {
        RunScope scope = RunScope.of(Dates.month(v.get("month")));
        Run run = v.platform.runs().share(scope, false, v.author("billing run"));
        return Visit.url("run", "id", run.id(), "contract", v.get("contract"));
    }

    static String estimate(Visit v) {
        Contract contract = v.platform.contracts().get(v.get("contract")).contract();
        v.platform.metering().estimate(contract, Dates.month(v.get("month")), v.author(""));
        return start(v);
    }

    static String price(Visit v) {
        Author author = v.author("");
        v.platform
                .prices()
                .record(
                        List.of(new Price(
                                Series.parse(v.get("series")),
                                Dates.month(v.get("month")),
                                Exact.parse(v.get("value")),
                                Price.Status.PUBLISHED,
                                Text.of(author.reason()))),
                        author);
        return remedyOf(v.get("contract"), Dates.month(v.get("month"))) + "&recorded=1";
    }

    static String release(Visit v) {
        long seen = Node.between(Integer.MIN_VALUE, Integer.MAX_VALUE).apply(Node.ofScalar(v.get("total"), 0));
        return Visit.url(
                "bill",
                "number",
                v.platform
                        .releases()
                        .release(v.get("contract"), Dates.month(v.get("month")), seen, v.author(""))
                        .bill()
                        .number());
    }

    private static void forms(Visit v, MonthState.Pending why, List<Part.Input> which) {
        Part.Input reason = v.input("reason", "remedy.reason", "text", true);
        Long held = why.heldTotal();
        if (held != null) {
            v.heading("remedy.release.heading");
            v.add(form(
                    "release",
                    v.say("remedy.release.button", Figures.yen(Money.of(held))),
                    which,
                    Visit.hidden("total", held),
                    reason));
        } else if (why.code() == ErrorCode.MISSING_READINGS) {
            v.heading("remedy.estimate.heading");
            v.notice("lead", message("remedy.estimate.lead"));
            v.add(form("estimate", v.say("remedy.estimate.button"), which, reason));
        } else if (why.code() == ErrorCode.MISSING_PRICE || why.code() == ErrorCode.ESTIMATED_PRICE) {
            v.heading("remedy.price.heading");
            if (!v.get("recorded").isEmpty()) {
                v.notice("good", message("remedy.price.recorded"));
            }
            v.add(form(
                    "price",
                    v.say("remedy.price.button"),
                    which,
                    v.input("series", "remedy.price.series", "text", true),
                    v.input("value", "remedy.price.value", "text", true),
                    v.input("reason", "remedy.price.source", "text", true)));
        }
        v.heading("remedy.rerun.heading");
        v.add(form("start", v.say("remedy.rerun.button"), which));
    }

    private static Part.Form form(String action, String button, List<Part.Input> which, Part.Input... more) {
        return new Part.Form(
                Visit.url(action),
                true,
                Stream.concat(which.stream(), Arrays.stream(more)).toList(),
                button);
    }

    private static String remedyOf(String contract, YearMonth month) {
        return Visit.url("remedy", "contract", contract, "month", month);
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
}
