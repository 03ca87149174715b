package org.ryokin.domain.amount;

import java.math.RoundingMode;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/**
 * A rounding as terms state it (端数処理): a direction and a step. Half up to a step of 100 turns 54,350 into 54,400.
 */
public record Rounding(Mode mode, Exact step) {

    /** Which way a rounding goes. */
    public enum Mode implements Coded {
        /** 四捨五入: ties go away from zero. */
        HALF_UP(RoundingMode.HALF_UP),
        /** 切り捨て, towards minus infinity. */
        FLOOR(RoundingMode.FLOOR),
        /** 切り捨て, towards zero. */
        DOWN(RoundingMode.DOWN),
        /** 切り上げ, away from zero. */
        UP(RoundingMode.UP);

        private final RoundingMode direction;

        Mode(RoundingMode direction) {
            this.direction = direction;
        }
    }

    public Rounding {
        if (step.signum() <= 0) {
            throw Refusal.of(ErrorCode.INVALID_VALUE, "端数処理の単位は 0 より大きくしてください。", "A rounding's step must be above 0.");
        }
    }

    /** Rounding to a whole yen, kWh or kVA. */
    public static Rounding whole(Mode mode) {
        return new Rounding(mode, Exact.ONE);
    }

    public Exact apply(Exact value) {
        return step.equals(Exact.ONE)
                ? value.whole(mode.direction)
                : value.dividedBy(step).whole(mode.direction).times(step);
    }
}
