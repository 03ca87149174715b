package org.ryokin.application.amount;

import java.util.ArrayList;
import java.util.List;
import org.ryokin.domain.amount.DayShare;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.amount.WorkingKind;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;

/** Puts a working into sentences that a person can follow with a calculator, each using only results before it. */
public final class WorkingSteps {
    private final Language language;
    private final boolean rateIds;
    private final List<String> steps = new ArrayList<>();

    private WorkingSteps(Language language, boolean rateIds) {
        this.rateIds = rateIds;
        this.language = language;
    }

    /** The last sentence gives the working's own result. */
    public static List<String> of(Working working, Language language) {
        return of(working, language, true);
    }

    /** As {@link #of(Working, Language)}, for a customer, to whom the ids of a plan's rates mean nothing. */
    @Internal
    public static List<String> withoutRateIds(Working working, Language language) {
        return of(working, language, false);
    }

    private static List<String> of(Working working, Language language, boolean rateIds) {
        WorkingSteps words = new WorkingSteps(language, rateIds);
        words.steps.add(words.sentence(working));
        return words.steps;
    }

    /** The arithmetic, ending in its result. */
    private String sentence(Working working) {
        return switch (WorkingKind.of(working)) {
            case ROUNDED -> rounded((Working.Rounded) working);
            case CAPPED -> capped((Working.Capped) working);
            case RAISED -> raised((Working.Raised) working);
            case SUMMED -> summed((Working.Summed) working);
            case TIMED -> {
                Working.Timed timed = (Working.Timed) working;
                yield timed.moment() + " " + sentence(timed.working());
            }
            case STEP -> {
                Working.Step step = (Working.Step) working;
                yield topic(step.topic()) + ": " + sentence(step.working());
            }
            case PRORATED -> {
                Working.Prorated prorated = (Working.Prorated) working;
                yield prorated.share().isWhole() ? sentence(prorated.monthly()) : equation(prorated);
            }
            case OPERATION, HALVED -> equation(working);
            case FIGURE, CHOSEN, RATE -> term(working);
        };
    }

    private String equation(Working working) {
        return term(working) + " = " + value(working);
    }

    private String rounded(Working.Rounded rounded) {
        String rule = Figures.text(rounded.rounding(), rounded.unit()).in(language);
        return sentence(rounded.unrounded()) + " → " + rule + ": " + value(rounded);
    }

    private String capped(Working.Capped capped) {
        // A named cap gets a sentence of its own, so that this one stays short.
        String cap = capped.cap() instanceof Working.Step ? explainedApart(capped.cap()) : term(capped.cap());
        return sentence(capped.uncapped())
                + (capped.reached()
                        ? say(" → 上限 " + cap + " に達したため: ", " → cap of " + cap + " reached: ") + value(capped)
                        : say("（上限 " + cap + " 以内）", " (within the cap of " + cap + ")"));
    }

    private String raised(Working.Raised raised) {
        String floor = term(raised.floor());
        return sentence(raised.unraised())
                + (raised.value().equals(raised.unraised().value())
                        ? ""
                        : say(" → 下限 " + floor + " に切り上げ: ", " → raised to the least, " + floor + ": ")
                                + value(raised));
    }

    private String summed(Working.Summed summed) {
        steps.add(say("最も高いコマの例: ", "the dearest half hour, as an example: ") + sentence(summed.example()));
        String kwh = Figures.in(language, summed.kwh(), Unit.KWH);
        return say(
                        "使用量 × そのコマの単価を " + summed.halfHours() + " コマ（" + kwh + "）合計 = ",
                        "kWh × that half hour's price, over " + summed.halfHours() + " half hours (" + kwh + ") = ")
                + value(summed);
    }

    /** The arithmetic without its result. What needs a sentence of its own gets one first, and appears as its value. */
    private String term(Working working) {
        return switch (WorkingKind.of(working)) {
            case FIGURE -> value(working);
            case RATE -> rate((Working.Rate) working);
            case OPERATION -> operation((Working.Operation) working);
            case PRORATED -> prorated((Working.Prorated) working);
            case HALVED ->
                operand(((Working.Halved) working).full(), Precedence.PRODUCT)
                        + say(" ÷ 2（使用なしのため半額）", " ÷ 2 (no use)");
            case CHOSEN -> {
                Working.Chosen chosen = (Working.Chosen) working;
                steps.add(sentence(chosen.key()));
                yield term(Working.of(new Money(chosen.value(), chosen.rateId()), chosen.unit()));
            }
            case STEP -> {
                Working.Step step = (Working.Step) working;
                yield step.working() instanceof Working.Figure
                        ? topic(step.topic()) + " " + value(step)
                        : explainedApart(step);
            }
            case ROUNDED, CAPPED, RAISED, TIMED, SUMMED -> explainedApart(working);
        };
    }

    private String rate(Working.Rate rate) {
        return rateIds
                ? Figures.rate(new Money(rate.value(), rate.id()), rate.unit()).in(language)
                : value(rate);
    }

    /** Gives a working a sentence of its own, and returns its result for use in the next. */
    private String explainedApart(Working working) {
        steps.add(sentence(working));
        return value(working);
    }

