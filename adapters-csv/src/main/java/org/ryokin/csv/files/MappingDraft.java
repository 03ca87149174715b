package org.ryokin.csv.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ryokin.application.document.Json;
import org.ryokin.application.files.FileTask;
import org.ryokin.csv.account.AccountColumns;
import org.ryokin.csv.calendar.CalendarFile;
import org.ryokin.csv.contract.ChangesFile;
import org.ryokin.csv.contract.ContractColumns;
import org.ryokin.csv.contract.PlanNames;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.csv.metering.PowerFactorsFile;
import org.ryokin.csv.metering.ReadingColumns;
import org.ryokin.csv.pricing.PricesFile;
import org.ryokin.csv.receivables.AdjustmentsFile;
import org.ryokin.csv.receivables.PaymentsFile;
import org.ryokin.csv.reconciliation.LegacyBalancesFile;
import org.ryokin.csv.reconciliation.LegacyBillsFile;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.DateOrder;
import org.ryokin.csv.table.Header;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Inputs;
import org.ryokin.csv.table.Layout;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.Table;
import org.ryokin.csv.table.Tables;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Catalog;

/** Drafts a mapping from a file. What the file proves is filled in, guesses are marked, and the rest is left to a person. */
public final class MappingDraft {
    private static final int MAX_SAMPLED_VALUES = 2_000;
    private static final int MAX_CODES = 200;
    private static final int MAX_HINTED_LENGTH = 100;
    private static final Json JSON = new JacksonJson();

    /** Characters that JSON leaves as they are, and that YAML forbids or takes for line ends. */
    private static final Pattern NOT_IN_YAML = Pattern.compile("[\\x7f-\\x9f\\x{2028}\\x{2029}\\x{fffe}\\x{ffff}]");

    /** Words in a header that hint at a column. */
    private static final Map<String, String> HINTS = Map.of(
            "contract_id", ".*(契約|顧客|客|需要|keiyaku|kokyaku|contract|account|cust).*(番号|no|id|コード|cd|code|number)",
            "customer_name", ".*(名義|氏名|者名|客.?名|name|meigi|shimei|nm)",
            "supply_point", ".*(地点|chiten|meter|lclid|mpan|spid).*",
            "plan", ".*(種別|プラン|メニュー|plan|menu|tariff).*",
            "capacity", ".*(容量|電流|アンペア|amp|kva|capa|yoryo).*",
            "start_date", ".*(開始|start|kaishi|from).*",
            "reading_day", ".*(検針|kenshin|read).*",
            "kwh", ".*(kwh|使用量|電力量|usage|energy|consumption).*",
            "bill_month", ".*(月|month|ym).*",
            "total", ".*(請求|合計|total|amount|kingaku).*(額|total|amount|yen|kingaku|amt)?");

    private final FileTask.Kind kind;
    private final Catalog catalog;
    private final Language language;
    private final List<ColumnSample> samples = new ArrayList<>();
    private final Map<String, ColumnSample> chosen = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();

    private MappingDraft(FileTask.Kind kind, Catalog catalog, Language language) {
        this.kind = kind;
        this.catalog = catalog;
        this.language = language;
    }

    /** Drafts the lines of a mapping file. {@code known} gives the encoding or sheet, if the file needs one. */
    public static List<String> of(FileTask.Kind kind, Path path, Mapping known, Catalog catalog, Language language) {
        Layout layout = switch (kind) {
            case CONTRACTS -> ContractColumns.LAYOUT;
            case ACCOUNTS -> AccountColumns.LAYOUT;
            case READINGS -> ReadingColumns.LAYOUT;
            case PAYMENTS -> PaymentsFile.LAYOUT;
            case DEBIT_RESULTS ->
                throw Refusal.of(
                        ErrorCode.INVALID_MAPPING,
                        "全銀ファイルは形式が決まっており、マッピングは使いません。",
                        "A bank's file has a fixed layout, and takes no mapping.");
            case POWER_FACTORS -> PowerFactorsFile.LAYOUT;
            case PRICES -> PricesFile.LAYOUT;
            case BILLS -> LegacyBillsFile.LAYOUT;
            case CHANGES -> ChangesFile.LAYOUT;
            case CALENDAR -> CalendarFile.LAYOUT;
            case ADJUSTMENTS -> AdjustmentsFile.LAYOUT;
            case BALANCES -> LegacyBalancesFile.LAYOUT;
        };
        Layout any = new Layout(layout.columns(), MappingDraft::couldBeHeader, layout.expected());
        MappingDraft draft = new MappingDraft(kind, catalog, language);
        try (Inputs inputs = Inputs.of(path)) {
            InputFile file = inputs.files().get(0);
            Tables.read(
                    file, known, has(file, known, layout) ? layout : any, table -> draft.write(table, layout, known));
        }
        return draft.lines;
    }

