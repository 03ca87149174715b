package org.ryokin.domain.metering;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ryokin.domain.amount.Exact;

/** The electricity used in a period: half-hourly readings, or for a quote, hourly values or totals. */
public sealed interface Usage permits HalfHours, Usage.Hourly, Usage.Total, Usage.ByRegister {

    /**
     * Hourly values, each stored in the first half hour of its hour. They are enough where time bands change on the
     * hour.
     */
    record Hourly(HalfHours values) implements Usage {}

    /** The period's kWh as one figure, for plans without time bands. */
    record Total(Exact kwh) implements Usage {
        public Total {
            check(kwh);
        }
    }

    /** The period's kWh in each register, by the register's id. */
    record ByRegister(Map<String, Exact> kwh) implements Usage {
        public ByRegister {
            kwh = Collections.unmodifiableMap(new LinkedHashMap<>(kwh));
            kwh.values().forEach(Usage::check);
        }
    }

    private static void check(Exact kwh) {
        ReadingLimit.HIGH_VOLTAGE.requireInAPeriod(kwh);
    }
}
