package org.ryokin.domain.rating;

import java.time.YearMonth;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ryokin.domain.amount.DayShare;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.pricing.MonthPrices;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.Shortfall;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.Holidays;
import org.ryokin.domain.tariff.Onset;

/**
 * A reading period with everything settled but its usage: tariff versions, splits, proration and unit prices.
 *
 * <p>{@link #rate} is the one rating function. It does no I/O and reads no clock. A resolved period is immutable, so
 * it can rate the usage of any number of contracts that are on the same terms, from any thread.
 */
public final class ResolvedPeriod {
    private final Days read;
    private final List<MonthPrices.SpotUse> spot;
    private final UsageAggregator aggregator;
    private final List<Consumer<DraftBill>> steps;
    private final GeneralTerms general;
    private final Working taxPercent;
    private final Working percentWithTax;
    private final long untaxed;
    private final Basis basis;
    private final Basis basisOnNoUse;

    /** Refuses where a version, a capacity or a price is lacking. */
    public static ResolvedPeriod of(BillingCase billed, Catalog catalog, PriceIndex prices) {
        return of(billed, catalog, prices, GivenPrices.NONE);
    }

    /** As {@link #of(BillingCase, Catalog, PriceIndex)}, with prices that outrank the index. */
    public static ResolvedPeriod of(BillingCase billed, Catalog catalog, PriceIndex prices, GivenPrices given) {
        return of(billed, catalog, prices, given, RatingRules.LATEST);
    }

    static ResolvedPeriod of(BillingCase billed, Catalog catalog, PriceIndex prices, GivenPrices given, int rules) {
        MonthPrices.Mode mode = rules < 2 ? MonthPrices.Mode.FIRST : MonthPrices.Mode.CURRENT;
        return new ResolvedPeriod(
                billed, catalog, new MonthPrices(billed.period().billMonth(), given, prices, mode), rules);
    }

    /** The prices that a case still lacks. Refuses where something else, such as a version, keeps that from being known. */
    @Internal
    public static Shortfall shortfall(BillingCase billed, Catalog catalog, PriceIndex index) {
        MonthPrices prices =
                new MonthPrices(billed.period().billMonth(), GivenPrices.NONE, index, MonthPrices.Mode.SURVEY);
        try {
            ResolvedPeriod unused = new ResolvedPeriod(billed, catalog, prices, RatingRules.LATEST);
            return prices.shortfall().orElseThrow();
        } catch (Refusal refusal) {
            return prices.shortfall().orElseThrow(() -> refusal);
        }
    }

