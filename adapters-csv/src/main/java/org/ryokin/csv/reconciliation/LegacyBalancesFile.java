package org.ryokin.csv.reconciliation;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ryokin.application.receivables.LedgerRequests;
import org.ryokin.application.reconciliation.BalanceReconciler;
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

/** Another system's balances in a table, with a row for each contract. */
@Internal
public final class LegacyBalancesFile {
    private static final Column BALANCE =
            Column.of("balance", "残高", "売掛残高", "売掛金残高", "未収残高", "未収金残高", "差引残高", "未収金", "未収額", "未収金額");

    public static final Layout LAYOUT =
            Layout.needing(List.of(ContractColumns.ID, BALANCE), List.of(ContractColumns.ID, BALANCE));

    private LegacyBalancesFile() {}

    /** Whether a file has a column of balances, and no bill month. Whatever else is wrong with it is left to its reader. */
    public static boolean holdsBalances(InputFile file, Mapping mapping) {
        Layout either = new Layout(
                Stream.concat(LegacyBillsFile.LAYOUT.columns().stream(), Stream.of(BALANCE))
                        .toList(),
                LegacyBillsFile.LAYOUT.isHeader().or(LAYOUT.isHeader()),
                LAYOUT.expected());
        AtomicBoolean balances = new AtomicBoolean();
        try {
            Tables.read(
                    file, mapping, either, table -> balances.set(!table.header().has(LegacyBillsFile.MONTH)));
            return balances.get();
        } catch (Refusal unreadable) {
            // Where the trouble is not the header, it would stop either reader alike.
            if (unreadable.code() == ErrorCode.AMBIGUOUS_INPUT && !hasBills(file, mapping)) {
                throw unreadable;
            }
            return mapping.columns().containsKey(BALANCE.name());
        }
    }

    public static void read(
            InputFile file,
            Mapping mapping,
            Consumer<BalanceReconciler.Theirs> sink,
            Consumer<Problem> faults,
            Consumer<Problem> warnings) {
        Tables.read(file, mapping, LAYOUT, table -> {
            StatedTotals totals = new StatedTotals(table, BALANCE);
            table.forEach(
                    table.header().indexOf(ContractColumns.ID),
                    cells -> {
                        BalanceReconciler.Theirs theirs = balance(file, table, cells);
                        totals.add(Exact.of(theirs.balance()));
                        sink.accept(theirs);
                    },
                    faults);
            table.reportDoubts(faults, warnings);
            totals.report(warnings);
        });
    }

    private static boolean hasBills(InputFile file, Mapping mapping) {
        try {
            Tables.read(file, mapping, LegacyBillsFile.LAYOUT, table -> {});
            return true;
        } catch (Refusal noSuchTable) {
            return false;
        }
    }

    private static BalanceReconciler.Theirs balance(InputFile file, Table table, Row cells) {
        RowReader row = new RowReader(table, cells);
        Supplier<String> id = row.required(ContractColumns.ID, cell -> Labels.id(Cells.identifier(cell)));
        Supplier<Long> yen = row.required(BALANCE, cell -> LedgerRequests.signedYen(Cells.yen(cell)));
        row.check();
        return new BalanceReconciler.Theirs(file.name(), cells.line(), id.get(), yen.get());
    }
}
