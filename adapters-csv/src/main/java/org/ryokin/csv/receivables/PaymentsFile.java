package org.ryokin.csv.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.receivables.Payment;
import org.ryokin.application.storage.Labels;
import org.ryokin.csv.contract.ContractColumns;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Layout;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.RowReader;
import org.ryokin.csv.table.StatedTotals;
import org.ryokin.csv.table.Table;
import org.ryokin.csv.table.Tables;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Problem;

/** Payments in a table. */
public record PaymentsFile(List<InputFile> files, Mapping mapping) implements Payment.Source {
    private static final Column MONTH = Column.of("bill_month", "請求年月", "請求月", "料金月", "料金年月");
    private static final Column DAY =
            Column.of("paid_on", "入金日", "支払日", "収納日", "入金年月日", "支払年月日", "収納年月日", "入金日時", "収納日時", "入金日付", "振込日");
    private static final Column AMOUNT = Column.of("amount", "入金額", "支払額", "収納額", "入金金額", "支払金額", "収納金額", "振込金額", "金額");
    private static final Column REFERENCE = Column.of("reference", "入金番号", "照会番号");

    public static final Layout LAYOUT = Layout.needing(
            List.of(ContractColumns.ID, MONTH, DAY, AMOUNT),
            List.of(ContractColumns.ID, MONTH, DAY, AMOUNT, REFERENCE));

    @Override
    public void read(BiConsumer<Payment, Consumer<Problem>> sink, ImportReport report) {
        for (InputFile file : files) {
            Consumer<Problem> faults = file.faultsTo(report);
            Tables.read(file, mapping, LAYOUT, table -> {
                table.unused(LAYOUT.columns()).ifPresent(file.warningsTo(report));
                StatedTotals totals = new StatedTotals(table, AMOUNT);
                table.forEach(
                        table.header().indexOf(DAY),
                        row -> {
                            Payment payment = payment(table, row);
                            totals.add(Exact.of(payment.amount()));
                            sink.accept(payment, at(row.line(), faults));
                        },
                        faults);
                table.reportDoubts(faults, file.warningsTo(report));
                totals.report(file.warningsTo(report));
            });
        }
    }

    /** Adds a line number to faults. It is kept until the import ends, so it holds the number and not the whole row. */
    private static Consumer<Problem> at(int line, Consumer<Problem> faults) {
        return fault -> faults.accept(fault.with("line", line));
    }

    private static Payment payment(Table table, Row cells) {
        RowReader row = new RowReader(table, cells);
        Supplier<String> id = row.required(ContractColumns.ID, cell -> Labels.id(Cells.identifier(cell)));
        Supplier<YearMonth> month = row.required(MONTH, table.dates()::month);
        Supplier<LocalDate> day = row.required(DAY, table.dates()::dayOfEvent);
        Supplier<Long> amount = row.required(AMOUNT, cell -> Payment.yen(Cells.yen(cell)));
        Optional<String> reference = row.optional(REFERENCE, cell -> Labels.id(Cells.identifier(cell)));
        row.check();
        return new Payment(id.get(), month.get(), day.get(), amount.get(), reference.orElse(null));
    }
}
