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

/** Neighbouring segments that one rule treats as a whole. */
record Span(List<Segment> segments) {

    Segment head() {
        return segments.get(0);
    }

    Segment tail() {
        return segments.get(segments.size() - 1);
    }

    PlanVersion version() {
        return head().version();
    }

    Days days() {
        return new Days(head().days().from(), tail().days().to());
    }

    /** Cuts this wherever the key changes. */
    List<Span> splitBy(Function<Segment, Object> key) {
        List<Span> spans = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= segments.size(); i++) {
            if (i == segments.size() || !key.apply(segments.get(i)).equals(key.apply(segments.get(start)))) {
                spans.add(new Span(segments.subList(start, i)));
                start = i;
            }
        }
        return spans;
    }

    /** The runs of days on which the contract has an option; the whole span if none is asked for. */
    List<Span> with(@Nullable String option) {
        return splitBy(segment -> segment.terms().has(option)).stream()
                .filter(span -> span.head().terms().has(option))
                .toList();
    }

    /** The cells that hold one register's kWh. All the segments must be on one plan version. */
    int[] cells(int register) {
        return segments.stream()
                .mapToInt(segment -> segment.firstCell() + register)
                .toArray();
    }

    /** The cells of every register. */
    int[] cells() {
        return IntStream.range(head().firstCell(), tail().endCell()).toArray();
    }

    /** Starts a line for these days, to be finished with its working. */
    Function<Working, Line> line(Line.Kind kind, Text label, Source source) {
        Days days = days();
        Edition edition = version().edition();
        return working -> new Line(kind, label, days, working, edition, source);
    }
}
