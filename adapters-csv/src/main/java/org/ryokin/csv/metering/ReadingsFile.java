package org.ryokin.csv.metering;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.FileFaults;
import org.ryokin.application.metering.MeterReadings;
import org.ryokin.application.metering.Readings;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Inputs;
import org.ryokin.csv.table.Mapping;
import org.ryokin.csv.table.Tables;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.MeterRecord;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.supply.SupplyPoint;

/** One meter's readings in a file, folder or archive of any layout. It is read once, when first needed. */
public final class ReadingsFile implements Readings {
    private static final int MAX_FAULTS = 10;
    private static final int MAX_POINTS_NAMED = 5;

    private final Object name;
    private final Consumer<Consumer<InputFile>> files;
    private final Mapping mapping;
    private final @Nullable String wanted;

    private final Map<DeliveryVersion, MeterReadings> readingsByVersion = new LinkedHashMap<>();
    private final List<String> points = new ArrayList<>();
    private final List<Problem> faults = new ArrayList<>();
    private final Map<ReadingLimit, ReadingsFile> byLimit = new HashMap<>();
    private @Nullable ReadingLimit limit;
    private boolean hourly;
    private boolean read;

    private record DeliveryVersion(Quality quality, int revision) {}

    /** A fixed supply point in the mapping picks one meter, and is needed where the file holds several. */
    public ReadingsFile(Path path, Mapping mapping) {
        this(
                path,
                each -> {
                    try (Inputs inputs = Inputs.of(path)) {
                        inputs.files().forEach(each);
                    }
                },
                mapping);
    }

    /** One file that is not an archive. */
    public ReadingsFile(InputFile file) {
        this(file.name(), each -> each.accept(file), Mapping.NONE);
    }

    private ReadingsFile(Object name, Consumer<Consumer<InputFile>> files, Mapping mapping) {
        String point = mapping.fixed().get(ReadingColumns.SUPPLY_POINT.name());
        this.name = name;
        this.files = files;
        this.mapping = mapping;
        this.wanted = point == null ? null : SupplyPoint.digitsOf(Cells.identifier(point));
    }

    @Internal
    @Override
    public Readings within(ReadingLimit told) {
        return byLimit.computeIfAbsent(told, key -> {
            ReadingsFile same = new ReadingsFile(name, files, mapping);
            same.limit = told;
            return same;
        });
    }

    @Override
    public Usage over(Days days) {
        readOnce();
        // Merging blocks does not look at their supply point, so a placeholder will do.
        SupplyPoint any = new SupplyPoint("01" + "0".repeat(20));
        List<Block> blocks = readingsByVersion.entrySet().stream()
                .map(readings -> new Block(
                        0,
                        any,
                        readings.getKey().quality,
                        readings.getKey().revision,
                        readings.getValue().total().over(days)))
                .toList();
        HalfHours values = new MeterRecord(days, blocks).values();
        return hourly ? new Usage.Hourly(values) : values;
    }

    @Override
    public Optional<Days> span() {
        readOnce();
        return readingsByVersion.values().stream()
                .flatMap(readings -> readings.total().span().stream())
                .reduce(Days::spanning);
    }

    private void readOnce() {
        if (!read) {
            readAll();
            read = true;
        }
    }

    private void readAll() {
        readingsByVersion.clear();
        points.clear();
        faults.clear();
        files.accept(file -> {
            Consumer<Problem> fault = problem -> note(problem.with("file", file.name()));
            if (XmlElements.isXml(file)) {
                GridMessage.read(file, mapping.encoding(), this::into, fault, warning -> {});
            } else {
                Tables.read(file, mapping, ReadingColumns.LAYOUT, table -> {
                    hourly |= ReadingColumns.isHourly(table.header());
                    DeliveredFiles.readTable(table, into(Quality.CONFIRMED, Block.UNNUMBERED), fault);
                });
            }
        });
        Refusal.ifAny(faults);
        if (wanted == null ? points.size() > 1 : !points.contains(wanted)) {
            throw FileFaults.in(
                    name,
                    Refusal.of(
                            ErrorCode.INVALID_USAGE,
                            "ファイルにある供給地点（{0} など）から1つを --supply-point または supplyPoint で指定してください。",
                            "Choose one of the supply points in the file, such as {0}, with --supply-point or supplyPoint.",
                            points.stream().map(Typed::quote).toList()));
        }
    }

    private ReadingSink into(Quality quality, int revision) {
        MeterReadings readings =
                readingsByVersion.computeIfAbsent(new DeliveryVersion(quality, revision), key -> new MeterReadings());
        return new ReadingSink() {
            @Override
            public ReadingLimit limit(String given, LocalDate day, ReadingLimit presumed) {
                // The plan says nothing of the file's other supply points.
                boolean other = wanted != null && !given.isEmpty() && !given.equals(wanted);
                if (other) {
                    return ReadingLimit.HIGH_VOLTAGE;
                }
                return limit != null
                        ? limit
                        : given.isEmpty() && wanted != null ? ReadingLimit.presumedOf(wanted) : presumed;
            }

            @Override
            public void accept(String given, String meter, LocalDate day, int first, int[] wh) {
                String point = given.isEmpty() && wanted != null ? wanted : given;
                boolean ours = point.equals(wanted);
                if (!points.contains(point) && (ours || points.size() < MAX_POINTS_NAMED)) {
                    points.add(point);
                }
                if (ours || (wanted == null && points.size() == 1)) {
                    readings.of(meter).add(day, first, wh);
                }
            }
        };
    }

    private void note(Problem fault) {
        if (faults.size() < MAX_FAULTS) {
            faults.add(fault.code() == ErrorCode.INVALID_VALUE ? fault.as(ErrorCode.INVALID_FILE) : fault);
        }
        if (faults.size() == MAX_FAULTS) {
            throw new Refusal(faults);
        }
    }
}
