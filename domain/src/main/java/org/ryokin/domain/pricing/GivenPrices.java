package org.ryokin.domain.pricing;

import java.util.Map;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;

/**
 * Prices stated in a quote request, which are used in place of stored ones. A stated unit price wins over a stated
 * average fuel price, and that over stated trade prices.
 */
public record GivenPrices(Map<Name, Exact> values, Map<String, Exact> addOns) {
    public static final GivenPrices NONE = new GivenPrices(Map.of());

    /** What can be given. */
    public enum Name implements Coded {
        CRUDE(Series.Kind.CRUDE),
        LNG(Series.Kind.LNG),
        COAL(Series.Kind.COAL),
        /** For the fuel adjustment only: the island adjustment has an average of its own. */
        AVERAGE_FUEL_PRICE(Series.Kind.AVERAGE_FUEL_PRICE),
        FUEL(Series.Kind.UNIT_PRICE),
        ISLAND(Series.Kind.UNIT_PRICE),
        /** The fuel adjustment per contract, for the kWh that a minimum charge covers. */
        FUEL_COVERED(Series.Kind.COVERED_PRICE),
        ISLAND_COVERED(Series.Kind.COVERED_PRICE),
        SUBSIDY(Series.Kind.SUBSIDY),
        LEVY(Series.Kind.LEVY),
        /** The fuel and island adjustments together, less the subsidy. */
        NET_FUEL(Series.Kind.NET_UNIT_PRICE),
        NET_FUEL_COVERED(Series.Kind.NET_COVERED_PRICE);

        private final Series.Kind kind;

        Name(Series.Kind kind) {
            this.kind = kind;
        }

        public Series.Kind kind() {
            return kind;
        }
    }

    public GivenPrices {
        values = Map.copyOf(values);
        addOns = Map.copyOf(addOns);
    }

    public GivenPrices(Map<Name, Exact> values) {
        this(values, Map.of());
    }
}
