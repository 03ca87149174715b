package org.ryokin.application.comparison;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.contract.TermsNotation;
import org.ryokin.application.metering.Readings;
import org.ryokin.application.rating.QuoteRequest;
import org.ryokin.application.rating.Quotes;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.contract.Timeline;
import org.ryokin.domain.eligibility.BusinessRules;
import org.ryokin.domain.eligibility.Eligibility;
import org.ryokin.domain.eligibility.Finding;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.CaseExtras;
import org.ryokin.domain.rating.Tenure;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.supply.Voltage;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Condition;
import org.ryokin.domain.tariff.PlanVersion;

/** Bills a customer's readings on every plan of its area and voltage. Every ranked plan is priced on the same months. */
public final class PlanComparer {
    private static final int MAX_MONTHS = 60;

    private final CompareRequest request;
    private final Catalog catalog;
    private final Catalog unpinned;
    private final Quotes quotes;
    private final Voltage voltage;
    private final Readings readings;
    private final SortedMap<YearMonth, Problem> skipped = new TreeMap<>();
    private final List<Ranking.LeftOut> leftOut = new ArrayList<>();

    /**
     * A month with no reading missing. {@code since} is the first whole day of readings, from which demand is measured.
     */
    private record CompleteMonth(ReadingPeriod period, LocalDate since) {}

    /** One plan's bills, and the months that it could not bill. */
    private record Candidate(
            PlanVersion version, List<Text> provisos, List<Calculation> bills, SortedMap<YearMonth, Problem> refused) {}

    private PlanComparer(CompareRequest request, Catalog catalog, PriceIndex prices) {
        this.request = request;
        this.unpinned = catalog;
        this.catalog = request.versionsOn() == null ? catalog : catalog.pinnedTo(request.versionsOn());
        this.quotes = new Quotes(this.catalog, prices);
        this.voltage = voltage(request, catalog);
        this.readings = request.readings()
                .within(voltage == Voltage.LOW ? ReadingLimit.LOW_VOLTAGE : ReadingLimit.HIGH_VOLTAGE);
    }

    private static Voltage voltage(CompareRequest request, Catalog catalog) {
        Voltage voltage = Optional.ofNullable(request.business().voltage())
                .or(() -> Optional.ofNullable(request.current())
                        .filter(catalog.planIds()::contains)
                        .map(plan -> catalog.versions(plan).get(0).voltage()))
                .orElse(Voltage.LOW);
        if (voltage == Voltage.LOW && request.business().readOnFirst()) {
            throw Refusal.of(
                    ErrorCode.INVALID_REQUEST,
                    "繰上検針は高圧と特別高圧だけのものです。電圧を指定するか、繰上検針を外してください。",
                    "Reading on the 1st is only for high voltage. Give the voltage, or leave it out.");
        }
        if (voltage != Voltage.LOW && request.powerFactor() == null) {
            throw Refusal.of(
                    ErrorCode.MISSING_POWER_FACTOR,
                    "高圧のプランの比較には力率が必要です。全月に使う力率を指定してください。",
                    "High-voltage plans are compared at one power factor for every month. Give it.");
        }
        return voltage;
    }

    public static Ranking compare(CompareRequest request, Catalog catalog, PriceIndex prices) {
        return new PlanComparer(request, catalog, prices).rank();
    }

