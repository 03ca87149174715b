package org.ryokin.csv.receivables;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.receivables.RowReport;
import org.ryokin.application.storage.Labels;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Layout;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.StatedTotals;
import org.ryokin.csv.table.Table;
import org.ryokin.csv.table.Tables;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Problem;

/** What the tables of payments and of adjustments have in common. */
final class MoneyTable {
    static final Column MONTH = Column.of("bill_month", "請求年月", "請求月", "料金月", "料金年月", "対象年月", "対象月");

    private MoneyTable() {}

    /**
     * Reads each row of some files, and holds their rows of totals against the amounts.
     *
     * @param rows for one table, the reader of a row. That takes the way to report the row's later faults, and gives its amount
     */
    static void read(
            List<InputFile> files,
            Mapping mapping,
            Layout layout,
            Column day,
            Column amount,
            ImportReport report,
            Function<Table, BiFunction<Row, Consumer<Problem>, Long>> rows) {
        for (InputFile file : files) {
            Consumer<Problem> faults = file.faultsTo(report);
            Consumer<Problem> warnings = file.warningsTo(report);
            Tables.read(file, mapping, layout, table -> {
                table.unused(layout.columns()).ifPresent(file.warningsTo(report));
                StatedTotals totals = new StatedTotals(table, amount);
                BiFunction<Row, Consumer<Problem>, Long> reader = rows.apply(table);
                table.forEach(
                        table.header().indexOf(day),
                        row -> totals.add(Exact.of(reader.apply(row, new AtLine(row.line(), faults, warnings)))),
                        faults);
                table.reportDoubts(faults, file.warningsTo(report));
                totals.report(file.warningsTo(report));
            });
        }
    }

    static String id(String cell) {
        return Labels.id(Cells.identifier(cell));
    }

    /** Adds a line number to faults. It is kept until the import ends, so it holds the number and not the whole row. */
    private record AtLine(int line, Consumer<Problem> faults, Consumer<Problem> warnings) implements RowReport {
        @Override
        public void accept(Problem fault) {
            faults.accept(fault.with("line", line));
        }

        @Override
        public void warn(Problem warning) {
            warnings.accept(warning.with("line", line));
        }
    }
}
