package org.ryokin.application.metering;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.ryokin.application.contract.ContractStore;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.supply.SupplyPoint;

/** Tells a supply point's voltage from its contracts, and so the limit on its readings. */
@Internal
public interface ReadingLimits {
    ReadingLimits NO_CONTRACTS = point -> day -> Optional.empty();

    /** The limit on each day, which is nothing where no contract has the supply point. */
    Function<LocalDate, Optional<ReadingLimit>> of(SupplyPoint point);

    /** By the plan of the contract that last began by each day. Days before any began follow the first. */
    static ReadingLimits byPlan(ContractStore contracts, Tariffs tariffs) {
        return point -> {
            PlanVoltages voltages = new PlanVoltages(tariffs.current().catalog());
            NavigableMap<LocalDate, ReadingLimit> from = new TreeMap<>();
            contracts.onSupplyPoints(List.of(point)).stream()
                    .map(StoredContract::contract)
                    .filter(contract -> !contract.isWithdrawn())
                    .forEach(contract -> from.put(
                            contract.start(),
                            voltages.isHigh(contract) ? ReadingLimit.HIGH_VOLTAGE : ReadingLimit.LOW_VOLTAGE));
            return day -> Optional.ofNullable(from.floorEntry(day))
                    .or(() -> Optional.ofNullable(from.firstEntry()))
                    .map(Map.Entry::getValue);
        };
    }
}
