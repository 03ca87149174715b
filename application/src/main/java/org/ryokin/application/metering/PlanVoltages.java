package org.ryokin.application.metering;

import java.util.HashMap;
import java.util.Map;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.supply.Voltage;
import org.ryokin.domain.tariff.Catalog;

/** Tells which contracts are above low voltage, by their plans in one catalog. */
final class PlanVoltages {
    private final Catalog catalog;
    private final Map<String, Boolean> byPlan = new HashMap<>();

    PlanVoltages(Catalog catalog) {
        this.catalog = catalog;
    }

    boolean isHigh(Contract contract) {
        for (Stage stage : contract.stages()) {
            if (byPlan.computeIfAbsent(stage.terms().plan(), this::isHigh)) {
                return true;
            }
        }
        return false;
    }

    private boolean isHigh(String plan) {
        return catalog.planIds().contains(plan)
                && catalog.versions(plan).stream().anyMatch(version -> version.voltage() != Voltage.LOW);
    }
}
