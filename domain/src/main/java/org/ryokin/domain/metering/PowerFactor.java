package org.ryokin.domain.metering;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.SupplyPoint;

/**
 * The power factor (力率) measured at a supply point over one period. It is never changed: a correction is a later one.
 *
 * <p>It is kept by its days and not by a bill month, so it stays with its period when a reading date is corrected.
 *
 * @param id rises in the order of arrival; 0 until it is stored
 * @param revision the sender's own revision number, or {@link Block#UNNUMBERED}
 */
@Internal
public record PowerFactor(long id, SupplyPoint supplyPoint, Days days, int revision, Value value) {
    private static final int LEAST_LIKELY = 30;

    /** Why a month's percentage is more likely a slip than a measurement, if it is. */
    public static Optional<Text> doubt(int percent) {
        return percent >= LEAST_LIKELY
                ? Optional.empty()
                : Optional.of(Text.of(
                        "力率 {0}% は {1}% 未満で、基本料金が大幅に高くなります。桁の抜けがないか確認し、誤りなら正しい力率を登録してください。",
                        "A power factor of {0}% is below {1}%, and raises the basic charge steeply. Check for a lost digit, and if it is wrong, record the right one.",
                        percent,
                        LEAST_LIKELY));
    }

    /** The whole percent that is billed, and the registers that it came from, if it did. */
    public record Value(
            int percent,
            @Nullable Exact activeKwh,
            @Nullable Exact reactiveKvarh) {
        private static final int WITH_NO_ACTIVE_ENERGY = 85;
        private static final Exact MOST_IN_A_REGISTER = Exact.of(300_000_000);

        public Value {
            percent(Exact.of(percent));
        }

        /** From a percentage, from both registers, or from all three where they agree. */
        public static Value of(@Nullable Integer percent, @Nullable Exact activeKwh, @Nullable Exact reactiveKvarh) {
            if (activeKwh != null && reactiveKvarh != null) {
                int worked = fromRegisters(activeKwh, reactiveKvarh);
                if (percent != null && percent != worked) {
                    throw Refusal.of(
                            ErrorCode.INVALID_VALUE,
                            "力率 {0}% は、有効・無効電力量から求めた {1}% と違います。正しい方だけを指定してください。",
                            "The power factor of {0}% is not the {1}% that the active and reactive energy give. Give only the right one.",
                            percent,
                            worked);
                }
                return new Value(worked, activeKwh, reactiveKvarh);
            }
            if (percent == null) {
                throw Refusal.of(
                        ErrorCode.INVALID_VALUE,
                        "力率（%）か、8〜22時の有効電力量と無効電力量の両方を指定してください。",
                        "Give the power factor in percent, or both the active and the reactive energy of 08:00 to 22:00.");
            }
            return new Value(percent, null, null);
        }

        public static int percent(Exact number) {
            if (!number.isWhole() || number.signum() <= 0 || number.compareTo(Exact.of(100)) > 0) {
                throw Refusal.of(
                        ErrorCode.INVALID_VALUE,
                        "力率は 1〜100 の整数（%）です（指定: {0}）。進み力率は 100 にしてください。",
                        "A power factor is a whole percentage from 1 to 100, not {0}. Write 100 for a leading one.",
                        number);
            }
            return (int) number.toLong();
        }

        /** 100 × P ÷ √(P² + Q²), half up. Squares are compared, so that no root is rounded. A leading one counts as 100. */
        private static int fromRegisters(Exact active, Exact reactive) {
            if (active.signum() < 0 || active.max(reactive.abs()).compareTo(MOST_IN_A_REGISTER) > 0) {
                throw Refusal.of(
                        ErrorCode.INVALID_VALUE,
                        "有効電力量 {0} kWh と無効電力量 {1} kvarh を確認してください。有効電力量は 0 以上で、どちらも {2} までです。",
                        "Check the active energy of {0} kWh and the reactive energy of {1} kvarh. The first is at least 0, and neither is past {2}.",
                        active,
                        reactive,
                        MOST_IN_A_REGISTER);
            }
            if (active.signum() == 0) {
                return WITH_NO_ACTIVE_ENERGY;
            }
            BigDecimal p = active.decimal(9, RoundingMode.HALF_UP);
            BigDecimal q = reactive.max(Exact.ZERO).decimal(9, RoundingMode.HALF_UP);
            BigDecimal apparent = p.pow(2).add(q.pow(2));
            BigDecimal scaled = p.multiply(BigDecimal.valueOf(200)).pow(2);
            int percent = 100;
            while (percent > 0
                    && apparent.multiply(BigDecimal.valueOf(2L * percent - 1).pow(2))
                                    .compareTo(scaled)
                            > 0) {
                percent--;
            }
            return percent;
        }
    }

    /**
     * The one that stands for a period, of a supply point's in the order of arrival. As with readings, the later wins
     * unless its revision is lower, and a revision that comes again does not undo a correction made since.
     *
     * @param supplied the period's days that one contract has, which tells two customers of one period apart
     */
    public static Optional<PowerFactor> standing(List<PowerFactor> all, Days period, Days supplied) {
        PowerFactor standing = null;
        int highest = Block.UNNUMBERED;
        for (PowerFactor one : all) {
            boolean ours = period.contains(one.days.from().plusDays(one.days.count() / 2))
                    && one.days.overlap(supplied).isPresent();
            boolean again = one.revision == highest && standing != null && standing.revision == Block.UNNUMBERED;
            if (ours && (one.revision == Block.UNNUMBERED || (one.revision >= highest && !again))) {
                standing = one;
                highest = Math.max(highest, one.revision);
            }
        }
        return Optional.ofNullable(standing);
    }

    /** Whether storing this after those held would change the percentage or the revision that stands for its period. */
    public boolean changes(List<PowerFactor> held, Days period) {
        List<PowerFactor> with = new ArrayList<>(held);
        with.add(this);
        Optional<PowerFactor> before = standing(held, period, days);
        return standing(with, period, days).equals(Optional.of(this))
                && before.filter(old -> old.value.percent == value.percent && old.revision >= revision)
                        .isEmpty();
    }
}
