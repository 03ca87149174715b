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
import org.ryokin.csv.contract.ContractColumns;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Layout;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.RowReader;
import org.ryokin.csv.table.Table;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;

/** Payments in a table. A row is for its contract, or without one for its account. */
public record PaymentsFile(List<InputFile> files, Mapping mapping) implements Payment.Source {
    private static final Column ACCOUNT =
            Column.of("account_id", "請求先番号", "請求先ID", "請求先コード", "請求先No", "アカウントID", "アカウント番号");
    private static final Column DAY =
            Column.of("paid_on", "入金日", "支払日", "収納日", "入金年月日", "支払年月日", "収納年月日", "入金日時", "収納日時", "入金日付", "振込日");
    private static final Column AMOUNT = Column.of("amount", "入金額", "支払額", "収納額", "入金金額", "支払金額", "収納金額", "振込金額", "金額");
    private static final Column REFERENCE = Column.of("reference", "入金番号", "照会番号");

    public static final Layout LAYOUT = new Layout(
            List.of(ContractColumns.ID, MoneyTable.MONTH, DAY, AMOUNT, REFERENCE, ACCOUNT),
            header -> (header.has(ContractColumns.ID) || header.has(ACCOUNT)) && header.has(DAY) && header.has(AMOUNT),
            new Text("contract_id（または account_id）,paid_on,amount", "contract_id (or account_id),paid_on,amount"));

    @Override
    public void read(BiConsumer<Payment, Consumer<Problem>> sink, ImportReport report) {
        read(
                sink,
                (payment, faults) -> faults.accept(Problem.of(
                        ErrorCode.INVALID_PAYMENT,
                        "ここではアカウントあての入金は扱えません。契約番号を入れてください。",
                        "A payment for an account cannot be taken here. Give its contract's id.")),
                report);
    }

    @Override
    @Internal
    public void read(
            BiConsumer<Payment, Consumer<Problem>> forContracts,
            BiConsumer<Payment, Consumer<Problem>> forAccounts,
            ImportReport report) {
        MoneyTable.read(files, mapping, LAYOUT, DAY, AMOUNT, report, table -> (row, faults) -> {
            boolean forAccount = isForAccount(table, row);
            Payment payment = payment(table, row, forAccount ? ACCOUNT : ContractColumns.ID);
            (forAccount ? forAccounts : forContracts).accept(payment, faults);
            return payment.amount();
        });
    }

    private static boolean isForAccount(Table table, Row row) {
        return table.header().has(ACCOUNT)
                && (!table.header().has(ContractColumns.ID)
                        || (table.read(row, ContractColumns.ID, Cells::isBlank)
                                && !table.read(row, ACCOUNT, Cells::isBlank)));
    }

    private static Payment payment(Table table, Row cells, Column payer) {
        RowReader row = new RowReader(table, cells);
        Supplier<String> id = row.required(payer, MoneyTable::id);
        Optional<YearMonth> month = row.optional(MoneyTable.MONTH, table.dates()::month);
        Supplier<LocalDate> day = row.required(DAY, table.dates()::dayOfEvent);
        Supplier<Long> amount = row.required(AMOUNT, cell -> Payment.yen(Cells.yen(cell)));
        Optional<String> reference = row.optional(REFERENCE, MoneyTable::id);
        row.check();
        return new Payment(id.get(), month.orElse(null), day.get(), amount.get(), reference.orElse(null));
    }
}