    private ResolvedPeriod(BillingCase billed, Catalog versions, MonthPrices prices, int rules) {
        ReadingPeriod period = billed.period();
        Days supplied = billed.supply()
                .within(period.days())
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.INVALID_PERIOD,
                        "期間 {0} には供給している日がありません。供給開始日と終了日を確認してください。",
                        "No day of the period {0} is supplied. Check the days on which supply starts and ends.",
                        period.days().text()));
        Catalog catalog = versions.forBill(
                new Onset.Billed(supplied, period.billMonth(), billed.supply().start()));
        Days metered = billed.supply().metered(supplied);
        SubPeriod whole = new SubPeriod(Segment.cut(supplied, metered, billed.terms(), catalog));
        // A bill has one divisor and one total, so it follows one version of the general terms: that of its last day.
        general = catalog.generalTerms(whole.last().version().generalTerms().value(), supplied.last());
        RatingContext context = new RatingContext(billed, supplied, general, prices, rules);

        aggregator = new UsageAggregator(whole.segments(), context);
        LevyLines levy = new LevyLines(billed.levyRelief(), context);
        List<SubPeriod> parts = PartResolver.partsOf(whole);
        PartResolver.resolve(parts, whole, levy, context);
        levy.resolve(whole, context);
        List<Price> used = prices.confirm();
        noteGeneralRules(whole, !metered.equals(supplied), context);

        steps = context.steps();
        read = context.read();
        untaxed = context.untaxed;
        spot = prices.spotUsed();
        taxPercent = Working.of(general.tax().value().percent(), Unit.NUMBER);
        percentWithTax = Working.of(taxPercent.value().plus(Exact.of(100)), Unit.NUMBER);
        DayShare share = context.share(supplied.count());
        List<Warning> warnings = PeriodWarnings.of(parts, used, catalog, context);
        basis = new Basis(
                period,
                supplied,
                share,
                partsOf(whole),
                versionsOf(whole, catalog, context),
                used,
                context.caveats(false),
                warnings);
        basisOnNoUse = basis.withCaveats(context.caveats(true));
    }

    /** The days for which {@link #rate} needs readings: those billed, and any earlier ones that set the contract power. */
    public Days meteredDays() {
        return read;
    }

    /** The most usage that {@link #rate} takes, which follows the plan's voltage. */
    @Internal
    public ReadingLimit readingLimit() {
        return aggregator.limit;
    }

    /** The general terms that govern any bill for this period. */
    public GeneralTerms generalTerms() {
        return general;
    }

    /** The yen that hold no consumption tax, in any bill for this period. */
    @Internal
    public long untaxed() {
        return untaxed;
    }

    /** The spot prices that any bill for this period uses. */
    public List<MonthPrices.SpotUse> spotPrices() {
        return spot;
    }

    /** The versions, prices and caveats that any bill for this period will use. */
    public Basis basis() {
        return basis;
    }

    /** Prices the usage. Refuses where a half hour is missing, or where totals do not fit the plan's registers. */
    public Calculation rate(Usage usage) {
        UsageAggregator.BilledUsage billed = aggregator.read(usage);
        boolean noUse =
                general.noUse().value() == GeneralTerms.NoUseTest.METERED_WH ? billed.allZero() : isZero(billed.kwh());
        DraftBill draft = new DraftBill(usage, billed.kwh(), noUse);
        for (Consumer<DraftBill> step : steps) {
            step.accept(draft);
        }
        Working charges = Working.of(draft.sum(line -> line.kind().group() != Line.Group.LEVY), Unit.YEN);
        Working levy = Working.of(draft.sum(line -> line.kind().group() == Line.Group.LEVY), Unit.YEN);
        Working total =
                charges.rounded(general.total().value()).named(Topic.CHARGES).plus(levy.named(Topic.LEVY));
        Working taxed = untaxed == 0 ? total.result() : total.result().minus(Working.of(untaxed, Unit.YEN));
        Working tax = taxed.times(taxPercent, Unit.YEN)
                .dividedBy(percentWithTax, Unit.YEN)
                .rounded(general.tax().value().rounding());
        Basis applicable = draft.warned(noUse ? basisOnNoUse : basis);
        return new Calculation(
                billed.apportioned() ? applicable.withWarning(UsageApportioner.WARNING) : applicable,
                billed.usage(),
                draft.lines,
                total,
                tax,
                draft.power);
    }

    private static void noteGeneralRules(SubPeriod whole, boolean endDay, RatingContext context) {
        GeneralTerms general = context.general;
        if (context.period
                .billMonth()
                .equals(YearMonth.from(context.period.days().to()))) {
            context.uses(general.billMonth());
        }
        if (whole.segments().size() > 1) {
            context.uses(general.splitUsage());
        }
        if (endDay) {
            context.uses(general.endDay());
        }
        general.lineage().sources().forEach(context::uses);
        context.uses(general.total().source());
        context.uses(general.tax().source());
    }

    private static List<Basis.Part> partsOf(SubPeriod whole) {
        return whole.splitBy(segment -> List.of(segment.version().edition(), segment.terms())).stream()
                .map(subPeriod -> new Basis.Part(
                        subPeriod.days(),
                        subPeriod.version().edition(),
                        subPeriod.version().name(),
                        subPeriod.first().terms()))
                .toList();
    }

    private static List<Edition> versionsOf(SubPeriod whole, Catalog catalog, RatingContext context) {
        Set<Edition> editions = new LinkedHashSet<>();
        for (Segment segment : whole.segments()) {
            editions.add(segment.version().edition());
            editions.add(segment.capacity().generalTerms());
            catalog.generalTerms(
                            segment.capacity().generalTerms().id(),
                            segment.days().from())
                    .lineage()
                    .bases()
                    .forEach(base -> editions.add(base.edition()));
            segment.formulas().forEach(formula -> editions.add(formula.edition()));
            Holidays holidays = segment.version().holidays();
            if (holidays != null && holidays.national()) {
                Days days = context.metered(segment.days());
                IntStream.rangeClosed(days.from().getYear(), days.last().getYear())
                        .forEach(year -> editions.add(catalog.holidays(year).edition()));
            }
        }
        editions.add(context.general.edition());
        context.general.lineage().bases().forEach(base -> editions.add(base.edition()));
        return List.copyOf(editions);
    }

    private static boolean isZero(long[] kwh) {
        for (long cell : kwh) {
            if (cell != 0) {
                return false;
            }
        }
        return true;
    }
}
