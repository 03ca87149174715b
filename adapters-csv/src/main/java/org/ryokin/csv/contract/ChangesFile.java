package org.ryokin.csv.contract;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ryokin.application.bulk.ChangeSource;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.contract.TermsDocument;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Labels;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.Header;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Layout;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.RowReader;
import org.ryokin.csv.table.Table;
import org.ryokin.csv.table.Tables;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.SpecialTerms;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.tariff.Catalog;

/** Changes to contracts in a table: one to a row. */
@Internal
public record ChangesFile(InputFile file, Mapping mapping, IntConsumer storing) implements ChangeSource {
    private static final Column KIND = Column.of("change", "変更種別", "変更区分", "異動種別", "異動区分", "種別", "区分", "type", "kind");
    private static final Column DAY = Column.of("on", "変更日", "適用開始日", "適用日", "異動日", "日付", "date", "day", "valid_from");

    private static final Column WITHDRAWN = Column.of("withdraw_rates", "取りやめる単価");
    private static final Column OVERRIDES = Column.of("overrides", "例外");
    private static final Column REASON = Column.of("reason", "理由", "変更理由", "事由");
    /** The columns that only some kinds of change have. */
    private static final List<Column> DETAILS = List.of(
            ContractColumns.PLAN,
            ContractColumns.CAPACITY,
            ContractColumns.AMPERES,
            ContractColumns.OPTIONS,
            ContractColumns.EQUIPMENT,
            ContractColumns.FACTS,
            ContractColumns.RATES,
            ContractColumns.STANDBY,
            WITHDRAWN,
            ContractColumns.INCLUDE_END_DAY);

    public static final Layout LAYOUT = Layout.needing(
            List.of(ContractColumns.ID, KIND, DAY),
            Stream.of(List.of(ContractColumns.ID, KIND, DAY), DETAILS, List.of(OVERRIDES, REASON))
                    .flatMap(List::stream)
                    .toList());

    private enum Kind implements Coded {
        PLAN("plan|プラン(変更)?|(契約種別|料金プラン)変更"),
        CAPACITY("capacity|(契約)?(容量|電流|電力|アンペア)(変更)?"),
        RATES("rates?|(個別)?単価(変更)?"),
        END("end|moveout|解約|廃止|退去|(供給|契約)?終了");

        private final Pattern words;

        Kind(String words) {
            this.words = Pattern.compile(words);
        }

        static Kind parse(String cell) {
            String word = Header.key(Cells.identifier(cell));
            return Arrays.stream(values())
                    .filter(kind -> kind.words.matcher(word).matches())
                    .findFirst()
                    .orElseThrow(() -> Node.fault(
                                    "{0} という変更はありません。plan（プラン変更）、capacity（容量変更）、rates（単価変更）、end（解約）のどれかにしてください。",
                                    "There is no change called {0}. Write plan, capacity, rates or end.",
                                    Typed.quote(cell))
                            .refusal());
        }

        boolean takes(Column column) {
            return switch (this) {
                case PLAN ->
                    !List.of(WITHDRAWN, ContractColumns.INCLUDE_END_DAY).contains(column);
                case CAPACITY ->
                    List.of(ContractColumns.CAPACITY, ContractColumns.AMPERES).contains(column);
                case RATES -> List.of(ContractColumns.RATES, WITHDRAWN).contains(column);
                case END -> column.equals(ContractColumns.INCLUDE_END_DAY);
            };
        }
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public void stored(int thousandths) {
        storing.accept(thousandths);
    }

    @Override
    public void read(Catalog catalog, Sink sink, ImportReport report) {
        Tables.read(file, mapping, LAYOUT, table -> {
            BusinessColumns business = new BusinessColumns(table.header());
            table.unused(Stream.concat(LAYOUT.columns().stream(), business.rateColumns().stream())
                            .toList())
                    .ifPresent(file.warningsTo(report));
            PlanNames plans = new PlanNames(catalog);
            ContractRows terms = new ContractRows(table, catalog);
            int ids = table.header().indexOf(ContractColumns.ID);
            table.forEach(
                    table.header().indexOf(DAY),
                    cells -> sink.accept(
                            cells.line(),
                            table.read(cells, ContractColumns.ID, cell -> ContractCells.id(cell, cells.isDate(ids))),
                            () -> row(table, cells, plans, terms, business)),
                    file.faultsTo(report));
            table.noRows().ifPresent(file.faultsTo(report));
            table.hiddenRows().ifPresent(file.warningsTo(report));
            table.noLineEnd((index, cell) -> cell.matches("(?s).*\\d") && !cell.matches("\\d{4}\\D\\d{1,2}\\D\\d{2}"))
                    .ifPresent(file.warningsTo(report));
        });
    }

