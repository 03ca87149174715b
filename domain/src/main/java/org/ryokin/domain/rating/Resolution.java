package org.ryokin.domain.rating;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.DayShare;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.pricing.MonthPrices;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;

/** What the rules share while a period is being resolved: its proration, its prices, and the sources used so far. */
final class Resolution {
    final ReadingPeriod period;
    final GeneralTerms general;
    final MonthPrices prices;

    private final List<Consumer<Tally>> steps = new ArrayList<>();
    private final Set<Source> caveats = new LinkedHashSet<>();
    private final Set<Source> noUseCaveats = new LinkedHashSet<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();

    Resolution(ReadingPeriod period, GeneralTerms general, MonthPrices prices) {
        this.period = period;
        this.general = general;
        this.prices = prices;
    }

    /** Adds work that must wait for the usage. Steps run in the order added. */
    void then(Consumer<Tally> step) {
        steps.add(step);
    }

    /** Notes that the bill rests on a rule. */
    void uses(Source source) {
        if (source.needsMention()) {
            caveats.add(source);
        }
    }

    void warn(Warning warning) {
        warnings.add(warning);
    }

    Set<Warning> warnings() {
        return warnings;
    }

    DayShare share(int days) {
        DayShare share = general.divisor().value().share(days, period.days());
        if (!share.isWhole() || days != period.days().from().lengthOfMonth()) {
            uses(general.divisor().source());
        }
        return share;
    }

    /** A monthly amount of money, for so many days. */
    Working prorate(Working monthly, int days) {
        DayShare share = share(days);
        Working prorated = monthly.prorated(share);
        if (share.isWhole()) {
            return prorated;
        }
        uses(general.proration().source());
        Rounding rounding = general.proration().value().yen();
        return rounding == null ? prorated : prorated.rounded(rounding);
    }

    /** A monthly number of kWh, for so many days. */
    Working prorate(int kwh, int days, Sourced<Rounding> rounding, Topic topic) {
        DayShare share = share(days);
        if (share.isWhole()) {
            return Working.of(kwh, Unit.KWH);
        }
        uses(rounding.source());
        return Working.of(kwh, Unit.KWH)
                .prorated(share)
                .rounded(rounding.value())
                .named(topic);
    }

    /** A monthly amount for so many days, halved where a clause says so and the tally shows no use. */
    Function<Tally, Working> prorate(Working monthly, int days, @Nullable Source halfOnNoUse) {
        Working full = prorate(monthly, days);
        if (halfOnNoUse == null) {
            return tally -> full;
        }
        Stream.of(halfOnNoUse, general.noUse().source())
                .filter(Source::needsMention)
                .forEach(noUseCaveats::add);
        Working half = prorate(monthly.halved(), days);
        return tally -> tally.noUse ? half : full;
    }

    List<Consumer<Tally>> steps() {
        return List.copyOf(steps);
    }

    List<Source> caveats(boolean noUse) {
        return Stream.concat(noUse ? noUseCaveats.stream() : Stream.empty(), caveats.stream())
                .distinct()
                .toList();
    }
}
