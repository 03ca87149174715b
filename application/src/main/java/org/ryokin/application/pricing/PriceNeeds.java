package org.ryokin.application.pricing;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.supply.Area;

/**
 * The prices that the stored contracts still need for a bill month.
 *
 * @param contracts how many have supply in the month, or could not be checked
 */
@Internal
public record PriceNeeds(
        YearMonth month, long contracts, List<Monthly> monthly, List<Spot> spot, List<Unchecked> unchecked) {

    /** Some contracts: how many, their plans, and the first few ids. */
    public record Who(long contracts, List<String> plans, List<String> examples) {
        public Text text() {
            String ids = String.join(", ", examples) + (contracts > examples.size() ? ", …" : "");
            return plans.isEmpty()
                    ? Text.of("契約 {0} 件（{1}）", "{0} contract(s) ({1})", contracts, ids)
                    : Text.of("{2} の契約 {0} 件（{1}）", "{0} contract(s) on {2} ({1})", contracts, ids, plans);
        }

        private Tree addTo(Tree tree) {
            return tree.and("contracts", contracts).and("plans", plans).and("examples", examples);
        }
    }

    /**
     * A monthly figure that is missing, or only estimated.
     *
     * @param alternatives all the series of any one of these would do in its place
     */
    public record Monthly(Series series, boolean estimated, Who who, List<List<Series>> alternatives) {
        /** Utilities usually publish net prices, so a plain one says that it is not. */
        public Text name() {
            return series.kind() == Series.Kind.UNIT_PRICE || series.kind() == Series.Kind.COVERED_PRICE
                    ? Text.of("国の値引き前の{0}", "{0}, before the subsidy", series.text())
                    : series.text();
        }

        public Text why() {
            return estimated ? new Text("推定値のみ", "only estimated") : new Text("未登録", "missing");
        }

        public Text instead() {
            return alternatives.stream()
                    .map(way -> Text.of(String.join(" + ", names(way))))
                    .reduce((one, other) -> Text.of("{0}、または {1}", "{0}; or {1}", one, other))
                    .orElse(Text.of(""));
        }

        /** Why it is needed and by whom, and what would do instead. */
        public Text text() {
            Text need = Text.of("{0}: {1}。{2}に必要です。", "{0}: {1}. Needed by {2}.", name(), why(), who.text());
            return alternatives.isEmpty()
                    ? need
                    : Text.of("{0}代わりに {1} でも足ります。", "{0} In its place, this would do: {1}.", need, instead());
        }
    }

    /** The runs of days on which an area lacks a spot price that is needed. */
    public record Spot(Area area, List<Days> days, Who who) {
        public Text daysText() {
            return Text.join(", ", days.stream().map(Days::text).toList());
        }

        public Text text() {
            return Text.of(
                    "{0}エリアのスポット価格: {1} が未登録です。{2}に必要です。JEPX のファイルを取り込んでください。",
                    "spot prices for {0}: missing for {1}. Needed by {2}. Import JEPX's file.",
                    area.text(),
                    daysText(),
                    who.text());
        }
    }

    /** Contracts whose needs cannot be known for one kind of cause, such as no reading date, with the first one's problem. */
    public record Unchecked(Problem first, Who who) {
        public Text text() {
            return Text.of("{0}は確認できません: {1}", "{0} cannot be checked: {1}", who.text(), first.message());
        }
    }

    /** Whether every contract was checked, and none lacks a price. */
    public boolean isComplete() {
        return monthly.isEmpty() && spot.isEmpty() && unchecked.isEmpty();
    }

    /** A line for each thing that is lacking. */
    public List<Text> lines() {
        return Stream.of(
                        monthly.stream().map(need -> Text.of("{0}  {1}", "{0}  {1}", need.series, need.text())),
                        spot.stream().map(Spot::text),
                        unchecked.stream().map(Unchecked::text))
                .flatMap(lines -> lines)
                .toList();
    }

    public Text summary() {
        return isComplete()
                ? Text.of(
                        "{0}分は、供給のある契約 {1} 件に必要な単価がそろっています。",
                        "{0} has every price that its {1} contract(s) need.", month, contracts)
                : Text.of(
                        "{0}分（契約 {1} 件）: 足りない単価 {2} 件、スポット価格の足りないエリア {3} 件、確認できない契約 {4} 件。",
                        "{0} ({1} contract(s)): {2} price(s) lacking, {3} area(s) short of spot prices, {4} contract(s) not checked.",
                        month,
                        contracts,
                        monthly.size(),
                        spot.size(),
                        unchecked.stream().mapToLong(some -> some.who.contracts).sum());
    }

    public Tree document(Language language) {
        return Tree.of("billMonth", month)
                .and("complete", isComplete())
                .and("contracts", contracts)
                .and(
                        "prices",
                        monthly.stream().map(need -> document(need, language)).toList())
                .and("spotPrices", spot.stream().map(PriceNeeds::document).toList())
                .and(
                        "unchecked",
                        unchecked.stream()
                                .map(some -> some.who.addTo(Tree.of("code", some.first.code())
                                        .and("message", some.first.message().in(language))))
                                .toList());
    }

    private static Tree document(Monthly need, Language language) {
        return need.who.addTo(Tree.of("series", need.series)
                .and("name", need.name().in(language))
                .and("unit", need.series.unit())
                .and("estimated", need.estimated)
                .and(
                        "alternatives",
                        need.alternatives.stream().map(PriceNeeds::names).toList()));
    }

    private static Tree document(Spot need) {
        return need.who.addTo(Tree.of("area", need.area)
                .and(
                        "days",
                        need.days.stream()
                                .flatMap(run -> run.from().datesUntil(run.to()))
                                .toList()));
    }

    private static List<String> names(List<Series> series) {
        return series.stream().map(Series::toString).toList();
    }
}
