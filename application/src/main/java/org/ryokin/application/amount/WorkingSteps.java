package org.ryokin.application.amount;

import java.util.ArrayList;
import java.util.List;
import org.ryokin.domain.amount.DayShare;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Language;

/** Puts a working into sentences that a person can follow with a calculator, each using only results before it. */
public final class WorkingSteps {
    private final Language language;
    private final List<String> steps = new ArrayList<>();

    private WorkingSteps(Language language) {
        this.language = language;
    }

    /** The last sentence gives the working's own result. */
    public static List<String> of(Working working, Language language) {
        WorkingSteps words = new WorkingSteps(language);
        words.steps.add(words.sentence(working));
        return words.steps;
    }

    /** The arithmetic, ending in its result. */
    private String sentence(Working working) {
        if (working instanceof Working.Rounded rounded) {
            String rule = Figures.text(rounded.rounding(), rounded.unit()).in(language);
            return sentence(rounded.unrounded()) + " → " + rule + ": " + value(rounded);
        }
        if (working instanceof Working.Capped capped) {
            // A named cap gets a sentence of its own, so that this one stays short.
            if (capped.cap() instanceof Working.Step) {
                steps.add(sentence(capped.cap()));
            }
            String cap = capped.cap() instanceof Working.Step ? value(capped.cap()) : term(capped.cap());
            return sentence(capped.uncapped())
                    + (capped.reached()
                            ? say(" → 上限 " + cap + " に達したため: ", " → cap of " + cap + " reached: ") + value(capped)
                            : say("（上限 " + cap + " 以内）", " (within the cap of " + cap + ")"));
        }
        if (working instanceof Working.Raised raised) {
            String floor = term(raised.floor());
            return sentence(raised.unraised())
                    + (raised.value().equals(raised.unraised().value())
                            ? ""
                            : say(" → 下限 " + floor + " に切り上げ: ", " → raised to the least, " + floor + ": ")
                                    + value(raised));
        }
        if (working instanceof Working.Timed timed) {
            return timed.moment() + " " + sentence(timed.working());
        }
        if (working instanceof Working.Summed summed) {
            steps.add(say("最も高いコマの例: ", "the dearest half hour, as an example: ") + sentence(summed.example()));
            String kwh = Figures.in(language, summed.kwh(), Unit.KWH);
            return say(
                            "使用量 × そのコマの単価を " + summed.halfHours() + " コマ（" + kwh + "）合計 = ",
                            "kWh × that half hour's price, over " + summed.halfHours() + " half hours (" + kwh + ") = ")
                    + value(summed);
        }
        if (working instanceof Working.Prorated prorated && prorated.share().isWhole()) {
            return sentence(prorated.monthly());
        }
        if (working instanceof Working.Step step) {
            return topic(step.topic()) + ": " + sentence(step.working());
        }
        String expression = term(working);
        return binding(working) == Binding.VALUE ? expression : expression + " = " + value(working);
    }

    /** The arithmetic without its result. What needs a sentence of its own gets one first, and appears as its value. */
    private String term(Working working) {
        if (working instanceof Working.Operation operation) {
            Binding own = binding(operation);
            String symbol = switch (operation.operator()) {
                case PLUS -> " + ";
                case MINUS -> " - ";
                case TIMES -> " × ";
                case DIVIDED_BY -> " ÷ ";
            };
            String left = operand(operation.left(), own);
            String right = operand(operation.right(), own == Binding.SUM ? Binding.PRODUCT : Binding.VALUE);
            return left + symbol + (right.startsWith("-") ? "(" + right + ")" : right);
        }
        if (working instanceof Working.Prorated prorated) {
            DayShare share = prorated.share();
            return share.isWhole()
                    ? term(prorated.monthly())
                    : operand(prorated.monthly(), Binding.PRODUCT) + " × " + days(share.days()) + " ÷ "
                            + days(share.divisor());
        }
        if (working instanceof Working.Halved halved) {
            return operand(halved.full(), Binding.PRODUCT) + say(" ÷ 2（使用なしのため半額）", " ÷ 2 (no use)");
        }
        if (working instanceof Working.Chosen chosen) {
            steps.add(sentence(chosen.key()));
        } else if (working instanceof Working.Step step && step.working() instanceof Working.Figure) {
            return topic(step.topic()) + " " + value(step);
        } else if (!(working instanceof Working.Figure)) {
            steps.add(sentence(working));
        }
        return value(working);
    }

    private enum Binding {
        SUM,
        PRODUCT,
        VALUE
    }

    private String operand(Working working, Binding needed) {
        return binding(working).compareTo(needed) < 0 ? "(" + term(working) + ")" : term(working);
    }

    private static Binding binding(Working working) {
        if (working instanceof Working.Operation operation) {
            return switch (operation.operator()) {
                case PLUS, MINUS -> Binding.SUM;
                case TIMES, DIVIDED_BY -> Binding.PRODUCT;
            };
        }
        if (working instanceof Working.Prorated prorated) {
            return prorated.share().isWhole() ? binding(prorated.monthly()) : Binding.PRODUCT;
        }
        return working instanceof Working.Halved ? Binding.PRODUCT : Binding.VALUE;
    }

    private String topic(Topic topic) {
        return switch (topic) {
            case BREAKER_CAPACITY -> say("主開閉器による契約容量", "capacity from the main breaker");
            case LARGEST_HALF_HOUR -> say("最大の30分値", "largest half hour");
            case CONTRACT_POWER -> say("契約電力", "contract power");
            case MARKET_PRICE -> say("市場連動単価", "market-linked price");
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
