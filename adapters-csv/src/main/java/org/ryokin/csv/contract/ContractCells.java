package org.ryokin.csv.contract;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.document.Node;
import org.ryokin.application.storage.Labels;
import org.ryokin.csv.table.Cells;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.supply.EquipmentKind;

/** The cells of a contract that hold lists, written as items with semicolons between them. */
final class ContractCells {
    private static final String MONTH_NAME = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";

    /** What a spreadsheet makes of an id such as 1-2 or 2024-1. */
    private static final Pattern MADE_A_DATE = Pattern.compile(
            "(\\d{4}年)?\\d{1,2}月\\d{1,2}日|\\d{4}年\\d{1,2}月|\\d{1,2}-" + MONTH_NAME + "|" + MONTH_NAME + "-\\d{2}");

    private ContractCells() {}

    static List<String> items(String cell) {
        return Arrays.stream(Typed.plain(cell).split("[;,、]", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Reads a contract's facts, such as {@code gas-contract;year-round:false;power-contract-kw:10}. */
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

    /** A reader of values by bill month, such as {@code 2025-01:2025-01-06;2025-02:2025-02-04}. */
    static <T> Function<String, NavigableMap<YearMonth, T>> byMonth(Function<String, T> reader, String example) {
        return cell -> {
            NavigableMap<YearMonth, T> values = new TreeMap<>();
            for (String item : items(cell)) {
                String[] parts = split(item, ":", 2, example);
                values.put(Dates.month(parts[0]), reader.apply(parts[1]));
            }
            return values;
        };
    }

    static String text(Map<YearMonth, ?> dates) {
        return dates.entrySet().stream()
                .map(date -> date.getKey() + ":" + date.getValue())
                .collect(joining(";"));
    }

    /** Reads levy reliefs, each a range of bill months and a ratio, such as {@code 2025-05..2026-04:0.8}. */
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

    /** Whether an id is a date, with no {@code ="..."} or apostrophe to show that it is meant. */
    static boolean looksLikeDate(String cell) {
        return MADE_A_DATE.matcher(Typed.plain(cell)).matches();
    }

    /** {@code dated} says that the cell is one of a workbook's dates. */
    static String id(String cell, boolean dated) {
        return id(cell, dated, "契約番号");
    }

    /** {@code what} names the id in Japanese. */
    static String id(String cell, boolean dated, String what) {
        String id = Cells.identifier(cell);
        if (dated || looksLikeDate(cell)) {
            throw Node.fault(
                            "{1} {0} は表計算ソフトで日付に変換されたようです。列を文字列にして出力し直してください。この番号で正しければ ={0} と書いてください。",
                            "A spreadsheet seems to have turned the id {0} into a date. Export it again, with the column formatted as text. If the id is right, write it as ={0}.",
                            Typed.quote(id),
                            what)
                    .refusal();
        }
        if (id.matches("\\d(\\.\\d+)?E\\+\\d+")) {
            throw Node.fault(
                            "{1} {0} は表計算ソフトで数値に変換されています。列を文字列にして出力し直してください。",
                            "A spreadsheet has turned the id {0} into a number. Export it again, with the column formatted as text.",
                            Typed.quote(id),
                            what)
                    .refusal();
        }
        return Labels.id(id);
    }

    /** Reads the list in our own equipment column. A kind of equipment may be written by its Japanese name. */
    static List<Equipment> equipment(String cell) {
        String text = Typed.plain(cell);
        for (EquipmentKind kind : EquipmentKind.values()) {
            text = text.replace(kind.text().ja(), kind.code());
        }
        return Equipment.parseAll(text).stream()
                .map(item -> item.inputKva() == null
                        ? item
                        : new Equipment(item.kind(), Cells.denoised(item.inputKva()), item.volts()))
                .toList();
    }

    /**
     * Reads a column that is for one kind of equipment. The cell gives its input in kVA, or just a mark that it is
     * installed. {@code unit} is what the table states for the column, if anything.
     */
    static List<Equipment> equipment(EquipmentKind kind, String cell, String unit) {
        String text = Cells.identifier(cell).toLowerCase(Locale.ROOT);
        if (text.matches("有り?|あり|[○〇◯]|yes|true")) {
            return List.of(new Equipment(kind, null, null));
        }
        if (!unit.isEmpty()
                && !unit.equals("kva")
                && text.matches("[\\d.,]+")
                && Cells.number(text).signum() != 0) {
            throw Node.fault(
                            "この列の単位は {0} とありますが、機器の入力は kVA で書いてください。",
                            "This column is said to be in {0}. Give the equipment's input in kVA.", Typed.quote(unit))
                    .refusal();
        }
        Exact kva =
                text.matches("×|no|false") ? Exact.ZERO : Cells.denoised(Cells.number(text.replaceFirst(" ?kva$", "")));
        return kva.signum() == 0 ? List.of() : List.of(new Equipment(kind, kva, null));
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
