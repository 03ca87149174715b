package org.ryokin.csv.metering;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.metering.DailyReadings;
import org.ryokin.application.metering.Readings;
import org.ryokin.csv.table.InputFile;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.HalfHours;

/** One meter's readings in a file, behind the readings port. The file is read once, when first needed. */
public final class ReadingsFile implements Readings {
    private static final int MOST_FAULTS = 10;
    private static final int POINTS_NAMED = 5;

    private final Path file;
    private final @Nullable String supplyPoint;
    private @Nullable Readings readings;

    /** {@code supplyPoint} picks one meter, and is needed where the file holds several. */
    public ReadingsFile(Path file, @Nullable String supplyPoint) {
        this.file = file;
        this.supplyPoint = supplyPoint == null ? null : ReadingsTable.digits(supplyPoint);
    }

    @Override
    public HalfHours over(Days days) {
        if (readings == null) {
            InputFile.of(file).read(in -> readings = read(in));
        }
        return requireNonNull(readings).over(days);
    }

    private Readings read(InputStream in) throws IOException {
        DailyReadings meter = new DailyReadings();
        List<String> points = new ArrayList<>();
        List<Problem> faults = new ArrayList<>();
        ReadingsTable.Sink sink = (point, day, first, wh, line) -> {
            boolean wanted = point.equals(supplyPoint);
            if (!points.contains(point) && (wanted || points.size() < POINTS_NAMED)) {
                points.add(point);
            }
            if (wanted || (supplyPoint == null && points.size() == 1)) {
                meter.add(day, first, wh);
            }
        };
        ReadingsTable.read(in, sink, fault -> {
            faults.add(fault.code() == ErrorCode.INVALID_VALUE ? fault.as(ErrorCode.INVALID_FILE) : fault);
            if (faults.size() == MOST_FAULTS) {
                throw new Refusal(faults);
            }
        });
        Refusal.ifAny(faults);
        if (supplyPoint == null ? points.size() > 1 : !points.contains(supplyPoint)) {
            throw Refusal.of(
                    ErrorCode.INVALID_USAGE,
                    "ファイルにある供給地点（{0} など）から1つを --supply-point または supplyPoint で指定してください。",
                    "Choose one of the supply points in the file, such as {0}, with --supply-point or supplyPoint.",
                    points.stream().map(Typed::quote).toList());
        }
        return meter;
    }
}
