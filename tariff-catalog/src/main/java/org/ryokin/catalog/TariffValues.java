package org.ryokin.catalog;

import java.time.MonthDay;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.RateId;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.tariff.Register;

/** Reads the single values of a tariff file: ids, names, yen, percentages, roundings, capacities, hours and seasons. */
final class TariffValues {
    private static final Exact MAX_FIGURE = Exact.of(10_000_000);
    private static final Pattern HOURS = Pattern.compile("(\\d{1,2}):(00|30)[-~〜](\\d{1,2}):(00|30)");
    private static final Pattern SEASON = Pattern.compile("(\\d{1,2})-(\\d{1,2})(?:\\.\\.(\\d{1,2})-(\\d{1,2}))?");
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,63}");

    private TariffValues() {}

    static String id(Node node) {
        if (!ID.matcher(node.text()).matches()) {
            throw Node.fault(
                            "ID {0} は、英小文字・数字・ハイフンの64文字以内にしてください。",
                            "The id {0} must be up to 64 small letters, digits and hyphens.", Typed.quote(node.text()))
                    .refusal();
        }
        return node.text();
    }

    static String matching(Node node, String pattern, String example) {
        if (!node.text().matches(pattern)) {
            throw notLike(node, example);
        }
        return node.text();
    }

    /** Words as {@code {ja, en}}, or as one string for both. */
    static Text text(Node node) {
        if (!node.isMap()) {
            return Text.of(words(node));
        }
        Field<String> ja = node.required("ja", TariffValues::words);
        Field<String> en = node.required("en", TariffValues::words);
        return new Text(ja.get(), en.get());
    }

    /** A decimal that is not negative. Terms print thousands separators, so those are allowed. */
    static Exact figure(Node node) {
        String text = Typed.plain(node.text());
        Exact value = Exact.parse(
                text.indexOf(',') > 0 && text.matches("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?")
                        ? text.replace(",", "")
                        : text);
        if (value.signum() < 0 || value.compareTo(MAX_FIGURE) > 0) {
            throw Node.fault("{0} は範囲外です（0〜{1}）。", "{0} is outside 0 to {1}.", value, MAX_FIGURE)
                    .refusal();
        }
        return value;
    }

    static Exact positive(Node node) {
        Exact value = figure(node);
        if (value.signum() == 0) {
            throw Node.fault("0 より大きい値にしてください。", "This must be above 0.").refusal();
        }
        return value;
    }

    static Exact percent(Node node) {
        Exact value = figure(node);
        if (value.compareTo(Exact.of(100)) > 0) {
            throw Node.fault("{0}% は 100% を超えています。", "{0}% is more than 100%.", value)
                    .refusal();
        }
        return value;
    }

    /** A percentage, as a ratio. */
    static Exact ratio(Node node) {
        return percent(node).dividedBy(Exact.of(100));
    }

    /** Yen alone, or as {@code {id, yen}} to name a rate that contracts may replace. */
    static Money money(Node node) {
        if (!node.isMap()) {
            return new Money(figure(node));
        }
        Field<String> id = node.required("id", TariffValues::id);
        Field<Exact> yen = node.required("yen", TariffValues::figure);
        return new Money(yen.get(), new RateId(id.get(), false));
    }

    /** A mode alone rounds to 1; {@code {mode, to}} rounds to another step. */
    static Rounding rounding(Node node) {
        if (!node.isMap()) {
            return Rounding.whole(Coded.parse(Rounding.Mode.class, node.text()));
        }
        Field<Rounding.Mode> mode = node.required("mode", Node.oneOf(Rounding.Mode.class));
        Field<Exact> step = node.required("to", TariffValues::positive);
        return new Rounding(mode.get(), step.get());
    }

    /** A rounding whose result a bill shows as an integer. */
    static Rounding wholeRounding(Node node) {
        Rounding rounding = rounding(node);
        if (!rounding.step().isWhole()) {
            throw Node.fault("ここでの端数処理の単位は整数にしてください。", "This must round to a whole number.")
                    .refusal();
        }
        return rounding;
    }

    static Capacity.Stated capacity(Node node) {
        if (Capacity.parse(node.text()) instanceof Capacity.Stated stated
                && stated.amount().signum() > 0) {
            return stated;
        }
        throw notLike(node, "40A, 8kVA, 5kW");
    }

    static Register.Hours hours(Node node) {
        Matcher m = HOURS.matcher(Typed.plain(node.text()).replace(" ", ""));
        if (m.matches()) {
            int from = Integer.parseInt(m.group(1)) * 2 + Integer.parseInt(m.group(2)) / 30;
            int to = Integer.parseInt(m.group(3)) * 2 + Integer.parseInt(m.group(4)) / 30;
            if (from < HalfHours.PER_DAY && to <= HalfHours.PER_DAY && from != to) {
                return new Register.Hours(from, to);
            }
        }
        throw notLike(node, "13:00-18:00, 22:30-08:00");
    }

    static Register.Season season(Node node) {
        Matcher m = SEASON.matcher(Typed.plain(node.text()).replace(" ", ""));
        if (!m.matches()) {
            throw notLike(node, "11-01..02-29");
        }
        MonthDay first = monthDay(node, m.group(1), m.group(2));
        return new Register.Season(first, m.group(3) == null ? first : monthDay(node, m.group(3), m.group(4)));
    }

    private static MonthDay monthDay(Node node, String month, String day) {
        return MonthDay.from(Dates.day(node.text(), 2024, Integer.parseInt(month), Integer.parseInt(day)));
    }

    private static String words(Node node) {
        if (node.text().isBlank()) {
            throw Node.fault("空にはできません。", "This must not be empty.").refusal();
        }
        return Typed.printable(node.text().strip().replace('\n', ' '));
    }

    private static Refusal notLike(Node node, String example) {
        return Node.fault(
                        "{0} は読めません。{1} のように書いてください。",
                        "{0} cannot be read. Write it like {1}.", Typed.quote(node.text()), example)
                .refusal();
    }
}
