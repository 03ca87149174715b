package org.ryokin.csv.pricing;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Node;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.pricing.Prices;
import org.ryokin.application.storage.Labels;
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
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.pricing.SpotPrices;

/**
 * Monthly prices in a table: a row for a bill month or a run of them, and a column for each series, or one that names
 * the series. A file of JEPX's spot prices is recognised by its header, and read by {@link SpotTable}.
 */
public final class PricesFile implements Prices.Source {
    private static final Column MONTH = Column.of("bill_month", "first_bill_month", "month", "料金月", "請求月", "年月");
    private static final Column THROUGH = Column.of("last_bill_month", "through");
    private static final Column SERIES = Column.of("series", "系列");
    private static final Column VALUE = Column.of("value", "yen_per_kwh", "単価");
    private static final Column STATUS = Column.of("status");
    private static final Column SOURCE = Column.of("source", "出典");
    /** For the person who fills the table in. It is not read. */
    private static final Column NOTE = Column.of("note");

    private static final List<Column> NAMED = List.of(
            Column.of("crude", "crude_yen_per_kl", "原油"),
            Column.of("lng", "lng_yen_per_t"),
            Column.of("coal", "coal_yen_per_t", "石炭"),
            Column.of("levy", "再エネ賦課金"),
            Column.of("subsidy"),
            Column.of("high-voltage-subsidy", "high_voltage_subsidy"));

    public static final Layout LAYOUT = new Layout(
            Stream.of(List.of(MONTH, THROUGH, SERIES, VALUE, STATUS, SOURCE, NOTE), NAMED, SpotTable.COLUMNS)
                    .flatMap(List::stream)
                    .toList(),
            header -> SpotTable.isHeader(header)
                    || (header.has(MONTH)
                            && header.has(STATUS)
                            && (header.has(VALUE) || NAMED.stream().anyMatch(header::has))),
            new Text(
                    "bill_month,series,value,status、または JEPX の 受渡日,時刻コード,エリアプライス…",
                    "bill_month,series,value,status, or JEPX's 受渡日,時刻コード,エリアプライス…"));

    private final List<InputFile> files;
    private final Mapping mapping;
    private final @Nullable Series series;

    /** {@code series} says which series the value column holds, for a file that does not name it. */
    public PricesFile(List<InputFile> files, Mapping mapping, @Nullable Series series) {
        this.files = files;
        this.mapping = mapping;
        this.series = series;
    }

    @Override
    public void read(Consumer<Price> sink, SpotPrices spot, ImportReport report) {
        for (InputFile file : files) {
            Tables.read(file, mapping, LAYOUT, table -> {
                Header header = table.header();
                if (SpotTable.isHeader(header)) {
                    SpotTable.read(table, spot, file.faultsTo(report));
                    table.reportDoubts(file.faultsTo(report), file.warningsTo(report));
                    return;
                }
                if (header.has(VALUE) && !header.has(SERIES) && series == null) {
                    throw Refusal.of(
                            ErrorCode.AMBIGUOUS_INPUT,
                            "列 {0} が何の単価か分かりません。series 列を加えるか、--series levy のように指定してください。",
                            "Nothing says what the column {0} is the price of. Add a series column, or give an option such as --series levy.",
                            Typed.quote(header.name(header.indexOf(VALUE))));
                }
                table.unused(LAYOUT.columns()).ifPresent(file.warningsTo(report));
                table.forEach(
                        header.indexOf(MONTH),
                        row -> prices(table, row, file.shortName()).forEach(sink),
                        file.faultsTo(report));
                table.reportDoubts(file.faultsTo(report), file.warningsTo(report));
            });
        }
    }

    /** A row's faults, led by the series that the row is for: in a file to fill in, the rows differ in little else. */
    private static Refusal namingSeries(Refusal refusal, Table table, Row cells) {
        if (!table.header().has(SERIES)) {
            return refusal;
        }
        try {
            Series own = table.read(cells, SERIES, Series::parse);
            return refusal.map(fault -> new Problem(
                    fault.code(),
                    Text.of("{0}: {1}", "{0}: {1}", Typed.printable(own.toString()), fault.message()),
                    fault.attributes()));
        } catch (Refusal noSeries) {
            return refusal;
        }
    }

    private List<Price> prices(Table table, Row cells, String fileName) {
        RowReader row = new RowReader(table, cells);
        Supplier<YearMonth> first = row.required(MONTH, table.dates()::month);
        Optional<YearMonth> last = row.optional(THROUGH, table.dates()::month);
        Supplier<Price.Status> status = row.required(STATUS, cell -> Coded.parse(Price.Status.class, cell));
        String source = row.optional(SOURCE, cell -> Labels.checked(cell, 1000)).orElse(fileName);
        Map<Series, Exact> values = new LinkedHashMap<>();
        for (Column column : NAMED) {
            Series named = Series.parse(column.name());
            row.optional(column, cell -> named.kind().checked(Cells.amount(cell)))
                    .ifPresent(value -> values.put(named, value));
        }
        if (table.header().has(VALUE)) {
            Supplier<Series> own =
                    table.header().has(SERIES) ? row.required(SERIES, Series::parse) : () -> requireNonNull(series);
            Supplier<Exact> value = row.required(VALUE, Cells::amount);
            try {
                row.check();
            } catch (Refusal refusal) {
                throw namingSeries(refusal, table, cells);
            }
            values.put(own.get(), value.get());
        }
        row.check();
        List<Price> prices = new ArrayList<>();
        for (YearMonth month = first.get(); !month.isAfter(last.orElseGet(first)); month = month.plusMonths(1)) {
            for (Map.Entry<Series, Exact> value : values.entrySet()) {
                prices.add(new Price(
                        value.getKey(), month, Cells.denoised(value.getValue()), status.get(), Text.of(source)));
            }
        }
        if (prices.isEmpty()) {
            throw Node.fault(
                            "この行には値がないか、最終月が最初の月より前です。",
                            "This row has no figure, or its last month is before its first.")
                    .refusal();
        }
        return prices;
    }
}
