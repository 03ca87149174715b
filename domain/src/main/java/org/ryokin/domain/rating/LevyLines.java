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

    LevyLines(LevyRelief relief, Resolution resolution) {
        this.general = resolution.general;
        this.rate = resolution.prices.levy();
        this.relief = relief.equals(LevyRelief.NONE) ? null : Working.of(relief.ratio(), Unit.RATIO);
    }

    void resolve(Span whole, Resolution resolution) {
        PlanVersion version = whole.tail().version();
        resolution.uses(version.levy());
        resolution.uses(general.levy().source());
        if (relief != null) {
            resolution.uses(general.levyRelief().source());
        }
        Days days = whole.days();
        Function<Tally, Working> kwh = resolution.chargeable(whole);
        resolution.then(tally -> {
            Working gross = gross(kwh.apply(tally));
            tally.lines.add(new Line(Line.Kind.LEVY, LEVY, days, gross, version.edition(), version.levy()));
            if (relief != null) {
                tally.lines.add(new Line(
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
