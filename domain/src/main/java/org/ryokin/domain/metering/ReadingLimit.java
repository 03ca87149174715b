package org.ryokin.domain.metering;

import java.math.RoundingMode;
import java.util.function.Supplier;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/** How much a meter can plausibly record. The low-voltage limit is what catches Wh taken for kWh. */
@Internal
public enum ReadingLimit {
    LOW_VOLTAGE(HalfHours.MOST_WH, 1_000_000),
    HIGH_VOLTAGE(HalfHours.MOST_HIGH_VOLTAGE_WH, 300_000_000);

    private static final Exact WH_PER_KWH = Exact.of(1000);

    private final int mostWh;
    private final long mostKwhInAPeriod;

    ReadingLimit(int mostWh, long mostKwhInAPeriod) {
        this.mostWh = mostWh;
        this.mostKwhInAPeriod = mostKwhInAPeriod;
    }

    /** For a supply point that no contract has. Its third digit is taken to be 1 at high voltage. */
    public static ReadingLimit presumedOf(String supplyPoint) {
        return supplyPoint.startsWith("1", 2) ? HIGH_VOLTAGE : LOW_VOLTAGE;
    }

    /** One half hour's kWh as Wh. The limit is asked for only where it matters, since finding it may take a search. */
    public static int toWh(Exact kwh, Supplier<ReadingLimit> limit) {
        Exact wh = kwh.times(WH_PER_KWH).whole(RoundingMode.HALF_UP);
        if (wh.signum() < 0 || wh.compareTo(Exact.of(HalfHours.MOST_WH)) > 0) {
            ReadingLimit own = limit.get();
            if (wh.signum() < 0 || wh.compareTo(Exact.of(own.mostWh)) > 0) {
                throw own.outOfRange(kwh).refusal();
            }
        }
        return (int) wh.toLong();
    }

    /** Refuses usage that is past this limit. */
    public void require(Usage usage) {
        if (usage instanceof HalfHours values) {
            if (this == LOW_VOLTAGE && values.isPastLowVoltage()) {
                int at = values.largest(values.days());
                Problem tooLarge = outOfRange(Exact.of(values.wh(at), 1000));
                throw Refusal.of(tooLarge.code(), "{0}: {1}", "{0}: {1}", values.moment(at), tooLarge.message());
            }
        } else if (usage instanceof Usage.Hourly hourly) {
            require(hourly.values());
        } else if (usage instanceof Usage.Total total) {
            requireInAPeriod(total.kwh());
        } else if (usage instanceof Usage.ByRegister registers) {
            registers.kwh().values().forEach(this::requireInAPeriod);
        }
    }

    void requireInAPeriod(Exact kwh) {
        if (kwh.signum() < 0 || kwh.compareTo(Exact.of(mostKwhInAPeriod)) > 0) {
            throw Refusal.of(
                    ErrorCode.INVALID_USAGE,
                    "使用量 {0} kWh は範囲外です（0〜{1}）。",
                    "A usage of {0} kWh is outside 0 to {1}.",
                    kwh,
                    mostKwhInAPeriod);
        }
    }

    Problem outOfRange(Exact kwh) {
        return Problem.of(
                ErrorCode.INVALID_USAGE,
                "30分値 {0} kWh は範囲外です（0〜{1} kWh）。単位が Wh になっていないか確認してください。{2}",
                "{0} kWh in a half hour is outside 0 to {1} kWh. Check the value, and that it is in kWh, not Wh.{2}",
                kwh,
                mostWh / 1000,
                this == LOW_VOLTAGE && kwh.signum() > 0
                        ? new Text(
                                "高圧の値には、高圧のプランの契約が必要です。",
                                " High-voltage values need a contract on a high-voltage plan.")
                        : "");
    }
}
