package org.ryokin.application.metering;

import java.time.LocalDate;
import java.util.List;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.metering.HalfHours;

/** Readings as JSON: a list of days, each with 48 values in kWh, of which any may be null. */
public final class ReadingsDocument {

    private ReadingsDocument() {}

    public static DailyReadings read(Node node) {
        DailyReadings readings = new DailyReadings();
        return Node.someOf(day -> readDay(day, readings)).apply(node).get(0);
    }

    private static DailyReadings readDay(Node node, DailyReadings readings) {
        Field<LocalDate> date = node.required("date", Node::day);
        Field<int[]> values = node.required("kwh", ReadingsDocument::values);
        readings.add(date.get(), 0, values.get());
        return readings;
    }

    private static int[] values(Node node) {
        List<Integer> wh = Node.listOf(value -> value.isNull() ? HalfHours.MISSING : HalfHours.toWh(value.decimal()))
                .apply(node);
        if (wh.size() != HalfHours.PER_DAY) {
            throw Node.fault(
                            "1日には 48 個の値が必要ですが、{0} 個あります。欠測は null にしてください。",
                            "A day has 48 values, not {0}. Write null for a missing one.", wh.size())
                    .refusal();
        }
        return wh.stream().mapToInt(Integer::intValue).toArray();
    }
}
