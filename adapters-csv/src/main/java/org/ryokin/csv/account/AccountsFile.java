package org.ryokin.csv.account;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ryokin.application.account.AccountSource;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.csv.contract.ContractColumns;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.RowReader;
import org.ryokin.csv.table.Table;
import org.ryokin.csv.table.Tables;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.account.ContactForms;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.account.WayToPay;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;

/** Accounts in a table. */
@Internal
public record AccountsFile(InputFile file, Mapping mapping) implements AccountSource {
    private static final Map<Detail, Column> DETAILS = Map.of(
            Detail.KANA, AccountColumns.KANA,
            Detail.POSTCODE, AccountColumns.POSTCODE,
            Detail.ADDRESS, AccountColumns.ADDRESS,
            Detail.EMAIL, AccountColumns.EMAIL,
            Detail.PHONE, AccountColumns.PHONE,
            Detail.INVOICE, AccountColumns.INVOICE,
            Detail.WAY_TO_PAY, AccountColumns.WAY_TO_PAY,
            Detail.PAYER_CODE, AccountColumns.PAYER_CODE);

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public void read(Consumer<Row> sink, ImportReport report) {
        Tables.read(file, mapping, AccountColumns.LAYOUT, table -> {
            table.unused(AccountColumns.LAYOUT.columns()).ifPresent(file.warningsTo(report));
            Set<Detail> given = DETAILS.entrySet().stream()
                    .filter(detail -> table.header().has(detail.getValue()))
                    .map(Map.Entry::getKey)
                    .collect(toSet());
            table.forEach(
                    table.header().indexOf(AccountColumns.ID),
                    cells -> sink.accept(row(table, cells, given, report)),
                    file.faultsTo(report));
            table.noRows().ifPresent(file.faultsTo(report));
            table.hiddenRows().ifPresent(file.warningsTo(report));
            table.noLineEnd((index, cell) -> index == table.header().indexOf(AccountColumns.PAYER_CODE)
                            || index == table.header().indexOf(AccountColumns.ID)
                            || index == table.header().indexOf(AccountColumns.ADDRESS))
                    .ifPresent(file.warningsTo(report));
        });
    }

    private Row row(Table table, org.ryokin.csv.table.Row cells, Set<Detail> given, ImportReport report) {
        RowReader row = new RowReader(table, cells);
        UnaryOperator<String> written = cell -> cells.fromSheet() ? cell : Cells.unshielded(cell);
        Supplier<String> id = row.required(
                AccountColumns.ID,
                cell -> ContractColumns.accountId(
                        cell, cells.isDate(table.header().indexOf(AccountColumns.ID))));
        Supplier<String> name = row.required(
                AccountColumns.NAME,
                cell -> ContractDocument.name(written.apply(cell).strip()));
        Optional<String> kana = row.optional(AccountColumns.KANA, cell -> ContactForms.kana(written.apply(cell)));
        Optional<String> address =
                row.optional(AccountColumns.ADDRESS, cell -> ContactForms.address(written.apply(cell)));
        Optional<String> postcode = row.optional(
                AccountColumns.POSTCODE,
                cell -> AccountCells.postcode(
                        cell, address.orElse(""), () -> restored(AccountColumns.POSTCODE, cells.line(), report)));
        Optional<String> email = row.optional(AccountColumns.EMAIL, cell -> ContactForms.email(written.apply(cell)));
        Optional<String> phone = row.optional(
                AccountColumns.PHONE,
                cell -> AccountCells.phone(cell, () -> restored(AccountColumns.PHONE, cells.line(), report)));
        Optional<InvoiceMode> invoice = row.optional(AccountColumns.INVOICE, AccountCells::invoiceMode);
        Optional<WayToPay> wayToPay = row.optional(AccountColumns.WAY_TO_PAY, AccountCells::wayToPay);
        Optional<String> payerCode = row.optional(AccountColumns.PAYER_CODE, AccountCells::payerCode);
        Optional<LocalDate> nameFrom = row.optional(AccountColumns.NAME_FROM, table.dates()::day);
        row.check();
        return new Row(
                cells.line(),
                id.get(),
                new AccountDetails(
                        name.get(),
                        new Contact(
                                kana.orElse(null),
                                postcode.orElse(null),
                                address.orElse(null),
                                email.orElse(null),
                                phone.orElse(null)),
                        invoice.orElse(InvoiceMode.SEPARATE),
                        wayToPay.orElse(null),
                        payerCode.orElse(null)),
                given,
                nameFrom.orElse(null));
    }

    private void restored(Column column, int line, ImportReport report) {
        report.warnOnce(
                column,
                Problem.of(
                                ErrorCode.ZERO_RESTORED,
                                "表計算ソフトで落ちたとみられる先頭の 0 を補いました。値を確認してください。",
                                "A leading 0, which a spreadsheet seems to have dropped, was put back. Check the value.")
                        .with("file", name())
                        .with("line", line)
                        .with("field", column.name()));
    }
}
