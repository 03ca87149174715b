package org.ryokin.domain.supply;

import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Text;

/** The size of a contract: amperes (契約電流), kVA (契約容量), kW (契約電力), or the main breaker from which kVA are worked out. */
public sealed interface Capacity {

    /** Reads {@code 40A}, {@code 8kVA}, {@code 5kW} or {@code breaker:60A:1p3w}, in any case or width. */
    static Capacity parse(String text) {
        return CapacitySyntax.parse(text);
    }

    /** The capacity as a bill prints it. */
    default Text text() {
        return this instanceof MainBreaker breaker
                ? Text.of(
                        "主開閉器 {0}A（{1}）",
                        "{0}A main breaker ({1})",
                        breaker.amperes(),
                        new Text(breaker.wiring().ja, breaker.wiring().code()))
                : Text.of(toString());
    }

    /** What a stated capacity is measured in. */
    enum Measure {
        AMPERES("A", Unit.AMPERE, Unit.YEN_PER_AMPERE),
        KVA("kVA", Unit.KVA, Unit.YEN_PER_KVA),
        KW("kW", Unit.KW, Unit.YEN_PER_KW);

        private final String symbol;
        private final Unit unit;
        private final Unit rateUnit;

        Measure(String symbol, Unit unit, Unit rateUnit) {
            this.symbol = symbol;
            this.unit = unit;
            this.rateUnit = rateUnit;
        }

        public Unit unit() {
            return unit;
        }

        public Unit rateUnit() {
            return rateUnit;
        }
    }

    /** A capacity given as a number. */
    record Stated(Exact amount, Measure measure) implements Capacity {

        /** Whether this is in the other's measure, and no larger. */
        public boolean isAtMost(Stated other) {
            return measure == other.measure && amount.compareTo(other.amount) <= 0;
        }

        @Override
        public String toString() {
            return amount + measure.symbol;
        }
    }

    /** A capacity set by the rated current of the main breaker (契約主開閉器). */
    record MainBreaker(int amperes, Wiring wiring) implements Capacity {
        @Override
        public String toString() {
            return "breaker:" + amperes + "A:" + wiring.code();
        }
    }

    /** The supply system (供給電気方式), which gives the voltage to count. */
    enum Wiring implements Coded {
        SINGLE_PHASE_TWO_WIRE_100("1p2w-100", 100, "単相2線式100V"),
        SINGLE_PHASE_TWO_WIRE_200("1p2w-200", 200, "単相2線式200V"),
        SINGLE_PHASE_THREE_WIRE("1p3w", 200, "単相3線式"),
        THREE_PHASE("3p3w", 200, "三相3線式");

        private final String code;
        private final int volts;
        private final String ja;

        Wiring(String code, int volts, String ja) {
            this.ja = ja;
            this.code = code;
            this.volts = volts;
        }

        @Override
        public String code() {
            return code;
        }

        public int volts() {
            return volts;
        }
    }
}
