package org.ryokin.csv.pricing;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Node;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.pricing.Prices;
import org.ryokin.application.storage.Labels;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.DateCells;
import org.ryokin.csv.table.Header;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.RowReader;
import org.ryokin.csv.table.Table;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;

/** Monthly prices in a table: a row for a bill month or a run of them, and a column for each series, or one that names it. */
public final class PricesFile implements Prices.Source {
    private static final List<String> MONTH = List.of("bill_month", "first_bill_month", "month", "料金月");
    private static final List<String> THROUGH = List.of("last_bill_month", "through");
    private static final List<String> VALUE = List.of("value", "yen_per_kwh", "単価");
    private static final Map<Series, List<String>> NAMED = Map.of(
            Series.CRUDE, List.of("crude", "crude_yen_per_kl", "原油"),
            Series.LNG, List.of("lng", "lng_yen_per_t"),
            Series.COAL, List.of("coal", "coal_yen_per_t", "石炭"),
            Series.LEVY, List.of("levy", "再エネ賦課金"),
            Series.SUBSIDY, List.of("subsidy"));
    private static final Text EXPECTED = Text.of("bill_month,series,value,status[,source]");

    private final InputFile file;
    private final @Nullable Series series;

    /** {@code series} is that of the value column, for a file that does not name it. */
    public PricesFile(InputFile file, @Nullable Series series) {
        this.file = file;
        this.series = series;
    }

    @Override
    public void read(Consumer<Price> sink, ImportReport report) {
        file.read(in -> {
            Table table = Table.open(
                    in,
                    header -> header.column(MONTH) >= 0
                            && header.column(List.of("status")) >= 0
                            && (header.column(VALUE) >= 0
                                    || !namedColumns(header).isEmpty()),
                    EXPECTED);
            Header header = table.header();
            if (header.column(VALUE) >= 0 && header.column(List.of("series")) < 0 && series == null) {
                throw Refusal.of(
                        ErrorCode.INVALID_FILE,
                        "列 {0} が何の単価か分かりません。series 列を加えるか、--series levy のように指定してください。",
                        "Nothing says what the column {0} is the price of. Add a series column, or give an option such as --series levy.",
                        Typed.quote(header.name(header.column(VALUE))));
            }
            table.forEach(
                    header.column(MONTH),
                    row -> prices(new RowReader(table, row), header).forEach(sink),
                    file.faultsTo(report));
        });
    }

    private List<Price> prices(RowReader row, Header header) {
        Supplier<YearMonth> first = row.required(header.column(MONTH), DateCells::month);
        Optional<YearMonth> last = row.optional(header.column(THROUGH), DateCells::month);
        Supplier<Price.Status> status =
                row.required(header.column(List.of("status")), cell -> Coded.parse(Price.Status.class, cell));
        String source = row.optional(header.column(List.of("source", "出典")), cell -> Labels.checked(cell, 1000))
                .orElse(file.shortName());
        Map<Series, Exact> values = new LinkedHashMap<>();
        namedColumns(header)
                .forEach((column, named) -> row.optional(
                                column, cell -> named.kind().checked(Cells.number(cell)))
                        .ifPresent(value -> values.put(named, value)));
        if (header.column(VALUE) >= 0) {
            int column = header.column(List.of("series"));
            Supplier<Series> own = column < 0 ? () -> requireNonNull(series) : row.required(column, Series::parse);
            Supplier<Exact> value = row.required(header.column(VALUE), Cells::number);
            row.check();
            values.put(own.get(), value.get());
        }
        row.check();
        List<Price> prices = new ArrayList<>();
        for (YearMonth month = first.get(); !month.isAfter(last.orElseGet(first)); month = month.plusMonths(1)) {
            for (Map.Entry<Series, Exact> value : values.entrySet()) {
                prices.add(new Price(value.getKey(), month, value.getValue(), status.get(), Text.of(source)));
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

    private static NavigableMap<Integer, Series> namedColumns(Header header) {
        NavigableMap<Integer, Series> columns = new TreeMap<>();
        NAMED.forEach((named, names) -> columns.put(header.column(names), named));
        return columns.tailMap(0, true);
    }
}
