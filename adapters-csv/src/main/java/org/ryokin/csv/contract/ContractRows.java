package org.ryokin.csv.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.contract.ContractSource;
import org.ryokin.application.document.Node;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.DateCells;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.RowReader;
import org.ryokin.csv.table.Table;
import org.ryokin.domain.account.ContactForms;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.Particulars;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.SpecialTerms;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Catalog;

/** Reads each row of a table of contracts. */
final class ContractRows {
    private static final Pattern NEVER = Pattern.compile("(9999|2999|2100)\\D?\\d.*|0+|0000\\D.*");
    private static final Pattern WHOLE_DATE = Pattern.compile("\\d{4}\\D\\d{1,2}\\D\\d{2}");

    private final Table table;
    private final PlanNames plans;
    private final BusinessColumns business;

    ContractRows(Table table, Catalog catalog) {
        this.table = table;
        this.plans = new PlanNames(catalog);
        this.business = new BusinessColumns(table.header());
    }

    /** Every column that is read, if it is there. */
    List<Column> columns() {
        return Stream.concat(ContractColumns.LAYOUT.columns().stream(), business.found().stream())
                .toList();
    }

    ContractSource.Row read(Row source) {
        RowReader row = new RowReader(table, source);
        DateCells dates = table.dates();
        Supplier<String> id = row.required(
                ContractColumns.ID,
                cell -> ContractCells.id(cell, source.isDate(table.header().indexOf(ContractColumns.ID))));
        Supplier<String> name = row.required(
                ContractColumns.NAME,
                cell -> ContractDocument.name(source.fromSheet() ? cell : Cells.unshielded(cell)));
        Supplier<SupplyPoint> point =
                row.required(ContractColumns.SUPPLY_POINT, cell -> SupplyPoint.parse(Cells.identifier(cell)));
        Supplier<String> plan = row.required(ContractColumns.PLAN, plans::find);
        List<Capacity> capacities = Stream.of(
                        capacity(row, ContractColumns.CAPACITY, ""), capacity(row, ContractColumns.AMPERES, "a"))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        Supplier<LocalDate> start = row.required(ContractColumns.START, dates::day);
        Optional<Integer> day = row.optional(ContractColumns.READING_DAY, ContractCells::readingDay);
        List<Equipment> equipment = new ArrayList<>(row.optional(ContractColumns.EQUIPMENT, ContractCells::equipment)
                .orElse(List.of()));
        ContractColumns.BY_KIND.forEach((kind, column) -> row.optional(
                        column, cell -> ContractCells.equipment(kind, cell, table.unit(column)))
                .ifPresent(equipment::addAll));
        Optional<LocalDate> end = row.optional(ContractColumns.END, this::end).flatMap(found -> found);
        Optional<Boolean> includeEndDay = row.optional(
                ContractColumns.INCLUDE_END_DAY,
                cell -> Node.ofScalar(Typed.plain(cell), 0).flag());
        Optional<LocalDate> validFrom = row.optional(ContractColumns.VALID_FROM, dates::day);
        Optional<YearMonth> firstBillMonth = row.optional(ContractColumns.FIRST_BILL_MONTH, dates::month);
        Optional<NavigableMap<YearMonth, LocalDate>> listed =
                row.optional(ContractColumns.READING_DATES, ContractCells.byMonth(Dates::day, "2025-01:2025-01-06"));
        Optional<NavigableMap<YearMonth, Integer>> laterDays = row.optional(
                ContractColumns.READING_DAYS, ContractCells.byMonth(ContractCells::readingDay, "2025-03:20"));
        Optional<List<Equipment>> awaiting = row.optional(ContractColumns.AWAITING, ContractCells::equipment);
        Optional<List<Contract.Relief>> reliefs = row.optional(ContractColumns.LEVY_RELIEF, ContractCells::reliefs);
        Optional<List<String>> options = row.optional(ContractColumns.OPTIONS, ContractCells::items);
        Optional<Integer> powerFactor = row.optional(
                ContractColumns.POWER_FACTOR,
                cell -> Node.between(1, 100)
                        .apply(Node.ofScalar(Cells.identifier(cell).replaceFirst(" ?%$", ""), 0)));
        Optional<Facts> facts = row.optional(ContractColumns.FACTS, ContractCells::facts);
        Optional<String> account = row.optional(
                ContractColumns.ACCOUNT,
                cell -> ContractColumns.accountId(
                        cell, source.isDate(table.header().indexOf(ContractColumns.ACCOUNT))));
        Optional<String> site = row.optional(
                ContractColumns.SITE, cell -> ContactForms.address(source.fromSheet() ? cell : Cells.unshielded(cell)));
        SpecialTerms special = business.terms(row);
        Particulars particulars = business.particulars(row);
        row.check();
        if (capacities.size() > 1) {
            throw Node.fault(
                            "契約容量と契約電流の両方があります（{0}）。どちらか一方にしてください。",
                            "This row has both a capacity and amperes: {0}. Keep one.", capacities)
                    .refusal();
        }
        Terms terms = new Terms(
                plan.get(),
                capacities.isEmpty() ? null : capacities.get(0),
                equipment,
                Set.copyOf(options.orElse(List.of())),
                powerFactor.orElse(null),
                special);
        Contract contract = new Contract(
                id.get(),
                name.get(),
                point.get(),
                new Supply(start.get(), end.orElse(null), includeEndDay.orElse(false)),
                new ReadingSchedule(
                        day.orElse(particulars.readOnFirst() ? Integer.valueOf(1) : null),
                        laterDays.orElseGet(TreeMap::new),
                        listed.orElseGet(TreeMap::new),
                        particulars.scheduleCode() != null),
                List.of(new Stage(start.get(), terms, awaiting.orElse(List.of()), facts.orElse(Facts.NONE))),
                reliefs.orElse(List.of()),
                firstBillMonth.orElse(null),
                List.of(),
                particulars);
        return new ContractSource.Row(
                contract, validFrom.orElse(null), new PlacementOrder(account.orElse(null), site.orElse(null)));
    }

