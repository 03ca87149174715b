package org.ryokin.application.metering;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.metering.PowerFactor;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Catalog;

/** The stored power factors of some contracts, fetched together. Low-voltage contracts have none, and cost no query. */
@Internal
public final class HeldPowerFactors {
    private final Map<String, List<PowerFactor>> byContract = new HashMap<>();

    public HeldPowerFactors(ReadingStore readings, Stream<Contract> contracts, Catalog catalog) {
        List<Contract> high =
                contracts.filter(new PlanVoltages(catalog)::isHigh).toList();
        if (!high.isEmpty()) {
            Map<SupplyPoint, List<PowerFactor>> held = readings.powerFactors()
                    .map(store -> store.of(
                            high.stream().map(Contract::supplyPoint).distinct().toList()))
                    .orElse(Map.of());
            high.forEach(
                    contract -> byContract.put(contract.id(), held.getOrDefault(contract.supplyPoint(), List.of())));
        }
    }

    /** The case for a contract's period, with its power factor if one has been measured. */
    public BillingCase caseOf(ReadingPeriod period, Contract contract, Catalog catalog) {
        return addTo(BillingCase.of(period, contract, catalog), contract);
    }

    public BillingCase addTo(BillingCase billed, Contract contract) {
        return byContract.containsKey(contract.id())
                ? in(billed.period(), contract)
                        .map(measured -> billed.withPowerFactor(measured.value().percent()))
                        .orElse(billed)
                : billed;
    }

    public Optional<PowerFactor> in(ReadingPeriod period, Contract contract) {
        return contract.supply()
                .within(period.days())
                .flatMap(supplied -> PowerFactor.standing(all(contract), period.days(), supplied));
    }

    /** The one that stands for the latest days, of those that a contract had before a period. */
    public Optional<PowerFactor> lastBefore(ReadingPeriod period, Contract contract) {
        return all(contract).stream()
                .map(PowerFactor::days)
                .filter(days ->
                        days.from().isBefore(period.days().from()) && days.to().isAfter(contract.start()))
                .max(Comparator.comparing(Days::to))
                .flatMap(days -> PowerFactor.standing(all(contract), days, days));
    }

    List<PowerFactor> all(Contract contract) {
        return byContract.getOrDefault(contract.id(), List.of());
    }
}
