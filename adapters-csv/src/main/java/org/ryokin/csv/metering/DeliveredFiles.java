package org.ryokin.csv.metering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.metering.ReadingSource;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.Table;
import org.ryokin.csv.table.Tables;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.supply.SupplyPoint;

/** The readings in some files of any layout, as one delivery. */
public final class DeliveredFiles implements ReadingSource {
    private final List<InputFile> files;
    private final Mapping mapping;
    private final Quality quality;
    private final IntConsumer storing;

    /**
     * Prepares a delivery. The files are not opened until it is read.
     *
     * @param quality the quality of readings in tables; a grid operator's message states its own
     * @param storing receives the progress of checking and storing, from 0 to 1000
     */
    public DeliveredFiles(List<InputFile> files, Mapping mapping, Quality quality, IntConsumer storing) {
        this.files = List.copyOf(files);
        this.mapping = mapping;
        this.quality = quality;
        this.storing = storing;
    }

    @Override
    public String name() {
        return files.get(0).shortName() + (files.size() > 1 ? " +" + (files.size() - 1) : "");
    }

    @Override
    public void stored(int thousandths) {
        storing.accept(thousandths);
    }

    @Override
    public void read(Sink sink, ImportReport report) {
        for (InputFile file : files) {
            Consumer<Problem> faults = file.faultsTo(report);
            if (XmlElements.isXml(file)) {
                GridMessage.read(
                        file,
                        mapping.encoding(),
                        (own, revision) -> into(sink, own, revision),
                        faults,
                        warning -> report.warn(warning.with("file", file.name())));
                continue;
            }
            Tables.read(file, mapping, ReadingColumns.LAYOUT, table -> {
                if (ReadingColumns.isHourly(table.header())) {
                    throw Refusal.of(
                            ErrorCode.INVALID_USAGE,
                            "1時間値は30分値ではないため取り込めません。quote での試算には使えます。",
                            "Hourly values are not half-hour readings, and cannot be stored. They can be used in a quote.");
                }
                if (!table.header().has(ReadingColumns.SUPPLY_POINT)) {
                    throw Refusal.of(
                            ErrorCode.AMBIGUOUS_INPUT,
                            "供給地点特定番号の列がありません。--supply-point で指定するか、マッピングで対応づけてください。",
                            "There is no column of supply points. Give --supply-point, or name the column in a mapping.");
                }
                readTable(table, into(sink, quality, Block.UNNUMBERED), faults);
            });
        }
    }

    static void readTable(Table table, ReadingSink values, Consumer<Problem> faults) {
        if (ReadingColumns.isHourly(table.header())) {
            HourlyTable.read(table, values, faults);
        } else if (ReadingColumns.isWide(table.header())) {
            WideTable.read(table, values, faults);
        } else {
            LongTable.read(table, values, faults);
        }
    }

    private static ReadingSink into(Sink sink, Quality quality, int revision) {
        Map<String, Account> last = new HashMap<>();
        return (point, day, first, wh) -> {
            if (!last.containsKey(point)) {
                last.clear();
            }
            sink.accept(
                    last.computeIfAbsent(point, number -> new Account(new SupplyPoint(number), quality, revision)),
                    day,
                    first,
                    wh);
        };
    }
}
