package org.ryokin.csv.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.contract.ContractSource;
import org.ryokin.application.document.Node;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Labels;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.DateCells;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.RowReader;
import org.ryokin.csv.table.Table;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Catalog;

/** Contracts in a table. */
public final class ContractsFile implements ContractSource {
    private static final List<ContractColumn> NEEDED = List.of(
            ContractColumn.CONTRACT_ID,
            ContractColumn.CUSTOMER_NAME,
            ContractColumn.SUPPLY_POINT,
            ContractColumn.PLAN,
            ContractColumn.START_DATE);

    private final InputFile file;

    public ContractsFile(InputFile file) {
        this.file = file;
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public void read(Catalog catalog, Sink sink, ImportReport report) {
        file.read(in -> {
            Text expected = Text.of(
                    "{0}", "{0}", NEEDED.stream().map(ContractColumn::header).toList());
            Table table = Table.open(
                    in,
                    header -> NEEDED.stream().allMatch(column -> header.column(List.of(column.header())) >= 0),
                    expected);
            Map<ContractColumn, Integer> columns = new EnumMap<>(ContractColumn.class);
            Arrays.stream(ContractColumn.values())
                    .forEach(column -> columns.put(column, table.header().column(List.of(column.header()))));
            ToIntFunction<ContractColumn> at = column -> columns.getOrDefault(column, -1);
            table.forEach(
                    at.applyAsInt(ContractColumn.SUPPLY_POINT),
                    row -> sink.accept(
                            row.line(),
                            Cells.identifier(row.cell(at.applyAsInt(ContractColumn.CONTRACT_ID))),
                            () -> contract(new RowReader(table, row), at, catalog)),
                    file.faultsTo(report));
        });
    }

    private static Row contract(RowReader row, ToIntFunction<ContractColumn> at, Catalog catalog) {
        Supplier<String> id =
                row.required(at.applyAsInt(ContractColumn.CONTRACT_ID), cell -> Labels.id(Cells.identifier(cell)));
        Supplier<String> name = row.required(
                at.applyAsInt(ContractColumn.CUSTOMER_NAME), cell -> ContractDocument.name(Cells.unshielded(cell)));
        Supplier<SupplyPoint> point = row.required(
                at.applyAsInt(ContractColumn.SUPPLY_POINT), cell -> SupplyPoint.parse(Cells.identifier(cell)));
        Supplier<String> plan = row.required(
                at.applyAsInt(ContractColumn.PLAN),
                cell -> catalog.versions(Typed.plain(cell)).get(0).id());
        Optional<Capacity> capacity = row.optional(at.applyAsInt(ContractColumn.CAPACITY), Capacity::parse);
        Supplier<LocalDate> start = row.required(at.applyAsInt(ContractColumn.START_DATE), DateCells::day);
        Optional<Integer> day = row.optional(at.applyAsInt(ContractColumn.READING_DAY), ContractCells::readingDay);
        Optional<List<Equipment>> equipment =
                row.optional(at.applyAsInt(ContractColumn.EQUIPMENT), Equipment::parseAll);
        Optional<LocalDate> end = row.optional(at.applyAsInt(ContractColumn.END_DATE), DateCells::day);
        Optional<Boolean> includeEndDay = row.optional(
                at.applyAsInt(ContractColumn.INCLUDE_END_DAY),
                cell -> Node.ofScalar(Typed.plain(cell), 0).flag());
        Optional<LocalDate> validFrom = row.optional(at.applyAsInt(ContractColumn.VALID_FROM), DateCells::day);
        Optional<YearMonth> firstBillMonth =
                row.optional(at.applyAsInt(ContractColumn.FIRST_BILL_MONTH), DateCells::month);
        Optional<NavigableMap<YearMonth, LocalDate>> dates =
                row.optional(at.applyAsInt(ContractColumn.READING_DATES), ContractCells::readingDates);
        Optional<List<Contract.Relief>> reliefs =
                row.optional(at.applyAsInt(ContractColumn.LEVY_RELIEF), ContractCells::reliefs);
        Optional<List<String>> options = row.optional(at.applyAsInt(ContractColumn.OPTIONS), ContractCells::items);
        Optional<Facts> facts = row.optional(at.applyAsInt(ContractColumn.FACTS), ContractCells::facts);
        row.check();
        Terms terms = new Terms(
                plan.get(), capacity.orElse(null), equipment.orElse(List.of()), Set.copyOf(options.orElse(List.of())));
        Contract contract = new Contract(
                id.get(),
                name.get(),
                point.get(),
                new Supply(start.get(), end.orElse(null), includeEndDay.orElse(false)),
                new ReadingSchedule(day.orElse(null), new TreeMap<>(), dates.orElseGet(TreeMap::new)),
                List.of(new Stage(start.get(), terms, List.of(), facts.orElse(Facts.NONE))),
                reliefs.orElse(List.of()),
                firstBillMonth.orElse(null));
        return new Row(contract, validFrom.orElse(null));
    }
}
