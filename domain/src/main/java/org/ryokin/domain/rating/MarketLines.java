package org.ryokin.domain.rating;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.tariff.MarketCharge;
import org.ryokin.domain.tariff.Registers;

/**
 * Resolves a market-linked charge (市場連動). Each half hour's price is worked out once, and reused for every contract.
 */
final class MarketLines {

    private MarketLines() {}

    static void resolve(MarketCharge charge, SubPeriod subPeriod, RatingContext context) {
        Days days = context.metered(subPeriod.days());
        Registers registers = subPeriod.version().registers();
        int register = registers.indexOf(charge.register());
        IntStream.Builder taken = IntStream.builder();
        for (Segment segment : subPeriod.segments()) {
            Days own = context.metered(segment.days());
            own.from()
                    .datesUntil(own.to())
                    .forEach(day -> registers.runsOn(day, segment.holidays().contains(day)).stream()
                            .filter(run -> run.register() == register)
                            .forEach(run -> IntStream.range(run.from(), run.to())
                                    .forEach(i -> taken.add(days.offsetOf(day) * HalfHours.PER_DAY + i))));
        }
        int[] halfHours = taken.build().toArray();
        if (halfHours.length == 0) {
            return;
        }
        int[] sen = context.prices.spot(subPeriod.version().area(), days, halfHours);
        Exact step = charge.rounding().step();
        Map<Integer, Long> stepsBySen = new HashMap<>();
        long[] steps = Arrays.stream(sen)
                .mapToLong(spot -> stepsBySen.computeIfAbsent(
                        spot,
                        key -> charge.unitPrice(Exact.of(key, 100))
                                .value()
                                .dividedBy(step)
                                .toLong()))
                .toArray();
        Function<Working, Line> line = subPeriod.line(Line.Kind.ENERGY, charge.name(), charge.source());
        context.onUsage(draft -> {
            HalfHours readings = draft.readings(
                    new Text("市場連動の料金には30分値が必要です。", "A market-linked charge needs half-hourly readings."));
            int offset = readings.days().offsetOf(days.from()) * HalfHours.PER_DAY;
            long wh = 0;
            long cost = 0;
            int dearest = 0;
            for (int i = 0; i < halfHours.length; i++) {
                int used = readings.wh(offset + halfHours[i]);
                wh += used;
                cost = Math.addExact(cost, used * steps[i]);
                dearest = sen[i] > sen[dearest] ? i : dearest;
            }
            int shown = offset + halfHours[dearest];
            Working example = Working.of(Exact.of(readings.wh(shown), 1000), Unit.KWH)
                    .times(
                            charge.unitPrice(Exact.of(sen[dearest], 100))
                                    .named(Topic.MARKET_PRICE)
                                    .at(readings.moment(shown)),
                            Unit.YEN);
            draft.lines.add(line.apply(new Working.Summed(
                    halfHours.length,
                    Exact.of(wh, 1000),
                    example,
                    Exact.of(cost, 1000).times(step),
                    Unit.YEN)));
        });
    }
}