    /** Whether a cell that is read ends in a digit, and would still be read with another after it. */
    boolean mayBeCut(int index, String cell) {
        Predicate<Column> isHere = column -> table.header().indexOf(column) == index;
        return !cell.isEmpty()
                && Character.isDigit(cell.charAt(cell.length() - 1))
                && columns().stream().anyMatch(isHere)
                && !isHere.test(ContractColumns.SUPPLY_POINT)
                && !(isHere.test(ContractColumns.READING_DAY) && cell.length() == 2)
                && !WHOLE_DATE.matcher(cell).matches();
    }

    /**
     * Reads a capacity. A bare number takes its unit from the mapping, the header or a row of units. Zero counts as empty, because
     * files with separate columns for amperes and kVA put it in the unused one.
     */
    Optional<Capacity> capacity(RowReader row, Column column, String usualUnit) {
        return row.optional(column, cell -> {
                    String text = Cells.identifier(cell);
                    if (!text.matches("[\\d.]+")) {
                        return Optional.of(Capacity.parse(text));
                    }
                    String unit = table.unit(column).isEmpty() ? usualUnit : table.unit(column);
                    if (unit.isEmpty() && Cells.number(text).signum() != 0) {
                        throw Node.fault(
                                        "{0} には単位がありません。40A や 8kVA と書くか、マッピングの units.capacity で指定してください。",
                                        "{0} has no unit. Write it like 40A or 8kVA, or give units.capacity in a mapping.",
                                        Typed.quote(text))
                                .refusal();
                    }
                    return Optional.of(Cells.denoised(Cells.number(text)))
                            .filter(size -> size.signum() != 0)
                            .map(size -> Capacity.parse(size + unit));
                })
                .flatMap(found -> found);
    }

    /** Old systems write a far-off date for a contract that has no end. */
    private Optional<LocalDate> end(String cell) {
        boolean lastDay = Objects.requireNonNullElse(table.header().mapping().lastDayEnds(), false);
        return NEVER.matcher(Cells.identifier(cell)).matches()
                ? Optional.empty()
                : Optional.of(table.dates().day(cell).plusDays(lastDay ? 1 : 0));
    }
}