    private static boolean has(InputFile file, Mapping known, Layout layout) {
        try {
            Tables.read(file, known, layout, table -> {});
            return true;
        } catch (Refusal noSuchHeader) {
            return false;
        }
    }

    /**
     * A title row fills few cells. So a header fills three, or every cell of a narrower table. Programs that write an
     * index leave its name empty, so the first cell may be.
     */
    private static boolean couldBeHeader(Header header) {
        List<String> keys = header.keys();
        long filled = keys.stream().filter(key -> !key.isEmpty()).count();
        boolean indexed = filled == keys.size() - 1
                && keys.get(0).isEmpty()
                && filled >= (header.row().fromSheet() ? 2 : 1)
                && keys.stream().noneMatch(key -> key.matches("(?s).*\\d{4}.*"));
        return indexed || filled >= Math.max(2, Math.min(3, keys.size()));
    }

    private void write(Table table, Layout layout, Mapping known) {
        Header header = table.header();
        IntStream.range(0, header.row().width())
                .forEach(i -> samples.add(new ColumnSample(i, header.name(i), new TreeSet<>())));
        table.forEach(
                0,
                row -> samples.stream()
                        .filter(sample ->
                                sample.values().size() < MAX_SAMPLED_VALUES && !Cells.isEmpty(row.cell(sample.index())))
                        .forEach(sample ->
                                sample.values().add(Typed.shortened(Cells.identifier(row.cell(sample.index()))))),
                fault -> {});
        layout.columns().stream()
                .filter(column -> header.indexOf(column) >= 0)
                .forEach(column -> chosen.put(column.name(), samples.get(header.indexOf(column))));
        Set<String> recognised = Set.copyOf(chosen.keySet());
        layout.columns().forEach(column -> guess(column.name()));

        comment(
                "",
                "下書きです。推測した行を確かめ、足りないものを補ってください。",
                "A draft. Check the lines that are guesses, and fill in what is lacking.");
        lines.add("format: 1");
        Optional.ofNullable(known.encoding()).ifPresent(charset -> lines.add("encoding: " + charset.name()));
        Optional.ofNullable(known.sheet()).ifPresent(sheet -> lines.add("sheet: " + quoted(sheet)));
        lines.add("columns:");
        for (Column column : layout.columns()) {
            ColumnSample sample = chosen.get(column.name());
            if (sample != null) {
                lines.add("  " + column.name() + ": " + quoted(sample.header())
                        + (recognised.contains(column.name()) ? "" : "  # " + new Text("推測", "a guess").in(language)));
            } else if (!column.name().startsWith("ryokin")) {
                lines.add("  # " + column.name() + ":");
            }
        }
        List<String> unused = samples.stream()
                .filter(sample -> !chosen.containsValue(sample)
                        && !sample.header().isEmpty()
                        && !sample.header().contains(":"))
                .map(sample -> Typed.quote(sample.header()))
                .toList();
        if (!unused.isEmpty()) {
            comment("  ", "使わない列: {0}", "Columns not used: {0}", unused);
        }
        codes();
        settings(header);
    }

