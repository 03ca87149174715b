package org.ryokin.domain.rating;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.PlanVersion;

/** The renewable energy levy and its relief, worked out once for the whole bill however it is split. */
final class LevyLines {
    private static final Text LEVY = new Text("再生可能エネルギー発電促進賦課金", "Renewable energy levy");
    private static final Text RELIEF = new Text("再エネ賦課金の減免", "Levy relief");

    private final GeneralTerms general;
    private final Working rate;
    private final @Nullable Working relief;

    LevyLines(LevyRelief relief, RatingContext context) {
        this.general = context.general;
        this.rate = context.prices.levy();
        this.relief = relief.equals(LevyRelief.NONE) ? null : Working.of(relief.ratio(), Unit.RATIO);
    }

    void resolve(SubPeriod whole, RatingContext context) {
        PlanVersion version = whole.last().version();
        context.uses(version.levy());
        context.uses(general.levy().source());
        if (relief != null) {
            context.uses(general.levyRelief().source());
        }
        Days days = whole.days();
        Function<DraftBill, Working> kwh = context.chargeable(whole);
        context.onUsage(draft -> {
            Working gross = gross(kwh.apply(draft));
            draft.lines.add(new Line(Line.Kind.LEVY, LEVY, days, gross, version.edition(), version.levy()));
            if (relief != null) {
                draft.lines.add(new Line(
                        Line.Kind.LEVY_RELIEF,
                        RELIEF,
                        days,
                        off(gross, relief),
                        general.edition(),
                        general.levyRelief().source()));
            }
        });
    }

    /** The levy on some kWh, after relief. */
    Exact netOn(Working kwh) {
        Working gross = gross(kwh);
        return relief == null
                ? gross.value()
                : gross.value().minus(off(gross, relief).value());
    }

    private Working gross(Working kwh) {
        return kwh.times(rate, Unit.YEN).rounded(general.levy().value());
    }

    private Working off(Working gross, Working ratio) {
        return gross.result()
                .times(ratio, Unit.YEN)
                .rounded(general.levyRelief().value());
    }
}