    private String operation(Working.Operation operation) {
        Precedence own = precedence(operation);
        String symbol = switch (operation.operator()) {
            case PLUS -> " + ";
            case MINUS -> " - ";
            case TIMES -> " × ";
            case DIVIDED_BY -> " ÷ ";
        };
        String left = operand(operation.left(), own);
        String right = operand(operation.right(), own == Precedence.SUM ? Precedence.PRODUCT : Precedence.VALUE);
        return left + symbol + (right.startsWith("-") ? "(" + right + ")" : right);
    }

    private String prorated(Working.Prorated prorated) {
        DayShare share = prorated.share();
        return share.isWhole()
                ? term(prorated.monthly())
                : operand(prorated.monthly(), Precedence.PRODUCT) + " × " + days(share.days()) + " ÷ "
                        + days(share.divisor());
    }

    /** How tightly a term holds together, which decides whether it needs brackets. */
    private enum Precedence {
        SUM,
        PRODUCT,
        VALUE
    }

    private String operand(Working working, Precedence needed) {
        return precedence(working).compareTo(needed) < 0 ? "(" + term(working) + ")" : term(working);
    }

    private static Precedence precedence(Working working) {
        return switch (WorkingKind.of(working)) {
            case OPERATION ->
                switch (((Working.Operation) working).operator()) {
                    case PLUS, MINUS -> Precedence.SUM;
                    case TIMES, DIVIDED_BY -> Precedence.PRODUCT;
                };
            case PRORATED -> {
                Working.Prorated prorated = (Working.Prorated) working;
                yield prorated.share().isWhole() ? precedence(prorated.monthly()) : Precedence.PRODUCT;
            }
            case HALVED -> Precedence.PRODUCT;
            case FIGURE, RATE, ROUNDED, CAPPED, STEP, CHOSEN, RAISED, TIMED, SUMMED -> Precedence.VALUE;
        };
    }

    private String topic(Topic topic) {
        return switch (topic) {
            case BREAKER_CAPACITY -> say("主開閉器による契約容量", "capacity from the main breaker");
            case LARGEST_HALF_HOUR -> say("最大の30分値", "largest half hour");
            case CONTRACT_POWER -> say("契約電力", "contract power");
            case DEMAND -> say("最大需要電力", "demand");
            case EARLIER_DEMAND -> say("引き継いだ最大需要電力", "earlier demand on the contract");
            case POWER_FACTOR -> say("力率", "power factor");
            case POWER_FACTOR_ON_NO_USE -> say("使用なしの月の力率", "power factor with no use");
            case MARKET_PRICE -> say("市場連動単価", "market-linked price");
            case MEAN_AREA_PRICE -> say("平均市場価格（エリアプライスの合計 ÷ コマ数）", "mean area price (sum ÷ half hours)");
            case DEAD_BAND -> say("調整しない範囲で最も近い価格", "nearest price in the dead band");
            case TAX_FACTOR -> say("税込換算", "tax factor");
            case UNUSED_COVER -> say("最低料金に含まれる未使用分", "covered kWh not used");
            case CHARGES_SO_FAR -> say("基本料金・電力量料金・調整額の合計", "basic, energy and adjustments");
            case PERCENT_BASE -> say("対象額", "amount it applies to");
            case TAX_IN_LEVY -> say("賦課金に含まれる消費税等", "tax in the levy");
            case INTEREST_BASE -> say("利息の対象額（請求額 - 賦課金 - 賦課金以外の消費税等）", "base (total - levy - tax on the rest)");
            case LIMITER_CAPACITY -> say("電流制限器による契約容量", "capacity from the current limiter");
            case TIER_WIDTH -> say("段階の幅", "tier width");
            case TIER_USAGE -> say("この段階の使用量", "usage in this tier");
            case ALLOWANCE -> say("定額料金適用電力量", "allowance");
            case COVERED_USAGE -> say("定額部分に含まれる使用量", "usage already covered");
            case RUNNING_TOTAL -> say("累計", "running total");
            case EARLIER_USAGE -> say("算定済み", "already billed");
            case AVERAGE_FUEL_PRICE -> say("平均燃料価格", "average fuel price");
            case ESTIMATE -> say("推定値", "estimate");
            case LOW_END -> say("推定値の下限", "low end of the estimate");
            case UNIT_PRICE -> say("調整単価", "unit price");
            case ENERGY_CHARGE -> say("電力量料金", "energy charge");
            case EQUIPMENT_INPUT -> say("対象機器の総容量", "equipment input");
            case DISCOUNT_CAP -> say("割引上限額", "discount cap");
            case CHARGES_AND_LEVY -> say("料金と賦課金の合計", "charges and levy");
            case CHARGES -> say("賦課金以外の合計", "all lines but the levy");
            case LEVY -> say("賦課金", "levy");
        };
    }

    private String days(int count) {
        return count + say("日", count == 1 ? " day" : " days");
    }

    private String value(Working working) {
        return Figures.in(language, working.value(), working.unit());
    }

    private String say(String ja, String en) {
        return language == Language.JA ? ja : en;
    }
}
