package org.ryokin.csv.contract;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ryokin.application.contract.ContractSource;
import org.ryokin.application.files.TableFormat;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.csv.output.TableWriter;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Header;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.Row;
import org.ryokin.csv.table.Table;
import org.ryokin.csv.table.Tables;
import org.ryokin.csv.table.Units;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.tariff.Catalog;

/** Contracts in a table. */
public final class ContractsFile implements ContractSource {
    /**
     * Headers whose end date is known to be the first day without supply. With any other, the mapping must say what it
     * means.
     */
    private static final Set<String> UNAMBIGUOUS_END_HEADERS = Set.of("enddate", "消滅日", "廃止日");

    private final InputFile file;
    private final Mapping mapping;
    private final IntConsumer storing;

    /** {@code storing} receives the progress of checking and storing, from 0 to 1000. */
    public ContractsFile(InputFile file, Mapping mapping, IntConsumer storing) {
        this.file = file;
        this.mapping = mapping;
        this.storing = storing;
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
        Tables.read(file, mapping, ContractColumns.LAYOUT, table -> {
            Header header = table.header();
            ContractRows rows = new ContractRows(table, catalog);
            table.unused(rows.columns()).ifPresent(file.warningsTo(report));
            int end = header.indexOf(ContractColumns.END);
            boolean doubtful = end >= 0
                    && mapping.lastDayEnds() == null
                    && !UNAMBIGUOUS_END_HEADERS.contains(header.keys().get(end));
            table.forEach(
                    header.indexOf(ContractColumns.SUPPLY_POINT),
                    row -> sink.accept(row.line(), idOf(table, row), () -> {
                        Row read = rows.read(row);
                        if (doubtful && read.contract().supply().end() != null) {
                            throw Refusal.of(
                                    ErrorCode.AMBIGUOUS_INPUT,
                                    "列 {0} の日に供給があるかどうか分かりません。マッピングに end-date: last-day-supplied（その日まで供給）か first-day-without（前日まで供給）を書くか、列名を 消滅日 にしてください。",
                                    "The column {0} does not say whether its day is still supplied. Put end-date: last-day-supplied or first-day-without in a mapping, or rename the column end_date.",
                                    Typed.quote(header.name(end)));
                        }
                        return read;
                    }),
                    file.faultsTo(report));
            table.noRows().ifPresent(file.faultsTo(report));
            table.hiddenRows().ifPresent(file.warningsTo(report));
            table.noLineEnd(rows::mayBeCut).ifPresent(file.warningsTo(report));
        });
    }

    /** Writes the rows that an import skipped, as they were, under their units and with a column that says why. */
    public void writeRejects(ImportReport report, Path target, TableFormat format, Language language) {
        Map<String, String> faults = report.faults().stream()
                .collect(Collectors.groupingBy(
                        fault -> fault.attributes().getOrDefault("line", ""),
                        Collectors.mapping(
                                fault -> Optional.ofNullable(fault.attributes().get("field"))
                                                .map(field -> field + ": ")
                                                .orElse("")
                                        + fault.message().in(language),
                                joining(" / "))));
        String related = new Text("同じ契約の別の行にエラーがあります。", "Another row of this contract has a fault.").in(language);
        Tables.read(file, mapping, ContractColumns.LAYOUT, table -> {
            Header header = table.header();
            int known = header.indexOf(ContractColumns.FAULT);
            int at = known >= 0 ? known : header.row().width();
            List<String> names =
                    new ArrayList<>(header.row().cells().subList(0, header.row().width()));
            if (known < 0) {
                names.add(ContractColumns.FAULT.name());
            }
            List<Integer> dated =
                    ContractColumns.DATED.stream().map(header::indexOf).toList();
            TableWriter.write(target, format, names, out -> {
                table.onPassedOver(row -> {
                    if (Units.fill(row)) {
                        out.row(IntStream.range(0, names.size())
                                .mapToObj(row::cell)
                                .map(cell -> Cells.isBlank(cell) ? "" : cell)
                                .toArray());
                    }
                });
                table.forEach(
                        header.indexOf(ContractColumns.SUPPLY_POINT),
                        row -> {
                            if (report.isRejected(name(), row.line())) {
                                List<Object> cells = new ArrayList<>();
                                for (int i = 0;
                                        i < Math.max(row.width(), header.row().width());
                                        i++) {
                                    boolean identifier = (i == header.indexOf(ContractColumns.ID)
                                                    && !ContractCells.looksLikeDate(row.cell(i)))
                                            || (i == header.indexOf(ContractColumns.ACCOUNT)
                                                    && !ContractCells.looksLikeDate(row.cell(i)))
                                            || i == header.indexOf(ContractColumns.SUPPLY_POINT)
                                            || row.cell(i).matches("0\\d+");
                                    cells.add(
                                            identifier
                                                    ? new TableWriter.Id(Cells.identifier(row.cell(i)))
                                                    : dated.contains(i)
                                                            ? table.dates().portable(row.cell(i))
                                                            : Cells.unshielded(row.cell(i)));
                                }
                                if (known >= 0) {
                                    cells.remove(at);
                                }
                                cells.add(at, faults.getOrDefault(String.valueOf(row.line()), related));
                                out.row(cells.toArray());
                            }
                        },
                        fault -> {});
            });
        });
    }

    private static String idOf(Table table, org.ryokin.csv.table.Row row) {
        try {
            return Cells.identifier(table.text(row, ContractColumns.ID));
        } catch (Refusal reportedWithTheRow) {
            return "";
        }
    }
}
