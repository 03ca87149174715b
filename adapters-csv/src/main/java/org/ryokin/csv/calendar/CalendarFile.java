package org.ryokin.csv.calendar;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ryokin.application.calendar.CalendarSource;
import org.ryokin.application.document.Node;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.Header;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Layout;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.RowReader;
import org.ryokin.csv.table.Table;
import org.ryokin.csv.table.Tables;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.supply.Area;

/** A grid operator's reading dates: long, with a row for each code and month, or wide, with a column for each month. */
@Internal
public record CalendarFile(InputFile file, Mapping mapping) implements CalendarSource {
    private static final Column AREA = Column.of("area", "エリア", "供給エリア", "供給区域");
    private static final Column CODE =
            Column.of("schedule_code", "日程コード", "検針日程コード", "検針日程", "基本検針日", "基準検針日", "日程番号", "日程", "検針区", "code");
    private static final Column MONTH =
            Column.of("bill_month", "料金月", "検針月", "検針年月", "請求年月", "対象年月", "年月", "月分", "月", "month");
    private static final Column DATE = Column.of("reading_date", "検針日", "検針年月日", "検針予定日", "date");
    private static final Column YEAR = Column.of("fiscal_year", "年度");

    public static final Layout LAYOUT = new Layout(
            List.of(AREA, CODE, MONTH, DATE, YEAR),
            header -> header.has(CODE)
                    && (header.has(DATE) || !monthColumns(header).isEmpty()),
            new Text(
                    "schedule_code と、bill_month,reading_date または月ごとの列",
                    "schedule_code, and either bill_month,reading_date or one for each month"));

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public void read(Consumer<Cell> sink, ImportReport report) {
        Tables.read(file, mapping, LAYOUT, table -> {
            String title = Typed.plain(
                    table.above().stream().flatMap(row -> row.cells().stream()).collect(Collectors.joining(" ")));
            Area named = table.header().has(AREA) ? null : areaIn(title);
            Stated<Area> areas = new Stated<>(AREA.name(), areasIn(title), given(AREA, CalendarFile::area), Area::code);
            Stated<Integer> years = new Stated<>(
                    YEAR.name(),
                    CalendarCells.fiscalYearsIn(title),
                    given(YEAR, CalendarCells::fiscalYear),
                    String::valueOf);
            List<Integer> months = table.header().has(DATE) ? List.of() : monthColumns(table.header());
            if (months.isEmpty() && !table.header().has(MONTH)) {
                throw Refusal.of(
                        ErrorCode.AMBIGUOUS_INPUT,
                        "各検針日が何月分か分かりません。bill_month（料金月）の列を加えてください。",
                        "The table does not say which month each date closes. Add a column bill_month.");
            }
            table.unused(LAYOUT.columns(), key -> !CalendarCells.isMonth(key)).ifPresent(file.warningsTo(report));
            table.forEach(
                    table.header().indexOf(CODE),
                    cells -> {
                        RowReader row = new RowReader(table, cells);
                        Supplier<Area> area =
                                named == null ? row.required(AREA, cell -> areas.agreed(area(cell))) : () -> named;
                        Supplier<String> code = row.required(CODE, CalendarCells::code);
                        Integer year = row.optional(YEAR, cell -> years.agreed(CalendarCells.fiscalYear(cell)))
                                .or(() -> CalendarCells.fiscalYearIn(title))
                                .orElse(null);
                        CalendarCells dates = new CalendarCells(table.dates(), year);
                        row.check();
                        if (months.isEmpty()) {
                            String date = table.text(cells, DATE);
                            YearMonth month = table.read(cells, MONTH, cell -> dates.month(cell, date));
                            sink.accept(new Cell(
                                    cells.line(),
                                    area.get(),
                                    code.get(),
                                    month,
                                    table.read(cells, DATE, cell -> dates.date(cell, month))));
                        } else {
                            wide(table, cells, months, dates)
                                    .forEach((month, date) ->
                                            sink.accept(new Cell(cells.line(), area.get(), code.get(), month, date)));
                        }
                    },
                    file.faultsTo(report));
            table.noRows().ifPresent(file.faultsTo(report));
            table.hiddenRows().ifPresent(file.warningsTo(report));
            table.noLineEnd((index, cell) -> cell.matches("(.*\\D)?[1-3]")).ifPresent(file.warningsTo(report));
        });
    }

    private <T> Optional<T> given(Column column, Function<String, T> reader) {
        return Optional.ofNullable(mapping.fixed().get(column.name()))
                .filter(value -> !value.isBlank())
                .map(reader);
    }

    /** A row's dates. An empty cell is a month that has not been published. */
    private static Map<YearMonth, LocalDate> wide(Table table, Row cells, List<Integer> columns, CalendarCells dates) {
        Map<YearMonth, LocalDate> found = new TreeMap<>();
        List<Problem> faults = new ArrayList<>();
        for (int column : columns) {
            String cell = cells.cell(column);
            if (Cells.isBlank(cell)) {
                continue;
            }
            try {
                YearMonth month = dates.month(table.header().name(column), cell);
                if (found.put(month, dates.date(cell, month)) != null) {
                    throw Refusal.of(
                            ErrorCode.AMBIGUOUS_INPUT,
                            "{0}の列が2つあります。見出しを 2025年4月 のように年から書いてください。",
                            "Two columns are for {0}. Head each with its year, like 2025-04.",
                            month);
                }
            } catch (Refusal refusal) {
                if (refusal.code() == ErrorCode.AMBIGUOUS_INPUT) {
                    throw refusal;
                }
                faults.addAll(table.placed(refusal, cells, column).problems());
            }
        }
        Refusal.ifAny(faults);
        return found;
    }

    private static List<Integer> monthColumns(Header header) {
        return IntStream.range(0, header.keys().size())
                .filter(i -> CalendarCells.isMonth(header.name(i)))
                .boxed()
                .toList();
    }

    private static Area area(String cell) {
        List<Area> areas = areasIn(Cells.identifier(cell));
        if (areas.size() != 1) {
            throw Node.fault(
                            "エリア {0} はありません。使えるのは {1} です。",
                            "There is no area {0}. There are {1}.",
                            Typed.quote(cell),
                            Arrays.stream(Area.values()).map(Area::code).toList())
                    .refusal();
        }
        return areas.get(0);
    }

    private static Area areaIn(String title) {
        List<Area> areas = areasIn(title);
        if (areas.size() != 1) {
            throw Refusal.of(
                    ErrorCode.AMBIGUOUS_INPUT,
                    "どのエリアの検針日程か分かりません。--area で指定するか、area の列を加えてください。",
                    "The table does not say which area it is for. Give --area, or add a column area.");
        }
        return areas.get(0);
    }

    private static List<Area> areasIn(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Arrays.stream(Area.values())
                .filter(area -> lower.contains(area.code())
                        || lower.contains(area.text().ja()))
                .toList();
    }
}
