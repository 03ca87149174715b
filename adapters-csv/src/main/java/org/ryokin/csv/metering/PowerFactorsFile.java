package org.ryokin.csv.metering;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ryokin.application.document.Node;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.metering.PowerFactors;
import org.ryokin.application.storage.Labels;
import org.ryokin.csv.contract.ContractColumns;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Layout;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.RowReader;
import org.ryokin.csv.table.Table;
import org.ryokin.csv.table.Tables;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.PowerFactor;
import org.ryokin.domain.supply.SupplyPoint;

/** Power factors in a table, a row for each contract and bill month. */
@Internal
public record PowerFactorsFile(List<InputFile> files, Mapping mapping) implements PowerFactors.Source {
    private static final Column MONTH =
            Column.of("bill_month", "請求年月", "請求月", "料金月", "料金年月", "対象年月", "対象月", "年月", "month");
    private static final Column PERCENT =
            Column.of("power_factor", "power_factor(%)", "力率", "力率(%)", "平均力率", "平均力率(%)");
    private static final Column ACTIVE = Column.of("active_kwh", "有効電力量", "力測有効電力量");
    private static final Column REACTIVE =
            Column.of("reactive_kvarh", "reactive_kwh", "無効電力量", "無効電力量(kvarh)", "力測無効電力量", "力測無効電力量(kvarh)");

    public static final Layout LAYOUT = new Layout(
            List.of(ContractColumns.ID, ReadingColumns.SUPPLY_POINT, MONTH, PERCENT, ACTIVE, REACTIVE),
            header -> (header.has(ContractColumns.ID) || header.has(ReadingColumns.SUPPLY_POINT))
                    && header.has(MONTH)
                    && (header.has(PERCENT) || (header.has(ACTIVE) && header.has(REACTIVE))),
            new Text(
                    "contract_id（か supply_point）,bill_month,power_factor（か active_kwh と reactive_kvarh）",
                    "contract_id (or supply_point),bill_month,power_factor (or active_kwh and reactive_kvarh)"));

    @Override
    public String name() {
        return files.get(0).shortName() + (files.size() > 1 ? " +" + (files.size() - 1) : "");
    }

    @Override
    public void read(Consumer<PowerFactors.Entry> sink, ImportReport report) {
        for (InputFile file : files) {
            Consumer<Problem> faults = file.faultsTo(report);
            Consumer<Problem> warnings = file.warningsTo(report);
            Tables.read(file, mapping, LAYOUT, table -> {
                table.unused(LAYOUT.columns()).ifPresent(warnings);
                table.forEach(table.header().indexOf(MONTH), row -> sink.accept(entry(table, row)), faults);
                table.noRows().ifPresent(faults);
                table.hiddenRows().ifPresent(warnings);
                table.noLineEnd((column, cell) -> !cell.isEmpty() && !cell.equals("100"))
                        .ifPresent(warnings);
            });
        }
    }

    private static PowerFactors.Entry entry(Table table, Row cells) {
        RowReader row = new RowReader(table, cells);
        Optional<String> id = row.optional(ContractColumns.ID, cell -> Labels.id(Cells.identifier(cell)));
        Optional<SupplyPoint> point =
                row.optional(ReadingColumns.SUPPLY_POINT, cell -> SupplyPoint.parse(Cells.identifier(cell)));
        Supplier<YearMonth> month = row.required(MONTH, table.dates()::month);
        Optional<Integer> percent = row.optional(PERCENT, PowerFactorsFile::percent);
        Optional<Exact> active = row.optional(ACTIVE, cell -> energy(cell, table.unit(ACTIVE)));
        Optional<Exact> reactive = row.optional(REACTIVE, cell -> energy(cell, table.unit(REACTIVE)));
        row.check();
        if (id.isEmpty() && point.isEmpty()) {
            throw Node.fault("contract_id か supply_point を入れてください。", "Fill in the contract_id or the supply_point.")
                    .refusal();
        }
        return new PowerFactors.Entry(
                id.orElse(null),
                point.orElse(null),
                month.get(),
                PowerFactor.Value.of(percent.orElse(null), active.orElse(null), reactive.orElse(null)));
    }

    /** A bare 1 is what a spreadsheet keeps for 100%, and would otherwise nearly double the basic charge. */
    static int percent(String cell) {
        String text = Cells.identifier(cell);
        Exact number = Cells.denoised(Cells.number(text.replaceFirst(" ?%$", "")));
        if (!text.endsWith("%") && number.signum() > 0 && number.compareTo(Exact.ONE) <= 0) {
            throw Node.fault(
                            "力率 {0} は % ではなく比率のようです。95 や 100 のように % で書いてください。",
                            "A power factor of {0} looks like a ratio. Write it in percent, like 95 or 100.", number)
                    .refusal();
        }
        return PowerFactor.Value.percent(number);
    }

    private static Exact energy(String cell, String unit) {
        if (!Set.of("", "kwh", "kvarh").contains(unit)) {
            throw Node.fault(
                            "単位 {0} は使えません。kWh と kvarh にしてください。",
                            "The registers cannot be in {0}. Give them in kWh and kvarh.", Typed.quote(unit))
                    .refusal();
        }
        return Cells.denoised(Cells.number(
                Cells.identifier(cell).replaceFirst("(?i) ?k(w|var)h$", "").replaceFirst("^[△▲]", "-")));
    }
}
