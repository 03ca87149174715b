package org.ryokin.domain.tariff;

import java.time.Month;
import java.util.List;
import java.util.Optional;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/**
 * 市場価格調整, 電源調達調整費: every kWh pays (the mean area price over a window − a base) × a coefficient. A mean of 14 yen, a
 * base of 10 and a coefficient of 0.5 add 2 yen, and a mean of 8 takes 1 off.
 *
 * @param hours the hours of each day that the mean is over; empty for all
 * @param coefficients of which the first that fits applies
 */
@Internal
public record MarketAdjustment(
        Text name,
        MarketWindow window,
        List<Register.Hours> hours,
        Base base,
        List<Coefficient> coefficients,
        Rounding meanRounding,
        Rounding unitRounding,
        Source source)
        implements Charge {

    /** The means that bring no adjustment: one price, or a dead band. Any other is measured from the nearer edge. */
    public record Base(Exact low, Exact high) {
        public Base {
            if (low.compareTo(high) > 0) {
                throw Refusal.of(
                        ErrorCode.INVALID_CATALOG,
                        "from（{0}）は to（{1}）以下にしてください。",
                        "from ({0}) must not be above to ({1}).",
                        low,
                        high);
            }
        }
    }

    /** A coefficient for some bill months and registers. An empty list stands for all of them. */
    public record Coefficient(List<Month> billMonths, List<String> registers, Exact value) {
        public Coefficient {
            billMonths = List.copyOf(billMonths);
            registers = List.copyOf(registers);
        }

        boolean fits(Month month, String register) {
            return (billMonths.isEmpty() || billMonths.contains(month))
                    && (registers.isEmpty() || registers.contains(register));
        }
    }

    public MarketAdjustment {
        hours = List.copyOf(hours);
        coefficients = List.copyOf(coefficients);
    }

    /** Whether the mean takes a half hour of the day. */
    public boolean takes(int halfHour) {
        return hours.isEmpty() || hours.stream().anyMatch(some -> some.contains(halfHour));
    }

    public Exact coefficient(Month billMonth, String register) {
        return first(billMonth, register).orElseThrow().value();
    }

    /** The price per kWh, given the sum of so many half hours' area prices. */
    public Working unitPrice(Exact sum, int halfHours, Exact coefficient) {
        Working mean = Working.of(sum, Unit.YEN_PER_KWH)
                .dividedBy(Working.of(halfHours, Unit.NUMBER), Unit.YEN_PER_KWH)
                .rounded(meanRounding)
                .named(Topic.MEAN_AREA_PRICE);
        Working from = base.low.equals(base.high)
                ? Working.of(base.low, Unit.YEN_PER_KWH)
                : mean.result()
                        .raisedTo(Working.of(base.low, Unit.YEN_PER_KWH))
                        .cappedAt(Working.of(base.high, Unit.YEN_PER_KWH))
                        .named(Topic.DEAD_BAND);
        return mean.minus(from)
                .times(Working.of(coefficient, Unit.NUMBER), Unit.YEN_PER_KWH)
                .rounded(unitRounding)
                .named(Topic.UNIT_PRICE);
    }

    /** The first month and register with no coefficient, or else a coefficient that earlier ones leave no use for. */
    List<Problem> faults(List<String> registers) {
        boolean[] used = new boolean[coefficients.size()];
        for (Month month : Month.values()) {
            for (String register : registers) {
                Optional<Coefficient> found = first(month, register);
                if (found.isEmpty()) {
                    return List.of(Problem.of(
                            ErrorCode.INVALID_CATALOG,
                            "coefficients に {0} 月分の区分 {1} の係数がありません。調整しないなら 0 と書いてください。",
                            "coefficients has none for register {1} in bill month {0}. Write 0 for no adjustment.",
                            month.getValue(),
                            register));
                }
                used[coefficients.indexOf(found.get())] = true;
            }
        }
        for (int i = 0; i < used.length; i++) {
            if (!used[i]) {
                return List.of(Problem.of(
                        ErrorCode.INVALID_CATALOG,
                        "coefficients[{0}] は使われません。最初に当てはまるものを使うので、条件の狭いものを先に書いてください。",
                        "coefficients[{0}] is never used. The first that fits applies, so put the narrower ones first.",
                        i));
            }
        }
        return List.of();
    }

    private Optional<Coefficient> first(Month month, String register) {
        return coefficients.stream().filter(one -> one.fits(month, register)).findFirst();
    }
}
