package org.ryokin.csv.reconciliation;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ryokin.application.reconciliation.Component;
import org.ryokin.application.reconciliation.LegacyBill;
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
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;

/** Another system's bills in a table. */
public final class LegacyBillsFile {
    private static final int MAX_FIGURE = 1_000_000_000;
    static final Column MONTH = Column.of("bill_month", "請求年月", "請求月", "料金月", "料金年月", "対象年月", "対象月", "年月", "month");
    private static final Map<Component, Column> FIGURES = new EnumMap<>(Map.of(
            Component.TOTAL, Column.of("total", "請求額", "請求金額", "ご請求額", "ご請求金額", "合計金額", "電気料金", "合計", "amount"),
            Component.KWH, Column.of("kwh", "使用量", "ご使用量", "使用電力量", "電力量"),
            Component.BASIC, Column.of("basic", "基本料金"),
            Component.ENERGY, Column.of("energy", "電力量料金", "従量料金"),
            Component.ADJUSTMENTS, Column.of("adjustments", "燃料費等調整額", "燃料費調整額", "調整額"),
            Component.DISCOUNTS, Column.of("discounts", "割引額", "割引", "discount"),
            Component.LEVY, Column.of("levy", "再エネ賦課金", "再生可能エネルギー発電促進賦課金", "賦課金"),
            Component.TAX, Column.of("tax", "消費税等相当額", "消費税", "うち消費税")));

    public static final Layout LAYOUT = Layout.needing(
            List.of(ContractColumns.ID, MONTH, requireNonNull(FIGURES.get(Component.TOTAL))),
            Stream.concat(Stream.of(ContractColumns.ID, MONTH), FIGURES.values().stream())
                    .toList());

    private LegacyBillsFile() {}

    public static void read(InputFile file, Mapping mapping, Consumer<LegacyBill> sink, Consumer<Problem> faults) {
        read(file, mapping, sink, faults, warning -> {});
    }

    @Internal
    public static void read(
            InputFile file,
            Mapping mapping,
            Consumer<LegacyBill> sink,
            Consumer<Problem> faults,
            Consumer<Problem> warnings) {
        Tables.read(file, mapping, LAYOUT, table -> {
            StatedTotals totals = new StatedTotals(table, requireNonNull(FIGURES.get(Component.TOTAL)));
            table.forEach(
                    table.header().indexOf(MONTH),
                    row -> {
                        LegacyBill bill = bill(table, row);
                        totals.add(bill.total());
                        sink.accept(bill);
                    },
                    faults);
            table.reportDoubts(faults, warnings);
            totals.report(warnings);
        });
    }

    private static Exact withinLimit(Exact figure) {
        if (figure.abs().compareTo(Exact.of(MAX_FIGURE)) > 0) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "{0} は請求の数値の上限 {1} を超えています。列がずれていないか確認してください。",
                    "{0} is past the limit of {1} for a figure of a bill. Check that it is in the right column.",
                    figure,
                    MAX_FIGURE);
        }
        return figure;
    }

    private static LegacyBill bill(Table table, Row cells) {
        RowReader row = new RowReader(table, cells);
        Supplier<String> id = row.required(ContractColumns.ID, cell -> Labels.id(Cells.identifier(cell)));
        Supplier<YearMonth> month = row.required(MONTH, table.dates()::month);
        Map<Component, Supplier<Optional<Exact>>> read = new EnumMap<>(Component.class);
        FIGURES.forEach((component, column) -> {
            if (component == Component.TOTAL) {
                read.put(component, row.required(column, cell -> Optional.of(withinLimit(Cells.yen(cell)))));
            } else {
                Optional<Exact> value = row.optional(column, cell -> withinLimit(Cells.amount(cell)));
                read.put(component, () -> value);
            }
        });
        row.check();
        Map<Component, Exact> figures = new EnumMap<>(Component.class);
        // Systems print a discount with either sign.
        read.forEach((component, value) -> value.get()
                .ifPresent(figure -> figures.put(component, component == Component.DISCOUNTS ? figure.abs() : figure)));
        return new LegacyBill(cells.line(), id.get(), month.get(), figures);
    }
}
