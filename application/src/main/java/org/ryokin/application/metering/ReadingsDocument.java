package org.ryokin.application.metering;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.MeterRecord;
import org.ryokin.domain.metering.ReadingLimit;

/** Readings as JSON: a list of days, each with 48 values in kWh, of which any may be null. */
public final class ReadingsDocument {

    private ReadingsDocument() {}

    /** Low-voltage readings. */
    public static DailyReadings read(Node node) {
        return read(node, day -> ReadingLimit.LOW_VOLTAGE);
    }

    /** Readings within each day's limit, which is asked for only where a value is past that of low voltage. */
    @Internal
    public static DailyReadings read(Node node, Function<LocalDate, ReadingLimit> limits) {
        DailyReadings readings = new DailyReadings();
        return Node.someOf(day -> readDay(day, readings, limits)).apply(node).get(0);
    }

    private static DailyReadings readDay(Node node, DailyReadings readings, Function<LocalDate, ReadingLimit> limits) {
        Field<LocalDate> date = node.required("date", Node::day);
        Field<int[]> values = node.required(
                "kwh", list -> values(list, () -> date.sound().map(limits).orElse(ReadingLimit.HIGH_VOLTAGE)));
        readings.add(date.get(), 0, values.get());
        return readings;
    }

    private static int[] values(Node node, Supplier<ReadingLimit> limit) {
        List<Integer> wh = Node.listOf(
                        value -> value.isNull() ? HalfHours.MISSING : ReadingLimit.toWh(value.decimal(), limit))
                .apply(node);
        if (wh.size() != HalfHours.PER_DAY) {
            throw Node.fault(
                            "1日には 48 個の値が必要ですが、{0} 個あります。欠測は null にしてください。",
                            "A day has 48 values, not {0}. Write null for a missing one.", wh.size())
                    .refusal();
        }
        return wh.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Writes each day's values, and the worst quality among them. */
    public static List<Tree> of(MeterRecord record) {
        HalfHours values = record.values();
        List<Tree> days = new ArrayList<>();
        for (int day = 0; day < values.days().count(); day++) {
            List<Integer> indices = IntStream.range(day * HalfHours.PER_DAY, (day + 1) * HalfHours.PER_DAY)
                    .boxed()
                    .toList();
            List<Block> blocks = indices.stream()
                    .flatMap(i -> record.source(i).stream())
                    .distinct()
                    .toList();
            days.add(Tree.of("date", values.days().from().plusDays(day))
                    .and(
                            "kwh",
                            indices.stream()
                                    .map(i -> values.wh(i) == HalfHours.MISSING ? null : Exact.of(values.wh(i), 1000))
                                    .toList())
                    .and(
                            "quality",
                            blocks.stream()
                                    .map(Block::quality)
                                    .min(Comparator.naturalOrder())
                                    .orElse(null))
                    .and("blocks", blocks.stream().map(Block::id).toList()));
        }
        return days;
    }
}
