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
import org.ryokin.domain.common.Days;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.pricing.MonthPrices;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;

/** What the rules share while a period is being resolved: its days, its proration, its prices, and the sources used so far. */
final class Resolution {
    final BillingCase billed;
    final ReadingPeriod period;
    final Days supplied;
    final Days metered;
    final GeneralTerms general;
    final MonthPrices prices;

    private final List<Consumer<Tally>> steps = new ArrayList<>();
    private final Set<Source> caveats = new LinkedHashSet<>();
    private final Set<Source> noUseCaveats = new LinkedHashSet<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final List<Cover> covers = new ArrayList<>();
    private Days read;

    /** The kWh that a minimum charge covers on some days. */
    record Cover(Span span, Working kwh) {}

    /** Cuts a monthly amount to some days, halving it first if a clause says so and nothing was used. It is pure. */
    interface Monthly {
        Working of(Working amount, boolean noUse);
    }

    Resolution(BillingCase billed, Days supplied, GeneralTerms general, MonthPrices prices) {
        this.billed = billed;
        this.period = billed.period();
        this.supplied = supplied;
        this.metered = billed.supply().metered(supplied);
        this.general = general;
        this.prices = prices;
        this.read = metered;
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

    /** Notes that readings are needed for more days than are billed. */
    void reads(Days days) {
        read = read.spanning(days);
    }

    /** A span's days, and the end day too where its usage is billed with them. */
    Days metered(Days days) {
        return days.to().equals(supplied.to()) ? new Days(days.from(), metered.to()) : days;
    }

    DayShare share(int days) {
        DayShare share = general.divisor().value().share(days, period.days());
        if (!share.isWhole() || days != period.days().from().lengthOfMonth()) {
            uses(general.divisor().source());
        }
        return share;
    }

    Monthly monthly(int days, @Nullable Source halfOnNoUse) {
        DayShare share = share(days);
        Rounding rounding = share.isWhole() ? null : general.proration().value().yen();
        if (!share.isWhole()) {
            uses(general.proration().source());
        }
        if (halfOnNoUse != null) {
            Stream.of(halfOnNoUse, general.noUse().source())
                    .filter(Source::needsMention)
                    .forEach(noUseCaveats::add);
        }
        return (amount, noUse) -> {
            Working prorated = (noUse && halfOnNoUse != null ? amount.halved() : amount).prorated(share);
            return rounding == null ? prorated : prorated.rounded(rounding);
        };
    }

    /** A monthly amount of money, for so many days. */
    Working prorate(Working amount, int days) {
        return monthly(days, null).of(amount, false);
    }

    /** A monthly amount that is known now, for so many days, halved where a clause says so and the tally shows no use. */
    Function<Tally, Working> prorate(Working amount, int days, @Nullable Source halfOnNoUse) {
        Monthly monthly = monthly(days, halfOnNoUse);
        Working full = monthly.of(amount, false);
        Working half = monthly.of(amount, true);
        return tally -> tally.noUse ? half : full;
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

    void cover(Cover cover) {
        covers.add(cover);
    }

    List<Cover> coversIn(Span span) {
        return covers.stream()
                .filter(cover -> span.days().contains(cover.span.days().from()))
                .toList();
    }

    /** The kWh that pay the levy and get the subsidy: those used, and any that a minimum charge covers and were not. */
    Function<Tally, Working> chargeable(Span span) {
        int[] cells = span.cells();
        Function<Tally, Working> kwh = tally -> tally.kwh(cells);
        for (Cover cover : coversIn(span)) {
            int[] own = cover.span.cells();
            Function<Tally, Working> soFar = kwh;
            kwh = tally -> {
                Working unused = cover.kwh.result().minus(tally.kwh(own));
                return unused.value().signum() > 0
                        ? soFar.apply(tally).plus(unused.named(Topic.UNUSED_COVER))
                        : soFar.apply(tally);
            };
        }
        return kwh;
    }

    Days read() {
        return read;
    }

    List<Consumer<Tally>> steps() {
        return List.copyOf(steps);
    }

    Set<Warning> warnings() {
        return warnings;
    }

    List<Source> caveats(boolean noUse) {
        return Stream.concat(noUse ? noUseCaveats.stream() : Stream.empty(), caveats.stream())
                .distinct()
                .toList();
    }
}
