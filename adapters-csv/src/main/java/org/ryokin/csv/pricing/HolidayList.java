package org.ryokin.csv.pricing;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.ryokin.application.document.FileFaults;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Labels;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Inputs;
import org.ryokin.csv.table.Layout;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.RowReader;
import org.ryokin.csv.table.Tables;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** The Cabinet Office's list of national holidays, syukujitsu.csv. */
public final class HolidayList {
    private static final Column DAY = Column.of("date", "国民の祝日・休日月日");
    private static final Column NAME = Column.of("name", "国民の祝日・休日名称");

    private HolidayList() {}

    /** The holidays' names by day. Refuses with every faulty row. */
    public static SortedMap<LocalDate, String> read(Path path, Mapping mapping) {
        SortedMap<LocalDate, String> days = new TreeMap<>();
        ImportReport report = new ImportReport(ImportMode.ALL_OR_NOTHING);
        try (Inputs inputs = Inputs.of(path)) {
            for (InputFile file : inputs.files()) {
                Tables.read(
                        file,
                        mapping,
                        Layout.needing(List.of(DAY, NAME), List.of(DAY, NAME)),
                        table -> table.forEach(
                                table.header().indexOf(DAY),
                                cells -> {
                                    RowReader row = new RowReader(table, cells);
                                    Supplier<LocalDate> day = row.required(DAY, table.dates()::day);
                                    Supplier<String> name = row.required(
                                            NAME,
                                            cell -> Typed.printable(
                                                    Labels.checked(cell.strip().replaceAll("\\s+", " "), 100)));
                                    row.check();
                                    days.put(day.get(), name.get());
                                },
                                file.faultsTo(report)));
            }
        }
        Refusal.ifAny(report.faults());
        if (days.isEmpty()) {
            throw FileFaults.in(
                    path, Refusal.of(ErrorCode.INVALID_FILE, "祝日が1行もありません。", "There are no holidays in it."));
        }
        return days;
    }
}
