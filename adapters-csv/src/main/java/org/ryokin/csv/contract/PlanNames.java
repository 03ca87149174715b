package org.ryokin.csv.contract;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Header;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.PlanVersion;

/** Finds a plan by its id, or by the name of any of its versions, in any width, case or spacing. */
public final class PlanNames {
    private final Catalog catalog;
    private final Map<String, Set<String>> byName = new HashMap<>();
    private final Map<String, String> seen = new HashMap<>();

    public PlanNames(Catalog catalog) {
        this.catalog = catalog;
        for (String plan : catalog.planIds()) {
            for (PlanVersion version : catalog.versions(plan)) {
                Stream.of(
                                plan,
                                version.name().ja(),
                                version.name().en(),
                                version.retailer().ja() + version.name().ja())
                        .forEach(name -> byName.computeIfAbsent(Header.key(name), key -> new TreeSet<>())
                                .add(plan));
            }
        }
    }

    /** The plan's id. Refuses a name that no plan has, or that several have. */
    public String find(String cell) {
        return seen.computeIfAbsent(cell, this::search);
    }

    private String search(String cell) {
        String text = Cells.identifier(cell);
        Set<String> plans =
                catalog.planIds().contains(text) ? Set.of(text) : byName.getOrDefault(Header.key(text), Set.of());
        if (plans.size() > 1) {
            throw Refusal.of(
                    ErrorCode.UNKNOWN_PLAN,
                    "{0} という名前のプランは複数あります（{1}）。ID で書くか、マッピングの codes で決めてください。",
                    "Several plans are called {0}: {1}. Write the id, or settle it in a mapping's codes.",
                    Typed.quote(text),
                    plans);
        }
        return plans.isEmpty()
                ? catalog.versions(text).get(0).id()
                : plans.iterator().next();
    }
}
