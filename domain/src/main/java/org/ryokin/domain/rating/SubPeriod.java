package org.ryokin.domain.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Source;

/**
 * Consecutive days of a reading period that one charge prices as a whole, made of one or more {@link Segment}s.
 *
 * <p>Each charge cuts the period only at the changes that matter to it. If a contract goes from 30 A to 40 A on the
 * 20th, the basic charge has two sub-periods, and the levy has one.
 */
record SubPeriod(List<Segment> segments) {

    Segment first() {
        return segments.get(0);
    }

    Segment last() {
        return segments.get(segments.size() - 1);
    }

    PlanVersion version() {
        return first().version();
    }

    Days days() {
        return new Days(first().days().from(), last().days().to());
    }

    /** Cuts these days wherever the key differs from one segment to the next. */
    List<SubPeriod> splitBy(Function<Segment, Object> key) {
        List<SubPeriod> subPeriods = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= segments.size(); i++) {
            if (i == segments.size() || !key.apply(segments.get(i)).equals(key.apply(segments.get(start)))) {
                subPeriods.add(new SubPeriod(segments.subList(start, i)));
                start = i;
            }
        }
        return subPeriods;
    }

    /** The days on which the contract has an option. All the days, if the option is null. */
    List<SubPeriod> with(@Nullable String option) {
        return splitBy(segment -> segment.terms().has(option)).stream()
                .filter(subPeriod -> subPeriod.first().terms().has(option))
                .toList();
    }

    /** The cells of {@link UsageAggregator} that hold one register's kWh. The days must all be on one plan version. */
    int[] cells(int register) {
        return segments.stream()
                .mapToInt(segment -> segment.firstCell() + register)
                .toArray();
    }

    /** The cells of every register. */
    int[] cells() {
        return IntStream.range(first().firstCell(), last().endCell()).toArray();
    }

    /** Starts a line for these days, to be finished with its working. */
    Function<Working, Line> line(Line.Kind kind, Text label, Source source) {
        Days days = days();
        Edition edition = version().edition();
        return working -> new Line(kind, label, days, working, edition, source);
    }
}
