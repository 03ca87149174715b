package org.ryokin.csv.contract;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.contract.TermsNotation;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.Header;
import org.ryokin.csv.table.RowReader;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Particulars;
import org.ryokin.domain.contract.SpecialTerms;
import org.ryokin.domain.tariff.DueRule;

/**
 * Reads what mostly businesses' contracts have. Rates and earlier demand may each be a list in one cell, or have a column
 * for each rate or month.
 */
final class BusinessColumns {
    private static final Pattern RATE = Pattern.compile(
            "(?:rate|(?:個別|契約)?単価) ?[ _:] ?([a-z0-9](?:[ _-]?[a-z0-9]){0,63}) ?(?:\\((?:円|yen)(?:/kwh?)?\\))?");
    /** A header such as rate_code is about the plan, and names no rate. */
    private static final Pattern NO_RATE =
            Pattern.compile("(?:plan|code|cd|name|id|no|type|class|table|schedule)(?:[ _-].*)?");

    private static final String DEMAND = "(?:demand|最大需要電力|最大電力|デマンド)";
    private static final String MONTH = "(20\\d\\d)[-/年 _]?(0?[1-9]|1[0-2])(?:月分?)?";
    private static final List<Pattern> DEMAND_OF_MONTH =
            List.of(Pattern.compile(DEMAND + "[ _:(]*" + MONTH + "\\)?"), Pattern.compile(MONTH + "[ _:の]*" + DEMAND));

    private static final List<String> DUE_MONTHS = List.of("当月", "翌月", "翌々月");
    private static final Pattern DUE_IN_WORDS = Pattern.compile("(当月|翌月|翌々月)(?:末日?|(\\d{1,2})日)(?:払い?)?");

    private final Map<Column, String> rates = new LinkedHashMap<>();
    private final Map<Column, YearMonth> months = new LinkedHashMap<>();

    BusinessColumns(Header header) {
        for (String cell : header.row().cells()) {
            String name = Typed.plain(cell).toLowerCase(Locale.ROOT);
            Matcher rate = RATE.matcher(name);
            if (rate.matches() && !NO_RATE.matcher(rate.group(1)).matches()) {
                rates.put(Column.of(cell.strip()), rate.group(1).replaceAll("[ _]", "-"));
            }
            for (Pattern form : DEMAND_OF_MONTH) {
                Matcher month = form.matcher(name.replaceFirst(" ?\\(kw\\)", ""));
                if (month.matches()) {
                    months.put(
                            Column.of(cell.strip()),
                            YearMonth.of(Integer.parseInt(month.group(1)), Integer.parseInt(month.group(2))));
                }
            }
        }
    }

    /** The columns of this table that are for one rate or one month. */
    List<Column> found() {
        List<Column> all = new ArrayList<>(rates.keySet());
        all.addAll(months.keySet());
        return all;
    }

    List<Column> rateColumns() {
        return List.copyOf(rates.keySet());
    }

    SpecialTerms terms(RowReader row) {
        Map<String, Money> all =
                new TreeMap<>(row.optional(ContractColumns.RATES, cell -> TermsNotation.rates(Cells.identifier(cell)))
                        .orElse(Map.of()));
        rates.forEach((column, id) -> row.optional(column, cell -> {
            Money rate = new Money(SpecialTerms.checkedRate(id, Cells.amount(cell)));
            return put(all, id, Map.of(id, rate));
        }));
        return new SpecialTerms(
                all,
                row.optional(ContractColumns.STANDBY, cell -> TermsNotation.standby(Cells.identifier(cell)))
                        .orElse(Map.of()));
    }

    Particulars particulars(RowReader row) {
        Map<YearMonth, Exact> demand = new TreeMap<>(
                row.optional(ContractColumns.EARLIER_DEMAND, cell -> TermsNotation.demand(Cells.identifier(cell)))
                        .orElse(new TreeMap<>()));
        months.forEach((column, month) -> row.optional(column, cell -> {
            Exact kw = Cells.denoised(Cells.number(Cells.identifier(cell).replaceFirst("(?i) ?kw$", "")));
            return put(
                    demand,
                    month,
                    Particulars.NONE.withEarlierDemand(Map.of(month, kw)).earlierDemand());
        }));
        return Particulars.NONE
                .withReadOnFirst(row.optional(ContractColumns.READ_ON_FIRST, BusinessColumns::readOnFirst)
                        .orElse(false))
                .withEarlierDemand(demand)
                .withDueRule(row.optional(ContractColumns.DUE_RULE, BusinessColumns::dueRule)
                        .orElse(null))
                .withScheduleCode(row.optional(
                                ContractColumns.SCHEDULE_CODE,
                                cell -> ContractDocument.scheduleCode(Cells.identifier(cell)))
                        .orElse(null));
    }

    /** Adds one column's value, unless another column has said otherwise. */
    private static <K, V> K put(Map<K, V> all, K key, Map<K, V> one) {
        if (all.containsKey(key) && !one.containsValue(all.get(key))) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "{0} には、別の列に違う値があります。どちらか一方にしてください。",
                    "Another column gives {0} a different value. Keep one.",
                    key);
        }
        all.putAll(one);
        return key;
    }

    /** Also takes 翌月末 and 翌々月10日, which count from the bill month. */
    private static DueRule dueRule(String cell) {
        Matcher words = DUE_IN_WORDS.matcher(Cells.identifier(cell));
        return words.matches()
                ? new DueRule.InMonth(
                        DUE_MONTHS.indexOf(words.group(1)),
                        words.group(2) == null ? 31 : Integer.parseInt(words.group(2)),
                        false)
                : DueRule.parse(Cells.identifier(cell));
    }

    private static boolean readOnFirst(String cell) {
        String text = Cells.identifier(cell).toLowerCase(Locale.ROOT);
        if (text.matches("true|yes|1|はい|有り?|あり|[○〇◯]|繰り?上げ?(検針)?")) {
            return true;
        }
        if (text.matches("false|no|0|いいえ|×|分散(検針)?")) {
            return false;
        }
        throw Refusal.of(
                ErrorCode.INVALID_VALUE,
                "{0} は読めません。繰上検針なら true か 繰上、そうでなければ false か空欄にしてください。",
                "{0} cannot be read. Write true or 繰上 for reading on the 1st, and otherwise false or nothing.",
                Typed.quote(cell));
    }
}
