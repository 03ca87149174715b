package org.ryokin.domain.rating;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.supply.Voltage;
import org.ryokin.domain.tariff.Demand;

/**
 * Finds the contract power that demand sets (実量制), from the largest half hour of the period and those before it.
 *
 * <p>A period whose readings are not all held needs an {@link EarlierDemand}. That stands beside whatever half hours are
 * held, as when a customer comes from another retailer in mid-period. It gives way only to a whole period of real
 * readings, since an estimate would smooth its peak away.
 */
final class DemandSearch {
    private final Demand demand;
    private final Voltage voltage;
    private final Days days;
    private final Text needsReadings;
    private final List<EarlierDemand> earlier;

    /** The runs of days that only readings can speak for. */
    private final List<Days> unstated = new ArrayList<>();

    DemandSearch(Demand demand, Voltage voltage, RatingContext context) {
        this.demand = demand;
        this.voltage = voltage;
        this.needsReadings = Text.of(
                "実量制の契約電力には30分値が必要です。ないときは capacity に {0} のように契約電力を指定してください。",
                "Contract power set by demand needs half-hourly readings. Without them, give it as the capacity, like {0}.",
                voltage == Voltage.LOW ? "4kW" : "200kW");
        this.days = context.billed.demandDays(demand, context.metered);
        YearMonth month = context.period.billMonth();
        this.earlier = context.billed.extras().earlierDemand().stream()
                .filter(one -> one.billMonth().isAfter(month.minusMonths(demand.periods())))
                .filter(one -> one.days().from().isBefore(context.metered.from()))
                .sorted(Comparator.comparing(one -> one.days().from()))
                .toList();
        LocalDate from = days.from();
        for (EarlierDemand one : earlier) {
            if (from.isBefore(one.days().from())) {
                unstated.add(new Days(from, one.days().from()));
            }
            from = one.days().to().isAfter(from) ? one.days().to() : from;
        }
        if (from.isBefore(days.to())) {
            unstated.add(new Days(from, days.to()));
        }
        context.uses(demand.source());
        context.reads(days);
    }

    Working contractPower(DraftBill draft) {
        HalfHours readings = draft.readings(needsReadings);
        for (Days needed : unstated) {
            readings.gaps(needed).ifPresent(gaps -> {
                throw missing(gaps).refusal();
            });
        }
        int peak = readings.largest(days.overlap(readings.days()).orElseThrow());
        Working greatest = Demand.ofHalfHour(readings.wh(peak), readings.moment(peak));
        for (EarlierDemand one : earlier) {
            if (one.kw().compareTo(greatest.value()) > 0 && !isMetered(one.days(), readings)) {
                greatest = Working.of(one.kw(), Unit.KW)
                        .named(Topic.EARLIER_DEMAND)
                        .at(one.billMonth().toString());
            }
        }
        return demand.contractPower(greatest);
    }

    private boolean isMetered(Days period, HalfHours readings) {
        return days.contains(period.from()) && readings.isMeasured(period);
    }

    private Problem missing(Problem gaps) {
        if (voltage == Voltage.LOW) {
            return new Problem(
                    gaps.code(),
                    Text.of(
                            "契約電力は {1} の最大値で決まります。{0}供給開始がそれより後なら、供給開始日を指定してください。",
                            "Contract power comes from the largest half hour of {1}. {0} If supply began later, give its start.",
                            gaps.message(),
                            days.text()),
                    gaps.attributes());
        }
        return new Problem(
                ErrorCode.MISSING_DEMAND,
                Text.of(
                        "契約電力は {1} の最大需要電力で決まります。{0}30分値のない月は、その月の最大需要電力（earlierDemand）を契約に登録しても計算できます。供給開始がそれより後なら、供給開始日を指定してください。",
                        "Contract power comes from the greatest demand of {1}. {0} For a month that has no readings, give its demand (earlierDemand) on the contract instead. If supply began later, give its start.",
                        gaps.message(),
                        days.text()),
                gaps.attributes());
    }
}
