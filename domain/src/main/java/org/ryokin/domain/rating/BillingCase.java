package org.ryokin.domain.rating;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.contract.Timeline;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Demand;

/**
 * What is to be billed, apart from the usage and the prices: one reading period of one contract.
 *
 * @param demandFrom on a plan whose contract power is set by demand (実量制), the first day searched for the peak. If
 *     null, the search goes back a calendar month for each earlier period, but not before supply started
 * @param extras the measured power factor, earlier demand and the like
 */
public record BillingCase(
        ReadingPeriod period,
        Supply supply,
        Timeline terms,
        LevyRelief levyRelief,
        @Nullable LocalDate demandFrom,
        @Internal CaseExtras extras) {

    public BillingCase(
            ReadingPeriod period,
            Supply supply,
            Timeline terms,
            LevyRelief levyRelief,
            @Nullable LocalDate demandFrom) {
        this(period, supply, terms, levyRelief, demandFrom, CaseExtras.NONE);
    }

    public BillingCase(ReadingPeriod period, Supply supply, Timeline terms, LevyRelief levyRelief) {
        this(period, supply, terms, levyRelief, null);
    }

    /**
     * The case for one period of a contract. It leaves out whatever does not affect that period, so contracts on the
     * same terms give equal cases, and can share one {@link ResolvedPeriod}.
     */
    public static BillingCase of(ReadingPeriod period, Contract contract, Catalog catalog) {
        Days supplied = contract.supply().within(period.days()).orElse(period.days());
        Timeline terms = contract.termsOver(supplied);
        Optional<Demand> demand = terms.entries().stream()
                .flatMap(entry -> catalog.versions(entry.terms().plan()).stream())
                .filter(version -> version.demand() != null
                        && version.edition().effective().isBefore(supplied.to()))
                .reduce((earlier, later) -> later)
                .map(version -> requireNonNull(version.demand()));
        LocalDate demandFrom = demand.map(
                        rule -> contract.readingDateFor(period.billMonth().minusMonths(rule.periods()))
                                .orElse(period.days().from().minusMonths(rule.periods() - 1L)))
                .map(day -> day.isBefore(contract.start()) ? contract.start() : day)
                .orElse(null);
        CaseExtras extras = demand.map(rule -> CaseExtras.NONE.withEarlierDemand(earlierDemand(period, contract, rule)))
                .orElse(CaseExtras.NONE);
        return new BillingCase(
                period,
                supplyOver(period, supplied, contract, catalog),
                terms,
                contract.reliefIn(period.billMonth()),
                demandFrom,
                extras.withTenure(Tenure.of(period, contract, catalog)));
    }

    /** A start before the period is kept only where it tells new supply from continuing supply, in a transition. */
    private static Supply supplyOver(ReadingPeriod period, Days supplied, Contract contract, Catalog catalog) {
        Supply supply = contract.supplyOver(period.days());
        return catalog.isInTransition(contract.start(), supplied.to())
                ? new Supply(contract.start(), supply.end(), supply.includeEndDay())
                : supply;
    }

    private static List<EarlierDemand> earlierDemand(ReadingPeriod period, Contract contract, Demand demand) {
        YearMonth last = period.billMonth();
        List<EarlierDemand> earlier = new ArrayList<>();
        contract.earlierDemand()
                .subMap(last.minusMonths(demand.periods()), false, last, true)
                .forEach((month, kw) -> {
                    boolean dated = contract.readingDateFor(month).isPresent()
                            && contract.readingDateFor(month.minusMonths(1)).isPresent();
                    earlier.add(new EarlierDemand(
                            month,
                            dated ? contract.periodOf(month).days() : EarlierDemand.usualDays(month, period),
                            kw));
                });
        return earlier;
    }

    @Internal
    public BillingCase with(CaseExtras other) {
        return new BillingCase(period, supply, terms, levyRelief, demandFrom, other);
    }

    /** The same case, with the period's measured power factor. */
    @Internal
    public BillingCase withPowerFactor(@Nullable Integer percent) {
        return with(extras.withPowerFactor(percent));
    }

    /** The period's measured power factor, if there is one. */
    @Internal
    public @Nullable Integer powerFactor() {
        return extras.powerFactor();
    }

    /** A whole period on unchanging terms. */
    public static BillingCase of(ReadingPeriod period, Terms terms) {
        return new BillingCase(period, Supply.THROUGHOUT, Timeline.of(terms), LevyRelief.NONE);
    }

    /** The days whose largest half hour sets the contract power. */
    Days demandDays(Demand demand, Days metered) {
        LocalDate start = supply.start();
        LocalDate from = demandFrom != null ? demandFrom : period.days().from().minusMonths(demand.periods() - 1L);
        if (from.isBefore(period.days().from().minusMonths(demand.periods() + 1L)) || from.isAfter(metered.from())) {
            throw Refusal.of(
                    ErrorCode.INVALID_PERIOD,
                    "demandFrom {0} は、請求する最初の日以前で、{1} 期間以内の日にしてください。",
                    "demandFrom {0} must be within {1} periods, and no later than the first day billed.",
                    from,
                    demand.periods());
        }
        return new Days(
                Collections.min(List.of(start != null && start.isAfter(from) ? start : from, metered.from())),
                metered.to());
    }
}