    private void guess(String name) {
        Predicate<ColumnSample> looks = switch (name) {
            case "supply_point" -> sample -> sample.reads(SupplyPoint::parse);
            case "plan" -> sample -> sample.reads(new PlanNames(catalog)::find);
            case "capacity" -> sample -> sample.reads(Capacity::parse);
            case "date" -> sample -> sample.hasDates() && !sample.hasTimes();
            case "time" ->
                sample -> sample.hasTimes()
                        && !chosen.containsKey("start")
                        && !chosen.containsKey("end")
                        && !(chosen.containsKey("date") && chosen.get("date").hasTimes());
            case "first_value" ->
                sample ->
                        samples.size() - sample.index() >= 48 && sample.header().matches("\\D*0*[01]\\D*");
            default -> sample -> false;
        };
        Predicate<ColumnSample> named = sample -> sample.header().length() <= MAX_HINTED_LENGTH
                && Header.key(sample.header()).matches(HINTS.getOrDefault(name, "(?!)"))
                && (!name.equals("start_date") || sample.hasDates());
        Stream.of(looks, named)
                .flatMap(test -> samples.stream()
                        .filter(sample -> !chosen.containsValue(sample))
                        .filter(test))
                .findFirst()
                .ifPresent(sample -> chosen.putIfAbsent(name, sample));
    }

    /**
     * Writes a {@code codes} section for each column whose values need translating, such as an old system's plan codes.
     */
    private void codes() {
        Map<String, Function<String, Object>> readers =
                Map.of("plan", new PlanNames(catalog)::find, "supply_point", SupplyPoint::parse);
        List<String> tables = new ArrayList<>();
        chosen.forEach((name, sample) -> {
            Function<String, Object> reader = readers.get(name);
            if (reader != null
                    && sample.values().size() <= MAX_CODES
                    && (name.equals("plan")
                            ? !sample.reads(reader)
                            : sample.values().stream().noneMatch(value -> ColumnSample.accepts(reader, value)))) {
                tables.add("  " + name + ":");
                sample.values()
                        .forEach(value -> tables.add("    " + quoted(value) + ":"
                                + (ColumnSample.accepts(reader, value) ? " " + quoted(reader.apply(value)) : "")));
            }
        });
        if (!tables.isEmpty()) {
            comment("", "各コードの意味を書いてください。", "Write what each code stands for.");
            if (chosen.containsKey("plan")) {
                comment("", "プラン: {0}", "The plans: {0}", catalog.planIds());
            }
            lines.add("codes:");
            lines.addAll(tables);
        }
    }

    private void settings(Header header) {
        List<DateOrder> proven = chosen.values().stream()
                .flatMap(ColumnSample::provenOrders)
                .distinct()
                .toList();
        if (proven.size() == 1) {
            lines.add("dates: " + proven.get(0).code());
        } else if (chosen.values().stream().anyMatch(ColumnSample::needsDateOrder)) {
            toDo(
                    "dates: day-first",
                    "日と月の順序が決まりません（day-first か month-first）",
                    "the file does not settle the order: day-first or month-first");
        }
        ColumnSample time = chosen.get("time");
        if (time != null && time.values().stream().anyMatch(value -> value.contains("24:00"))) {
            lines.add("times: end");
        } else if (time != null) {
            toDo("times: start", "時刻は30分の始まり（start）か終わり（end）か", "do times name the start or the end of a half hour?");
        }
        ColumnSample capacity = chosen.get("capacity");
        if (capacity != null
                && !capacity.reads(Capacity::parse)
                && header.unitAt(capacity.index()).isEmpty()) {
            toDo(
                    "units: {capacity: A}",
                    "A か kVA。コードなら codes.capacity に表を書きます",
                    "A or kVA; if these are codes, write a table under codes.capacity");
        }
        if (chosen.containsKey("end_date")) {
            toDo(
                    "end-date: first-day-without",
                    "終了日も供給するなら last-day-supplied",
                    "or last-day-supplied, if the end date is still supplied");
        }
        if (kind == FileTask.Kind.READINGS && !chosen.containsKey("supply_point")) {
            toDo("fixed: {supply_point: \"\"}", "22桁の供給地点特定番号", "the 22 digits");
        }
    }

    private void toDo(String setting, String ja, String en) {
        lines.add("# " + setting + "  # " + new Text(ja, en).in(language));
    }

    private void comment(String indent, String ja, String en, Object... values) {
        lines.add(indent + "# " + escaped(Text.of(ja, en, values).in(language)));
    }

    private static String quoted(Object value) {
        return escaped(JSON.write(value));
    }

    private static String escaped(String text) {
        return NOT_IN_YAML
                .matcher(text)
                .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)));
    }
}