    private Ranking rank() {
        List<CompleteMonth> months = wholeMonths();
        LocalDate last = months.get(months.size() - 1).period.days().last();
        List<PlanVersion> plans = catalog.planIds().stream()
                .map(id -> catalog.governing(id, last))
                .filter(version -> version.area() == request.area() && version.voltage() == voltage)
                .toList();
        requireKnown(plans);
        List<Candidate> candidates = plans.stream()
                .flatMap(version -> admit(version, last).map(provisos -> price(version, provisos, months)).stream())
                .toList();
        // A month that no plan can price is skipped, and counts against none of them.
        List<Candidate> billable = candidates.stream()
                .filter(candidate -> !candidate.bills.isEmpty())
                .toList();
        List<ReadingPeriod> compared = new ArrayList<>();
        for (CompleteMonth month : months) {
            YearMonth key = month.period.billMonth();
            if (!billable.isEmpty() && billable.stream().allMatch(candidate -> candidate.refused.containsKey(key))) {
                skipped.put(key, requireNonNull(billable.get(0).refused.get(key)));
                billable.forEach(candidate -> candidate.refused.remove(key));
            } else {
                compared.add(month.period);
            }
        }
        List<Ranking.Priced> ranked = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (candidate.refused.isEmpty()) {
                ranked.add(new Ranking.Priced(
                        candidate.version.id(), candidate.version.name(), candidate.bills, candidate.provisos));
            } else {
                leftOut.add(new Ranking.LeftOut(
                        candidate.version.id(), candidate.version.name(), List.of(reason(candidate))));
            }
        }
        ranked.sort(Comparator.comparingLong(Ranking.Priced::total));
        return new Ranking(request.area(), request.versionsOn(), compared, skipped, ranked, baseline(ranked), leftOut);
    }

    private List<CompleteMonth> wholeMonths() {
        Days span = readings.span().orElseThrow(PlanComparer::noMonth);
        YearMonth first = Objects.requireNonNullElse(request.from(), YearMonth.from(span.from()));
        YearMonth last = Objects.requireNonNullElse(
                request.through(), YearMonth.from(span.to()).plusMonths(1));
        if (first.isAfter(last)) {
            throw Refusal.of(
                    ErrorCode.INVALID_PERIOD,
                    "最初の月 {0} が最後の月 {1} より後です。",
                    "The first month, {0}, is after the last, {1}.",
                    first,
                    last);
        }
        // The first and last months may turn out to be incomplete, so they do not count towards the limit yet.
        if (first.plusMonths(MAX_MONTHS + 1).isBefore(last)) {
            throw tooMany();
        }
        List<CompleteMonth> months = new ArrayList<>();
        // The readings may begin part way through their first day.
        LocalDate since = missing(new Days(span.from(), span.from().plusDays(1))) == 0
                ? span.from()
                : span.from().plusDays(1);
        for (YearMonth month = first; !month.isAfter(last); month = month.plusMonths(1)) {
            ReadingPeriod period = request.period(month);
            long missing = missing(period.days());
            if (missing == 0) {
                months.add(new CompleteMonth(period, since));
            } else if (period.days().overlap(span).isPresent()
                    || (period.days().from().isBefore(span.from()) ? request.from() : request.through()) != null) {
                skipped.put(
                        month,
                        Problem.of(
                                ErrorCode.MISSING_READINGS,
                                "{0} のうち {1} コマの値がありません。",
                                "{1} half hours of {0} have no reading.",
                                period.days().text(),
                                missing));
            }
        }
        if (months.isEmpty()) {
            throw noMonth();
        }
        if (months.size() > MAX_MONTHS) {
            throw tooMany();
        }
        return months;
    }

    private long missing(Days days) {
        Usage usage = readings.over(days);
        HalfHours values = usage instanceof Usage.Hourly hourly ? hourly.values() : (HalfHours) usage;
        return IntStream.range(0, days.count() * HalfHours.PER_DAY)
                .filter(i -> values.wh(i) == HalfHours.MISSING)
                .count();
    }

    private static Refusal noMonth() {
        return Refusal.of(
                ErrorCode.MISSING_READINGS,
                "30分値のそろった月が1つもありません。検針日から次の検針日の前日までの値が必要です。",
                "The readings have no whole month. One needs every half hour from a reading day up to the next.");
    }

    private void requireKnown(List<PlanVersion> plans) {
        String current = request.current();
        List<String> ids = plans.stream().map(PlanVersion::id).toList();
        if (plans.isEmpty()) {
            throw Refusal.of(
                    ErrorCode.UNKNOWN_PLAN,
                    "カタログに{0}エリアの{1}のプランはありません。料金表ファイルを追加してください。",
                    "The catalog has no plan for {0} at {1}. Add tariff files for that area.",
                    request.area().text(),
                    voltage.text());
        }
        if (current != null && !ids.contains(current)) {
            throw Refusal.of(
                    ErrorCode.UNKNOWN_PLAN,
                    "カタログに{0}エリアのプラン{1}はありません。あるのは [{2}] です。",
                    "The catalog has no plan {1} for {0}. It has [{2}].",
                    request.area().text(),
                    Typed.quote(current),
                    ids);
        }
        for (String option : request.options()) {
            if (plans.stream()
                    .flatMap(plan -> plan.options().stream())
                    .noneMatch(offered -> offered.id().equals(option))) {
                throw Refusal.of(
                        ErrorCode.OPTION_NOT_OFFERED,
                        "{0}エリアのどのプランにもオプション {1} はありません。",
                        "No plan for {0} offers the option {1}.",
                        request.area().text(),
                        Typed.quote(option));
            }
        }
    }

    /**
     * Checks whether the household may take a plan, and returns the provisos, or nothing if it may not. A fact that was
     * not given becomes a proviso, and does not rule the plan out.
     */
    private Optional<List<Text>> admit(PlanVersion version, LocalDate last) {
        LocalDate day = Collections.max(
                List.of(catalog.versionDay(last), version.edition().effective()));
        SupplyPoint point = new SupplyPoint("%02d%020d".formatted(request.area().prefix(), 0));
        Contract joining = new Contract(
                "comparison",
                "comparison",
                point,
                new Supply(day, null, false),
                ReadingSchedule.onDay(request.readingDay()),
                List.of(new Stage(day, request.termsOn(version), List.of(), request.facts())),
                List.of(),
                null);
        List<Text> provisos = new ArrayList<>();
        List<Problem> reasons = new ArrayList<>();
        for (Finding finding : Eligibility.of(joining, List.of(), unpinned.pinnedTo(day))) {
            if (finding.rule().equals("rates") || finding.rule().equals(BusinessRules.RATE_UNIT)) {
                throw finding.problem().with("field", "rates").refusal();
            } else if (BusinessRules.doubtsARate(finding.rule())) {
                provisos.add(finding.message());
            } else if (finding.kind() == Finding.Kind.UNKNOWN && !isAboutEquipment(finding, version)) {
                provisos.add(finding.message());
            } else if (!version.id().equals(request.current()) && !finding.day().isAfter(day)) {
                reasons.add(finding.problem());
            }
        }
        unpinned.versions(version.id()).stream()
                .map(later -> later.edition().effective())
                .filter(day::isBefore)
                .reduce((earlier, later) -> later)
                .ifPresent(revised -> provisos.add(Text.of(
                        "この比較の料金は {0} に改定されています。その日の版で比べることもできます。",
                        "These rates are out of date: the plan was revised on {0}. Compare at that day's versions for its new rates.",
                        revised)));
        if (!reasons.isEmpty()) {
            leftOut.add(new Ranking.LeftOut(version.id(), version.name(), reasons));
        }
        return reasons.isEmpty() ? Optional.of(provisos) : Optional.empty();
    }

    /** Whether a finding is about equipment. That is never assumed: it affects the price, so unlisted means absent. */
    private static boolean isAboutEquipment(Finding finding, PlanVersion version) {
        return version.conditions().stream()
                .anyMatch(condition -> condition.id().equals(finding.rule())
                        && condition.requirement() instanceof Condition.HasEquipment);
    }

    private Candidate price(PlanVersion version, List<Text> provisos, List<CompleteMonth> months) {
        Candidate candidate = new Candidate(version, provisos, new ArrayList<>(), new TreeMap<>());
        Terms terms = request.termsOn(version);
        if (!terms.rates().isEmpty()) {
            provisos.add(Text.of(
                    "個別単価（{0}）で計算しています。",
                    "It is priced on the negotiated rates {0}.",
                    TermsNotation.text(terms.special().ratesInYen())));
        }
        if (version.demand() != null && terms.capacity() == null) {
            provisos.add(Text.of(
                    "契約電力は {0} 以降の30分値から求めています。",
                    "Contract power is measured from {0}, where the readings begin.", months.get(0).since));
        }
        for (CompleteMonth month : months) {
            PlanVersion then =
                    catalog.governing(version.id(), month.period.days().from());
            Supply supply = then.demand() == null ? Supply.THROUGHOUT : new Supply(month.since, null, false);
            BillingCase billed = new BillingCase(
                            month.period, supply, Timeline.of(request.termsOn(then)), LevyRelief.NONE)
                    .with(CaseExtras.NONE.withTenure(Tenure.LONG_STANDING))
                    .withPowerFactor(voltage == Voltage.LOW ? null : request.powerFactor());
            try {
                candidate.bills.add(quotes.quote(new QuoteRequest(billed, readings::over, GivenPrices.NONE)));
            } catch (Refusal refusal) {
                candidate.refused.put(month.period.billMonth(), refusal.asProblem());
            }
        }
        return candidate;
    }

    private static Problem reason(Candidate candidate) {
        Problem first = requireNonNull(candidate.refused.get(candidate.refused.firstKey()));
        return Problem.of(
                first.code(),
                "{0}〜{1} 分のうち {2} か月を計算できません。{3}",
                "{2} month(s) from {0} through {1} cannot be priced. {3}",
                candidate.refused.firstKey(),
                candidate.refused.lastKey(),
                candidate.refused.size(),
                first.code() == ErrorCode.NO_TARIFF_VERSION
                        ? Text.of(
                                "{0}または、版のある月や日を選んでください。",
                                "{0} Or compare months, or at a day, that it has a version for.", first.message())
                        : first.message());
    }

    private Ranking.@Nullable Priced baseline(List<Ranking.Priced> ranked) {
        String current = request.current();
        if (current == null) {
            return ranked.isEmpty() ? null : ranked.get(ranked.size() - 1);
        }
        return ranked.stream()
                .filter(plan -> plan.plan().equals(current))
                .findFirst()
                .orElseThrow(() -> new Refusal(leftOut.stream()
                        .filter(plan -> plan.plan().equals(current))
                        .flatMap(plan -> plan.reasons().stream())
                        .map(reason -> reason.with("field", "current"))
                        .toList()));
    }

    private static Refusal tooMany() {
        return Refusal.of(
                ErrorCode.LIMIT_EXCEEDED,
                "一度に比較できるのは {0} か月までです。from と through で絞ってください。",
                "At most {0} months can be compared. Narrow them with from and through.",
                MAX_MONTHS);
    }
}
