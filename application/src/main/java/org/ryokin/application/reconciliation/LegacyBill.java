package org.ryokin.application.reconciliation;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.rating.Calculation;

/** A bill that another system issued: its total, and whichever other figures it gives. */
public record LegacyBill(int line, String contractId, YearMonth month, Map<Component, Exact> figures) {

    public Exact total() {
        return requireNonNull(figures.get(Component.TOTAL));
    }

    /** The figures that disagree with our calculation. */
    List<Component> differingFrom(Calculation bill) {
        return figures.keySet().stream()
                .filter(component -> !component.agrees(requireNonNull(figures.get(component)), bill))
                .sorted()
                .toList();
    }
}
