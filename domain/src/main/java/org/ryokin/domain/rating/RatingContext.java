package org.ryokin.domain.rating;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
import org.ryokin.domain.tariff.ScopedCharge;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;

/**
 * What the charges share while a reading period is being resolved: its days, general terms and prices. It collects the
 * steps that will make the bill's lines, and the caveats and warnings that the bill will carry.
 */
final class RatingContext {
    final BillingCase billed;
    final ReadingPeriod period;
    final Days supplied;
    final Days metered;
    final GeneralTerms general;
    final MonthPrices prices;

    /** The revision of the {@link RatingRules}. */
    final int rules;

    /** The yen in the bill that hold no consumption tax. */
    long untaxed;

    private final List<Consumer<DraftBill>> steps = new ArrayList<>();
    private final Set<Source> caveats = new LinkedHashSet<>();
    private final Set<Source> noUseCaveats = new LinkedHashSet<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final List<CoveredKwh> covers = new ArrayList<>();
    private Days read;
    private ScopedCharge.Per per = ScopedCharge.Per.MONTH;

    /** The kWh that a minimum charge (最低料金) already pays for on some days, such as the first 15 kWh of a month. */
    record CoveredKwh(SubPeriod subPeriod, Working kwh) {}

    /** Prorates a monthly amount to some days (日割計算), halving it first if a clause says so and nothing was used. */
    interface MonthlyProration {
        Working of(Working amount, boolean noUse);
    }

    RatingContext(BillingCase billed, Days supplied, GeneralTerms general, MonthPrices prices, int rules) {
        this.rules = rules;
        this.billed = billed;
        this.period = billed.period();
        this.supplied = supplied;
        this.metered = billed.supply().metered(supplied);
        this.general = general;
        this.prices = prices;
        this.read = metered;
    }

    /** Adds a step to run once the usage is known. Steps run in the order added. */
    void onUsage(Consumer<DraftBill> step) {
        steps.add(step);
    }

    /** Resolves a charge whose yen are for a month, a day or a bill, and hands back its steps in place of keeping them. */
    List<Consumer<DraftBill>> stepsOf(ScopedCharge.Per unit, Runnable resolver) {
        int before = steps.size();
        per = unit;
        resolver.run();
        per = ScopedCharge.Per.MONTH;
        List<Consumer<DraftBill>> added = steps.subList(before, steps.size());
        List<Consumer<DraftBill>> own = List.copyOf(added);
        added.clear();
        return own;
    }

    /**
     * Notes that the bill uses a rule. If the rule is assumed, secondary or in doubt, the bill lists it as a caveat.
     */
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

    /** The days whose usage is billed with these: the same days, plus the contract's end day where that is included. */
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

    MonthlyProration monthly(int days, @Nullable Source halfOnNoUse) {
        UnaryOperator<Working> toDays = switch (per) {
            case MONTH -> byShare(days);
            case DAY -> amount -> Working.of(days, Unit.DAYS).times(amount, Unit.YEN);
            case BILL -> amount -> amount;
        };
        if (halfOnNoUse != null) {
            Stream.of(halfOnNoUse, general.noUse().source())
                    .filter(Source::needsMention)
                    .forEach(noUseCaveats::add);
        }
        return (amount, noUse) -> toDays.apply(noUse && halfOnNoUse != null ? amount.halved() : amount);
    }

    private UnaryOperator<Working> byShare(int days) {
        DayShare share = share(days);
        Rounding rounding = share.isWhole() ? null : general.proration().value().yen();
        if (!share.isWhole()) {
            uses(general.proration().source());
        }
        return amount -> rounding == null
                ? amount.prorated(share)
                : amount.prorated(share).rounded(rounding);
    }

    /** Prorates a monthly amount of yen to so many days. */
    Working prorate(Working amount, int days) {
        return monthly(days, null).of(amount, false);
    }

    /** Prorates a monthly amount of yen to so many days. Given a clause for it, a bill with no use pays half. */
    Function<DraftBill, Working> prorate(Working amount, int days, @Nullable Source halfOnNoUse) {
        MonthlyProration monthly = monthly(days, halfOnNoUse);
        Working full = monthly.of(amount, false);
        Working half = monthly.of(amount, true);
        return draft -> draft.noUse ? half : full;
    }

    /** Prorates a tier's width or an allowance to so many days: 120 kWh for 10 days of 30 are 40 kWh. */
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

    void cover(CoveredKwh cover) {
        covers.add(cover);
    }

    List<CoveredKwh> coversIn(SubPeriod subPeriod) {
        return covers.stream()
                .filter(cover ->
                        subPeriod.days().contains(cover.subPeriod.days().from()))
                .toList();
    }

    /**
     * The kWh that pay the levy and get the subsidy. A minimum charge's kWh count in full even if fewer were used: with
     * 15 kWh covered and 5 used, it is 15.
     */
    Function<DraftBill, Working> chargeable(SubPeriod subPeriod) {
        int[] cells = subPeriod.cells();
        Function<DraftBill, Working> kwh = draft -> draft.kwh(cells);
        for (CoveredKwh cover : coversIn(subPeriod)) {
            int[] own = cover.subPeriod.cells();
            Function<DraftBill, Working> soFar = kwh;
            kwh = draft -> {
                Working unused = cover.kwh.result().minus(draft.kwh(own));
                return unused.value().signum() > 0
                        ? soFar.apply(draft).plus(unused.named(Topic.UNUSED_COVER))
                        : soFar.apply(draft);
            };
        }
        return kwh;
    }

    Days read() {
        return read;
    }

    List<Consumer<DraftBill>> steps() {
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
