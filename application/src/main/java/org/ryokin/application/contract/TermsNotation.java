package org.ryokin.application.contract;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Particulars;
import org.ryokin.domain.contract.SpecialTerms;

/** Rates, standby and demand as one line of text, for a cell, a field of a form or the command line. */
@Internal
public final class TermsNotation {
    private static final String RATES = "basic:2500;energy:21.5";
    private static final String STANDBY = "standby-line:200";
    private static final String DEMAND = "2025-05:210;198;230";
    private static final String PLAIN = "-?\\d+(\\.\\d+)?";

    /** A comma before a digit is part of a number. */
    private static final Pattern BETWEEN_ITEMS = Pattern.compile("[;、\\r\\n]|,(?=\\s*[^\\d\\s])");

    private static final Pattern YEN = Pattern.compile(PLAIN + "|[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");

    /** 150,198 is more likely two months than one figure. */
    private static final Pattern KW = Pattern.compile(PLAIN + "|[1-9],\\d{3}");

    private static final Pattern GAP = Pattern.compile("[;、\\n][ \\r]*+[;、\\n]\\s*+[\\d.,]++(?![-/年])");

    private TermsNotation() {}

    /** Reads yen by rate id, such as {@code basic:2500;energy:21.5}. */
    public static Map<String, Money> rates(String text) {
        Map<String, Money> rates = new TreeMap<>();
        for (String item : items(text)) {
            String[] parts = pair(item, RATES);
            once(rates, parts[0], new Money(number(parts[1].replaceFirst(" ?円$", ""), YEN, item, RATES)));
        }
        return SpecialTerms.NONE.withRates(rates).rates();
    }

    /** Reads kW by kind of standby, such as {@code standby-line:200}. */
    public static Map<String, Exact> standby(String text) {
        Map<String, Exact> standby = new TreeMap<>();
        for (String item : items(text)) {
            String[] parts = pair(item, STANDBY);
            once(standby, parts[0], kw(parts[1], item, STANDBY));
        }
        return SpecialTerms.NONE.withStandby(standby).standby();
    }

    /** Reads kW by bill month. A figure with no month is for the month after the last: {@code 2025-05:210;198;230}. */
    public static NavigableMap<YearMonth, Exact> demand(String text) {
        Map<YearMonth, Exact> demand = new TreeMap<>();
        YearMonth month = null;
        for (String item : items(text)) {
            if (month == null || item.contains(":") || item.contains("=")) {
                String[] parts = pair(item, DEMAND);
                month = Dates.month(parts[0]);
                once(demand, month, kw(parts[1], item, DEMAND));
            } else {
                month = month.plusMonths(1);
                once(demand, month, kw(item, item, DEMAND));
            }
        }
        // An empty place would move every later figure by a month.
        if (GAP.matcher(Typed.plain(text)).find()) {
            throw unreadable(text, DEMAND);
        }
        return Particulars.NONE.withEarlierDemand(demand).earlierDemand();
    }

    /** Writes figures by id or by month, as they are read. */
    public static String text(Map<?, Exact> figures) {
        return figures.entrySet().stream()
                .map(one -> one.getKey() + ":" + one.getValue())
                .collect(joining(";"));
    }

    private static List<String> items(String text) {
        return Arrays.stream(BETWEEN_ITEMS.split(Typed.plain(text), -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static String[] pair(String item, String example) {
        String[] parts = item.split("[:=]", -1);
        if (parts.length != 2 || parts[0].isBlank()) {
            throw unreadable(item, example);
        }
        return new String[] {parts[0].strip(), parts[1].strip()};
    }

    private static Exact kw(String text, String item, String example) {
        return number(text.replaceFirst("(?i) ?kw$", ""), KW, item, example);
    }

    private static Exact number(String text, Pattern form, String item, String example) {
        if (!form.matcher(text).matches()) {
            throw unreadable(item, example);
        }
        return Exact.parse(text.replace(",", ""));
    }

    private static <K, V> void once(Map<K, V> all, K key, V value) {
        if (all.put(key, value) != null) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "{0} が2回あります。1つにしてください。",
                    "{0} is given twice. Keep one.",
                    Typed.quote(key.toString()));
        }
    }

    private static Refusal unreadable(String item, String example) {
        return Refusal.of(
                ErrorCode.INVALID_VALUE,
                "{0} は読めません。{1} のように書いてください。",
                "{0} cannot be read. Write it like {1}.",
                Typed.quote(item),
                example);
    }
}
