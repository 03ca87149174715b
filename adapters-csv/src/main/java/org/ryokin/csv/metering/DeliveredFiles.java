package org.ryokin.csv.metering;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.metering.ReadingSource;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.Table;
import org.ryokin.csv.table.Tables;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.NextReading;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.PowerFactor;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.supply.SupplyPoint;

/** The readings in some files of any layout, as one delivery. */
public final class DeliveredFiles implements ReadingSource {
    private static final int MAX_FAULTS_NAMED = 10;

    /** A value with three decimals is whole to the Wh. */
    private static final Pattern SHORT_VALUE = Pattern.compile("\\d{1,5}(\\.\\d{1,2})?");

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
        boolean any = false;
        for (InputFile file : files) {
            long faultsBefore = report.faultCount();
            Passage passage = new Passage(sink);
            read(file, passage, report);
            any |= passage.hadValue;
            if (!passage.hadValue && report.faultCount() == faultsBefore) {
                file.faultsTo(report)
                        .accept(Problem.of(
                                ErrorCode.INVALID_FILE,
                                "このファイルには30分値が1つもありません。取得し直すか、取り込みから外してください。",
                                "This file has no half-hour values. Fetch it again, or leave it out of the import."));
            }
        }
        // Skipping the faults would leave nothing, and that must not look like a success.
        if (!any && report.mode().skipInvalid()) {
            Refusal.ifAny(report.faults().stream().limit(MAX_FAULTS_NAMED).toList());
        }
    }

    private void read(InputFile file, Passage passage, ImportReport report) {
        Consumer<Problem> faults = file.faultsTo(report);
        if (XmlElements.isXml(file)) {
            GridMessage.read(
                    file,
                    mapping.encoding(),
                    passage::at,
                    faults,
                    warning -> report.warn(warning.with("file", file.name())));
            return;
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
            readTable(table, passage.at(quality, Block.UNNUMBERED), faults);
            Consumer<Problem> warnings = file.warningsTo(report);
            table.unused(ReadingColumns.LAYOUT.columns(), key -> ReadingColumns.bearsOnValues(table.header(), key))
                    .ifPresent(warnings);
            table.hiddenRows().ifPresent(warnings);
            table.noLineEnd((column, cell) -> SHORT_VALUE.matcher(cell).matches())
                    .ifPresent(warnings);
        });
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

    /** Passes one file's values on to the delivery, and notes whether there were any. */
    private static final class Passage {
        private final Sink sink;
        private boolean hadValue;

        Passage(Sink sink) {
            this.sink = sink;
        }

        ReadingSink at(Quality quality, int revision) {
            Map<String, Account> last = new HashMap<>();
            return new ReadingSink() {
                @Override
                public void powerFactor(String point, Days days, int percent) {
                    sink.accept(new PowerFactor(
                            0, new SupplyPoint(point), days, revision, PowerFactor.Value.of(percent, null, null)));
                }

                @Override
                public void nextReading(String point, LocalDate readOn, LocalDate next) {
                    sink.accept(new NextReading(new SupplyPoint(point), readOn, next, revision));
                }

                @Override
                public ReadingLimit limit(String point, LocalDate day, ReadingLimit presumed) {
                    return sink.limit(new SupplyPoint(point), day, presumed);
                }

                @Override
                public void accept(String point, String meter, LocalDate day, int first, int[] wh) {
                    if (!last.containsKey(point)) {
                        last.clear();
                    }
                    Account account = last.computeIfAbsent(
                            point, number -> new Account(new SupplyPoint(number), quality, revision));
                    sink.accept(account, meter, day, first, wh);
                    hadValue = hadValue || Arrays.stream(wh).anyMatch(value -> value != HalfHours.MISSING);
                }
            };
        }
    }
}
