package org.ryokin.domain.tariff;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/**
 * Turns trade prices into an adjustment per kWh: 燃料費調整, or 離島ユニバーサルサービス調整, which has the same shape.
 *
 * @param baseUnit yen per kWh for each 1,000 yen by which the average differs from the base price (基準単価)
 * @param coveredBaseUnit the same, in yen per contract, for the kWh that a minimum charge covers
 * @param cap the highest average that counts, if there is one
 * @param publishedOnly set where the arithmetic is not held. Asking such a formula for its weights, base price, base
 *     unit or roundings is refused
 */
public record FuelFormula(
        Edition edition,
        Text name,
        @Nullable Sourced<Weights> weights,
        @Nullable Sourced<Exact> basePrice,
        @Nullable Sourced<Exact> baseUnit,
        @Nullable Sourced<Exact> coveredBaseUnit,
        @Nullable Sourced<Exact> cap,
        @Nullable Sourced<Roundings> roundings,
        @Internal @Nullable PublishedOnly publishedOnly)
        implements Versioned {

    /**
     * An adjustment that is billed on the unit price published each month, and never worked out.
     *
     * @param bands the ids of the registers that may have a unit price of their own
     */
    @Internal
    public record PublishedOnly(List<String> bands, Source source) {
        public PublishedOnly {
            bands = List.copyOf(bands);
        }
    }

    public FuelFormula(
            Edition edition,
            Text name,
            Sourced<Weights> weights,
            Sourced<Exact> basePrice,
            Sourced<Exact> baseUnit,
            @Nullable Sourced<Exact> coveredBaseUnit,
            @Nullable Sourced<Exact> cap,
            Sourced<Roundings> roundings) {
        this(edition, name, weights, basePrice, baseUnit, coveredBaseUnit, cap, roundings, null);
    }

    @Internal
    public FuelFormula(Edition edition, Text name, PublishedOnly publishedOnly) {
        this(edition, name, null, null, null, null, null, null, publishedOnly);
    }

    @Override
    public Sourced<Weights> weights() {
        return held(weights);
    }

    @Override
    public Sourced<Exact> basePrice() {
        return held(basePrice);
    }

    @Override
    public Sourced<Exact> baseUnit() {
        return held(baseUnit);
    }

    @Override
    public Sourced<Roundings> roundings() {
        return held(roundings);
    }

    /** The registers that may have a published unit price of their own. */
    @Internal
    public List<String> bands() {
        return publishedOnly == null ? List.of() : publishedOnly.bands();
    }

    /** The weights of crude oil, LNG and coal in the average fuel price, which terms call α, β and γ. */
    public record Weights(Exact crude, Exact lng, Exact coal) {
        public Weights {
            if (crude.signum() == 0 && lng.signum() == 0 && coal.signum() == 0) {
                throw Refusal.of(ErrorCode.INVALID_CATALOG, "係数がすべて 0 です。", "At least one weight must be above 0.");
            }
        }
    }

    /** How the average fuel price, and then the unit price, are rounded. */
    public record Roundings(Rounding average, Rounding unitPrice) {}

    /** The unit price for an average fuel price that is not yet rounded or capped. */
    public Working unitPrice(Working average) {
        return price(average, baseUnit().value(), Unit.YEN_PER_KWH);
    }

    /** As {@link #unitPrice}, for all of a minimum charge's kWh at once. */
    public Working coveredPrice(Working average) {
        return price(average, requireCovered().value(), Unit.YEN);
    }

    /** The base unit for the kWh that a minimum charge covers. Refuses if the formula has none. */
    public Sourced<Exact> requireCovered() {
        if (coveredBaseUnit == null) {
            throw Refusal.of(
                    ErrorCode.INVALID_CATALOG,
                    "最低料金のあるプランが使う算式 {0} には、covered-base-unit が必要です。",
                    "The formula {0} needs a covered-base-unit, since a plan with a minimum charge uses it.",
                    edition);
        }
        return coveredBaseUnit;
    }

    private <T> T held(@Nullable T figure) {
        if (figure == null) {
            throw Refusal.of(
                    ErrorCode.MISSING_PRICE,
                    "算式 {0} は公表された調整単価だけを使い、貿易統計価格からは計算できません。",
                    "The formula {0} takes published unit prices only, and cannot be worked out from trade prices.",
                    edition.id());
        }
        return figure;
    }

    private Working price(Working average, Exact perThousand, Unit unit) {
        Working counted = average.rounded(roundings().value().average());
        if (cap != null) {
            counted = counted.cappedAt(Working.of(cap.value(), Unit.YEN));
        }
        return counted.named(Topic.AVERAGE_FUEL_PRICE)
                .minus(Working.of(basePrice().value(), Unit.YEN))
                .times(Working.of(perThousand, Unit.NUMBER), Unit.NUMBER)
                .dividedBy(Working.of(1000, Unit.NUMBER), unit)
                .rounded(roundings().value().unitPrice())
                .named(Topic.UNIT_PRICE);
    }
}
