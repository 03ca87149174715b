package org.ryokin.csv.contract;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.LevyRelief;

/** The cells of a contract that hold lists, written as items with semicolons between them. */
final class ContractCells {

    private ContractCells() {}

    static List<String> items(String cell) {
        return Arrays.stream(Typed.plain(cell).split("[;,、]", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** {@code gas-contract;year-round:false;power-contract-kw:10}. */
    static Facts facts(String cell) {
        Map<String, Node> facts = new LinkedHashMap<>();
        for (String item : items(cell)) {
            String[] parts = item.split(":", 2);
            facts.put(parts[0].strip(), Node.ofScalar(parts.length == 1 ? "true" : parts[1].strip(), 0));
        }
        return Node.ofMap(facts, 0).read(ErrorCode.INVALID_VALUE, ContractDocument::facts);
    }

    static String text(Facts facts) {
        return ContractDocument.of(facts).fields().entrySet().stream()
                .map(fact ->
                        Objects.equals(fact.getValue(), true) ? fact.getKey() : fact.getKey() + ":" + fact.getValue())
                .collect(joining(";"));
    }

    /** {@code 2025-01:2025-01-06;2025-02:2025-02-04}. */
    static NavigableMap<YearMonth, LocalDate> readingDates(String cell) {
        NavigableMap<YearMonth, LocalDate> dates = new TreeMap<>();
        for (String item : items(cell)) {
            String[] parts = split(item, ":", 2, "2025-01:2025-01-06");
            dates.put(Dates.month(parts[0]), Dates.day(parts[1]));
        }
        return dates;
    }

    static String text(Map<YearMonth, LocalDate> dates) {
        return dates.entrySet().stream()
                .map(date -> date.getKey() + ":" + date.getValue())
                .collect(joining(";"));
    }

    /** {@code 2025-05..2026-04:0.8}. */
    static List<Contract.Relief> reliefs(String cell) {
        return items(cell).stream()
                .map(item -> split(item, "\\.\\.|:", 3, "2025-05..2026-04:0.8"))
                .map(parts -> new Contract.Relief(
                        Dates.month(parts[0]), Dates.month(parts[1]), new LevyRelief(Exact.parse(parts[2]))))
                .toList();
    }

    static String text(List<Contract.Relief> reliefs) {
        return reliefs.stream()
                .map(one ->
                        one.from() + ".." + one.through() + ":" + one.relief().ratio())
                .collect(joining(";"));
    }

    static int readingDay(String cell) {
        String text = Typed.plain(cell).replaceFirst("^毎月", "").replaceFirst("日$", "");
        return text.equals("末") || text.equals("月末") ? 31 : Node.between(1, 31).apply(Node.ofScalar(text, 0));
    }

    private static String[] split(String item, String separator, int count, String example) {
        String[] parts = item.split(separator, -1);
        if (parts.length != count) {
            throw Node.fault(
                            "{0} は読めません。{1} のように書いてください。",
                            "{0} cannot be read. Write it like {1}.", Typed.quote(item), example)
                    .refusal();
        }
        return parts;
    }
}
