package org.ryokin.bootstrap.rating;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.comparison.Ranking;
import org.ryokin.bootstrap.terminal.Columns;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.ReadingPeriod;

/** A ranking of plans, for a terminal. */
final class RankingText {
    private final Ranking ranking;
    private final Language language;
    private final List<String> lines = new ArrayList<>();

    RankingText(Ranking ranking, Language language) {
        this.ranking = ranking;
        this.language = language;
    }

    List<String> lines() {
        List<ReadingPeriod> months = ranking.months();
        LocalDate on = ranking.versionsOn();
        lines.add(say(
                "{0}エリアのプラン比較: {1}〜{2} 分の {3} か月、{4}",
                "Plans in {0}: {3} month(s) from {1} through {2}, {4}",
                ranking.area().text(),
                months.get(0).billMonth(),
                months.get(months.size() - 1).billMonth(),
                months.size(),
                on == null
                        ? new Text("各月の料金で", "at each month's own rates")
                        : Text.of("{0} の料金で", "at the rates of {0}", on)));
        lines.add("");
        Ranking.Priced baseline = ranking.baseline();
        if (baseline == null) {
            lines.add(say("比較できるプランがありません。", "No plan can be ranked."));
        } else {
            ranks(baseline);
            byMonth();
        }
        section(
                say("対象外のプラン", "Left out"),
                ranking.leftOut().stream()
                        .flatMap(plan -> plan.reasons().stream()
                                .map(reason ->
                                        plan.plan() + ": " + reason.message().in(language))));
        section(
                say("比較しなかった月", "Months not compared"),
                ranking.skipped().entrySet().stream()
                        .map(month -> month.getKey() + ": "
                                + month.getValue().message().in(language)));
        section(
                say("注意", "Note"),
                Stream.concat(
                        ranking.warnings().stream()
                                .map(warning -> warning.message().in(language)),
                        ranking.plans().stream()
                                .flatMap(plan -> plan.provisos().stream()
                                        .map(proviso -> plan.plan() + ": " + proviso.in(language)))));
        return lines;
    }

    private void ranks(Ranking.Priced baseline) {
        Columns table = new Columns()
                .row(
                        "#",
                        say("プラン", "Plan"),
                        say("合計（円）", "Total (yen)"),
                        say("{0} より安い額", "Saving on {0}", baseline.plan()),
                        "");
        for (Ranking.Priced plan : ranking.plans()) {
            table.row(
                    String.valueOf(ranking.rank(plan)),
                    plan.plan(),
                    number(plan.total()),
                    number(ranking.saving(plan)),
                    plan.name().in(language));
        }
        lines.addAll(table.lines());
    }

    private void byMonth() {
        Columns table = new Columns().row("");
        table.row(Stream.concat(
                        Stream.of(say("料金月", "Month"), "kWh"),
                        ranking.plans().stream().map(Ranking.Priced::plan))
                .toArray(String[]::new));
        for (int i = 0; i < ranking.months().size(); i++) {
            int month = i;
            table.row(Stream.concat(
                            Stream.of(
                                    ranking.months().get(i).billMonth().toString(),
                                    number(ranking.plans().get(0).bills().get(i).kwh())),
                            ranking.plans().stream()
                                    .map(plan -> number(plan.bills().get(month).total())))
                    .toArray(String[]::new));
        }
        lines.addAll(table.lines());
    }

    private void section(String title, Stream<String> items) {
        List<String> all = items.map(item -> "  " + item).toList();
        if (!all.isEmpty()) {
            lines.addAll(List.of("", title));
            lines.addAll(all);
        }
    }

    private static String number(long value) {
        return Figures.number(Exact.of(value), 0);
    }

    private String say(String ja, String en, Object... values) {
        return Text.of(ja, en, values).in(language);
    }
}