    private Row row(
            Table table,
            org.ryokin.csv.table.Row cells,
            PlanNames plans,
            ContractRows terms,
            BusinessColumns business) {
        RowReader row = new RowReader(table, cells);
        Supplier<Kind> kind = row.required(KIND, Kind::parse);
        Supplier<LocalDate> day = row.required(DAY, table.dates()::day);
        Optional<String> plan = row.optional(ContractColumns.PLAN, plans::find);
        List<String> capacities = Stream.of(
                        terms.capacity(row, ContractColumns.CAPACITY, ""),
                        terms.capacity(row, ContractColumns.AMPERES, "a"))
                .flatMap(Optional::stream)
                .map(Capacity::toString)
                .distinct()
                .toList();
        Optional<List<String>> options = row.optional(ContractColumns.OPTIONS, ContractCells::items);
        Optional<List<Equipment>> equipment = row.optional(ContractColumns.EQUIPMENT, ContractCells::equipment);
        Optional<Facts> facts = row.optional(ContractColumns.FACTS, ContractCells::facts);
        SpecialTerms special = business.terms(row);
        Optional<List<String>> withdrawn = row.optional(WITHDRAWN, ContractCells::items);
        Optional<Boolean> includeEndDay = row.optional(
                ContractColumns.INCLUDE_END_DAY,
                cell -> Node.ofScalar(Typed.plain(cell), 0).flag());
        Optional<List<String>> overrides = row.optional(OVERRIDES, ContractCells::items);
        Optional<String> reason = row.optional(
                REASON, cell -> Labels.checked(Cells.unshielded(cell.strip()).strip(), 1000));
        row.check();
        // A value that is passed over would look as though it had been applied.
        DETAILS.stream()
                .filter(column -> !kind.get().takes(column))
                .forEach(column -> row.optional(column, cell -> {
                    if (Cells.identifier(cell).matches("(?i)0|false")) {
                        return cell;
                    }
                    throw Node.fault(
                                    "{0} の変更にこの列は使いません。空欄にするか、別の行に分けてください。",
                                    "A change of kind {0} has no use for this column. Empty the cell, or give it a row of its own.",
                                    kind.get().code())
                            .refusal();
                }));
        row.check();
        if (capacities.size() > 1) {
            throw Node.fault(
                            "契約容量と契約電流の両方があります（{0}）。どちらか一方にしてください。",
                            "This row has both a capacity and amperes: {0}. Keep one.", capacities)
                    .refusal();
        }
        if (kind.get() == Kind.RATES && special.rates().isEmpty() && withdrawn.isEmpty()) {
            throw Node.fault("rates か withdraw_rates に値を入れてください。", "Fill in rates, withdraw_rates or both.")
                    .refusal();
        }
        if (overrides.isPresent() && reason.isEmpty()) {
            throw Node.fault("例外（overrides）には、同じ行の reason に理由が必要です。", "Overrides need a reason on the same row.")
                    .refusal();
        }
        boolean ends = kind.get() == Kind.END;
        Tree change = Tree.of("type", kind.get())
                .and("on", day.get().plusDays(ends && Boolean.TRUE.equals(mapping.lastDayEnds()) ? 1 : 0))
                .and("plan", plan.orElse(null))
                .and("capacity", capacities.isEmpty() ? null : capacities.get(0))
                .and("options", options.orElse(null))
                .and("equipment", equipment.map(TermsDocument::of).orElse(null))
                .and("facts", facts.map(ContractDocument::of).orElse(null))
                .and("rates", special.rates().isEmpty() ? null : special.ratesInYen())
                .and("standby", special.standby().isEmpty() ? null : special.standby())
                .and("withdraw", withdrawn.orElse(null))
                .and("includeEndDay", ends ? includeEndDay.orElse(null) : null);
        return new Row(
                change,
                overrides.orElse(List.of()).stream()
                        .distinct()
                        .collect(Collectors.toMap(rule -> rule, rule -> reason.orElseThrow())),
                reason.orElse(null));
    }
}
