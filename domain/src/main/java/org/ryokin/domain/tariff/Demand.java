package org.ryokin.domain.tariff;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.supply.Capacity;

/**
 * Contract power set by use (実量制): twice the largest half hour's kWh over some periods.
 *
 * @param periods how many, the one being billed included
 */
public record Demand(int periods, Rounding rounding, Exact leastKw, Source source) {

    public Working contractPower(int peakWh, String moment) {
        return contractPower(ofHalfHour(peakWh, moment));
    }

    /** The contract power that the greatest demand, in kW, sets. */
    @Internal
    public Working contractPower(Working greatest) {
        return greatest.rounded(rounding).raisedTo(Working.of(leastKw, Unit.KW)).named(Topic.CONTRACT_POWER);
    }

    /** A half hour's mean kW, unrounded. */
    @Internal
    public static Working ofHalfHour(int wh, String moment) {
        return Working.of(Exact.of(wh, 1000), Unit.KWH)
                .named(Topic.LARGEST_HALF_HOUR)
                .at(moment)
                .times(Working.of(2, Unit.NUMBER), Unit.KW);
    }

    /** The powers that a low-voltage contract can have, which may also be stated in place of being measured. */
    public CapacityOffer asOffer() {
        Stream<Exact> whole = LongStream.range(1, 50).mapToObj(Exact::of).filter(kw -> kw.compareTo(leastKw) > 0);
        return new CapacityOffer(
                Stream.concat(Stream.of(leastKw), whole)
                        .map(kw -> new Capacity.Stated(kw, Capacity.Measure.KW))
                        .toList(),
                null,
                source);
    }
}
