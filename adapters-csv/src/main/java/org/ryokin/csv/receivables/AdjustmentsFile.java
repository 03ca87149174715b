package org.ryokin.csv.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ryokin.application.document.Node;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.receivables.Adjustments;
import org.ryokin.application.receivables.LedgerRequests;
import org.ryokin.application.storage.Labels;
import org.ryokin.csv.contract.ContractColumns;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.Header;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Layout;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.RowReader;
import org.ryokin.csv.table.Table;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.receivables.Adjustment;

/** Adjustments in a table. */
@Internal
public record AdjustmentsFile(List<InputFile> files, Mapping mapping) implements Adjustments.Source {
    private static final Column KIND = Column.of("kind", "調整種別", "調整区分", "種類", "種別", "区分", "type");
    private static final Column DAY = Column.of("on", "調整日", "計上日", "日付", "年月日", "基準日", "発生日", "date", "day");
    private static final Column AMOUNT = Column.of("amount", "調整額", "調整金額", "金額");
    private static final Column REASON = Column.of("reason", "理由", "調整理由", "事由", "摘要", "備考");
    private static final Column TAX = Column.of("tax", "税区分", "課税区分", "消費税区分");
    private static final Column EXEMPT = Column.of("tax_exempt", "exempt", "非課税");
    private static final Column SOLD_ON = Column.of("sold_on", "売上日", "販売日", "取引日");
    private static final Column REFERENCE = Column.of("reference", "調整番号", "伝票番号", "照会番号");

    public static final Layout LAYOUT = Layout.needing(
            List.of(ContractColumns.ID, KIND, DAY, AMOUNT, REASON),
            List.of(ContractColumns.ID, KIND, DAY, AMOUNT, REASON, MoneyTable.MONTH, TAX, EXEMPT, SOLD_ON, REFERENCE));

    /** The column of each field that the ledger's refusals name. */
    private static final Map<String, Column> BY_FIELD =
            Map.of("on", DAY, "amount", AMOUNT, "reason", REASON, "billMonth", MoneyTable.MONTH, "soldOn", SOLD_ON);

    @Override
    public void read(BiConsumer<Adjustment, Consumer<Problem>> sink, ImportReport report) {
        MoneyTable.read(files, mapping, LAYOUT, DAY, AMOUNT, report, table -> {
            Header header = table.header();
            return (row, faults) -> {
                Adjustment adjustment = adjustment(table, row);
                sink.accept(adjustment, fault -> faults.accept(placed(fault, header)));
                return adjustment.amount();
            };
        });
    }

    private static Adjustment adjustment(Table table, Row cells) {
        RowReader row = new RowReader(table, cells);
        Supplier<String> id = row.required(ContractColumns.ID, MoneyTable::id);
        Supplier<Adjustment.Kind> kind = row.required(KIND, AdjustmentWords::kind);
        Supplier<LocalDate> day = row.required(DAY, table.dates()::dayOfEvent);
        Supplier<Long> amount = row.required(AMOUNT, cell -> LedgerRequests.signedYen(Cells.yen(cell)));
        Supplier<String> reason = row.required(
                REASON, cell -> Labels.checked(Cells.unshielded(cell.strip()).strip(), 1000));
        Optional<YearMonth> month = row.optional(MoneyTable.MONTH, table.dates()::month);
        Optional<Boolean> byWord = row.optional(TAX, AdjustmentWords::isExempt);
        Optional<Boolean> byFlag = row.optional(EXEMPT, AdjustmentWords::isYes);
        Optional<LocalDate> soldOn = row.optional(SOLD_ON, table.dates()::dayOfEvent);
        Optional<String> reference = row.optional(REFERENCE, MoneyTable::id);
        row.check();
        if (byWord.isPresent() && byFlag.isPresent() && !byWord.equals(byFlag)) {
            throw Node.fault(
                            "tax と tax_exempt が食い違っています。どちらか一方にしてください。",
                            "tax and tax_exempt disagree. Give one of them.")
                    .refusal();
        }
        // The other kinds hold no tax, whatever a column says of the debt that they concern.
        boolean mayBeTaxed = kind.get() == Adjustment.Kind.CHARGE || kind.get() == Adjustment.Kind.CREDIT;
        return new Adjustment(
                id.get(),
                kind.get(),
                day.get(),
                amount.get(),
                reason.get(),
                month.orElse(null),
                mayBeTaxed && byWord.or(() -> byFlag).orElse(false),
                soldOn.orElse(null),
                reference.orElse(null));
    }

    private static Problem placed(Problem fault, Header header) {
        Column column = BY_FIELD.get(fault.attributes().getOrDefault("field", ""));
        if (column == null) {
            return fault;
        }
        int index = header.indexOf(column);
        return index < 0
                ? fault.with("field", column.name())
                : fault.with("field", header.name(index)).with("column", index + 1);
    }
}
