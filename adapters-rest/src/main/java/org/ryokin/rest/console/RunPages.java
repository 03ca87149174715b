package org.ryokin.rest.console;

import static java.util.Objects.requireNonNull;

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
                    List.of(v.input("month", "料金月", "Bill month", "month", true)),
                    v.say("請求処理を開始", "Start a run")));
        }
        v.heading("発行できていない請求", "Set aside or held");
        Page<MonthState> pending = v.platform.bills().pending(null, v.get("after"), Visit.ROWS);
        v.table(
                v.head("契約|Contract", "料金月|Month", "状態|Status", "理由|Why", "|"),
                pending.items(),
                state -> {
                    MonthState.Pending why = requireNonNull(state.pending());
                    return List.of(
                            v.contract(state.contractId()),
                            v.cell(state.month()),
                            v.cell(why.outcome().text()).styled("assumed"),
                            v.cell(why.message()),
                            v.link(v.say("対処", "Remedy"), remedyOf(state.contractId(), state.month())));
                },
                new Text("ありません。すべて発行済みです。", "Nothing is waiting."));
        v.more(pending, next -> Visit.url("runs", "after", next));
        v.heading("最近の請求処理", "Recent runs");
        v.table(
                v.head("処理|Run", "対象|For", "状態|Status", "結果|Outcome", "差引額（円）|Yen", "開始|Started"),
                v.platform.runs().list("", 20).items(),
                run -> List.of(
                        v.link(run.id(), Visit.url("run", "id", run.id())),
                        v.cell(run.scope()),
                        v.cell(status(run)),
                        v.cell(counts(run)),
                        v.number(run.yen()),
                        v.cell(run.startedAt()).noted(run.author().actor())),
                new Text("請求処理はまだありません。", "No run has been made yet."));
        return v.screen(v.say("請求処理", "Billing runs"));
    }

    static Part.Screen run(Visit v) {
        Run run = v.platform.runs().get(Call.number(v.get("id")));
        boolean running = run.status() == Run.Status.RUNNING;
        v.add(new Part.Tiles(List.of(
                v.tile("対象", "For", run.scope()),
                v.tile("状態", "Status", status(run)),
                v.tile("差引額", "Net amount", run.yen()))));
        v.add(new Part.Meter(
                v.say("{1} 件中 {0} 件", "{0} of {1} contracts", run.done(), run.contracts()),
                run.done(),
                run.contracts()));
        v.notice("lead", counts(run));
        Optional.ofNullable(run.failure()).ifPresent(why -> v.notice("error", why));
        if (!running && !v.get("contract").isEmpty()) {
            v.platform
                    .bills()
                    .list(new BillStore.Filter(run.scope().month(), v.get("contract"), true), "", 1)
                    .items()
                    .forEach(listed -> v.links(v.link(
                            v.say("契約 {0} の請求を見る", "See the bill for {0}", v.get("contract")),
                            v.bill(listed.issued().bill().number()).href())));
        }
        v.table(
                v.head("契約|Contract", "料金月|Month", "結果|Outcome", "理由|Why"),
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
                new Text("請求不能や保留になったものはありません。", "This run has set nothing aside, and held nothing."));
        return v.screen(v.say("請求処理 {0}", "Run {0}", run.id()), running);
    }

    static Part.Screen remedy(Visit v) {
        String id = v.get("contract");
        YearMonth month = Dates.month(v.get("month"));
        Optional<MonthState.Pending> found = v.platform.bills().pending(id, month);
        v.links(v.link(v.say("契約 {0}", "Contract {0}", id), v.contract(id).href()));
        v.notice(
                found.isPresent() ? "warning" : "good",
                found.map(MonthState.Pending::message)
                        .orElse(new Text("この月に未発行の請求はありません。", "Nothing is waiting for this month.")));
        if (found.isPresent() && !v.is(Role.BACK_OFFICE)) {
            v.notice("empty", new Text("対処には back-office のロールが必要です。", "Remedies need the back-office role."));
        } else {
            found.ifPresent(why -> forms(v, why, List.of(Visit.hidden("contract", id), Visit.hidden("month", month))));
        }
        return v.screen(v.say("{0} の{1}分", "{0}, bill month {1}", id, month));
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
        Part.Input reason = v.input("reason", "理由", "Reason", "text", true);
        Long held = why.heldTotal();
        if (held != null) {
            v.heading("確認して発行する", "Release it");
            v.add(form(
                    "release",
                    v.say("{0} で発行", "Issue at {0}", Figures.yen(Money.of(held))),
                    which,
                    Visit.hidden("total", held),
                    reason));
        } else if (why.code() == ErrorCode.MISSING_READINGS) {
            v.heading("欠測を推定する", "Estimate the gaps");
            v.notice(
                    "lead",
                    new Text(
                            "直前4週間から推定します。実測値が届けば、請求は訂正されます。",
                            "The estimate comes from the four weeks before. The bill is corrected when real readings arrive."));
            v.add(form("estimate", v.say("推定してこの月の請求処理を行う", "Estimate and run the month"), which, reason));
        } else if (why.code() == ErrorCode.MISSING_PRICE || why.code() == ErrorCode.ESTIMATED_PRICE) {
            v.heading("公表された単価を登録する", "Record a published price");
            if (!v.get("recorded").isEmpty()) {
                v.notice("good", new Text("登録しました。そろったら再実行してください。", "Recorded. Run the month again once all are in."));
            }
            v.add(form(
                    "price",
                    v.say("登録", "Record"),
                    which,
                    v.input(
                            "series",
                            "系列（levy、unit-price:tohoku など）",
                            "Series, such as levy or unit-price:tohoku",
                            "text",
                            true),
                    v.input("value", "値", "Value", "text", true),
                    v.input("reason", "出典", "Source", "text", true)));
        }
        v.heading("直したあとで", "Once it is mended");
        v.add(form("start", v.say("この月の請求処理を再実行", "Run the month again"), which));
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
                        .map(outcome -> Text.of("{0} {1}", "{1} {0}", outcome.text(), run.count(outcome)))
                        .toList());
    }

    private static Text status(Run run) {
        return new Text(
                switch (run.status()) {
                    case RUNNING -> "実行中";
                    case FINISHED -> "完了";
                    case FAILED -> "失敗";
                    case INTERRUPTED -> "中断";
                },
                run.status().code());
    }
}
