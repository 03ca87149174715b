package org.ryokin.domain.tariff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/** A range of kWh or yen, as rate tables print them: 以上 or 超 at its lower end, and 以下 or 未満 at its upper. */
@Internal
public record Range(@Nullable End lower, @Nullable End upper) {

    /** One end, and whether its own value is in the range. */
    public record End(Exact value, boolean included) {}

    public Range {
        if (lower == null && upper == null) {
            throw Refusal.of(
                    ErrorCode.INVALID_CATALOG,
                    "from（以上）、above（超）、up-to（以下）、below（未満）のどれかが必要です。",
                    "A range needs from, above, up-to or below.");
        }
        if (!reaches(lower, upper)) {
            throw Refusal.of(
                    ErrorCode.INVALID_CATALOG,
                    "この範囲に入る値がありません。下限を上限より小さくしてください。",
                    "No value is in this range. Its lower end must be below its upper.");
        }
    }

    public boolean contains(Exact value) {
        End point = new End(value, true);
        return reaches(lower, point) && reaches(point, upper);
    }

    boolean overlaps(Range other) {
        return reaches(lower, other.upper) && reaches(other.lower, upper);
    }

    /** The values in both of two ranges that overlap. */
    Range shared(Range other) {
        return new Range(inner(lower, other.lower, 1), inner(upper, other.upper, -1));
    }

    /** The one value between two ranges, where both stop just short of it. */
    Optional<Range> pointBetween(Range other) {
        return skipped(upper, other.lower).or(() -> skipped(other.upper, lower));
    }

    /** In words, such as "above 300 kWh and up to 500 kWh". */
    Text text(Text unit) {
        if (lower != null && lower.equals(upper)) {
            return Text.of("ちょうど{0}{1}", "exactly {0}{1}", lower.value, unit);
        }
        List<Text> ends = new ArrayList<>();
        if (lower != null) {
            ends.add(
                    lower.included
                            ? Text.of("{0}{1}以上", "from {0}{1}", lower.value, unit)
                            : Text.of("{0}{1}超", "above {0}{1}", lower.value, unit));
        }
        if (upper != null) {
            ends.add(
                    upper.included
                            ? Text.of("{0}{1}以下", "up to {0}{1}", upper.value, unit)
                            : Text.of("{0}{1}未満", "below {0}{1}", upper.value, unit));
        }
        return ends.size() == 1 ? ends.get(0) : Text.of("{0}{1}", "{0} and {1}", ends.get(0), ends.get(1));
    }

    private static @Nullable End inner(@Nullable End one, @Nullable End other, int inwards) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        int order = one.value.compareTo(other.value) * inwards;
        return order > 0 || (order == 0 && !one.included) ? one : other;
    }

    private static Optional<Range> skipped(@Nullable End below, @Nullable End above) {
        if (below == null || below.included || !below.equals(above)) {
            return Optional.empty();
        }
        End point = new End(below.value, true);
        return Optional.of(new Range(point, point));
    }

    private static boolean reaches(@Nullable End low, @Nullable End high) {
        if (low == null || high == null) {
            return true;
        }
        int order = low.value.compareTo(high.value);
        return order < 0 || (order == 0 && low.included && high.included);
    }
}
