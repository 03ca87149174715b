package org.ryokin.domain.rating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.PowerFactor;
import org.ryokin.domain.tariff.BasicCharge;
import org.ryokin.domain.tariff.Demand;
import org.ryokin.domain.tariff.HighVoltage;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Sourced;

/** Resolves what 高圧 and 特別高圧 charge for power: the basic charge by power factor, standby, and 契約超過金. */
final class HighVoltageLines {
    private static final Rounding WHOLE_KW = Rounding.whole(Rounding.Mode.HALF_UP);
    private static final Working HUNDRED = Working.of(100, Unit.NUMBER);
    private static final Text EXCESS = new Text("契約超過金", "Charge for exceeding contract power");
    private static final Warning DEMAND_NOT_KNOWN = new Warning(
            Warning.Code.DEMAND_NOT_KNOWN,
            new Text(
                    "30分値がないため最大需要電力がわからず、契約超過金は含んでいません。",
                    "Without half-hourly readings the demand is not known, so nothing is charged for exceeding contract power."));

    private HighVoltageLines() {}

    static void basic(BasicCharge charge, HighVoltage rules, SubPeriod part, RatingContext context) {
        context.uses(rules.voltage().source());
        context.uses(rules.powerFactor().source());
        for (SubPeriod days : part.splitBy(segment -> segment.capacity().key())) {
            Function<DraftBill, Working> power = BasicLines.kilowatts(days, context);
            RatingContext.MonthlyProration monthly = context.monthly(days.days().count(), charge.halfOnNoUse());
            Function<Working, Line> line = days.line(Line.Kind.BASIC, charge.name(), charge.source());
            Working rate = Working.of(HighVoltage.ratePerKw(charge), Unit.YEN_PER_KW);
            BillingCase billed = context.billed;
            context.onUsage(draft -> {
                Working amount = power.apply(draft).times(adjusted(rate, rules, billed, draft), Unit.YEN);
                draft.lines.add(line.apply(monthly.of(amount, draft.noUse)));
            });
        }
        List<BasicCharge> basics = part.version().charges(BasicCharge.class);
        if (charge.equals(basics.get(basics.size() - 1))) {
            rules.standby().forEach(standby -> standby(standby, part, context));
        }
    }

    /** Adds what a bill has once, however its period is split: 契約超過金 and the figures of power. */
    static void resolve(SubPeriod whole, RatingContext context) {
        List<SubPeriod> stretches = whole
                .splitBy(segment -> List.of(
                        segment.version().edition(),
                        segment.terms().rates(),
                        segment.capacity().key()))
                .stream()
                .filter(days -> days.version().highVoltage() != null)
                .toList();
        if (!stretches.isEmpty()) {
            excess(stretches, context);
            figures(stretches.get(stretches.size() - 1), context);
        }
    }

    private static void standby(HighVoltage.Standby standby, SubPeriod part, RatingContext context) {
        for (SubPeriod days :
                part.splitBy(segment -> segment.terms().standby().getOrDefault(standby.id(), Exact.ZERO))) {
            Exact kw = days.first().terms().standby().get(standby.id());
            if (kw != null) {
                context.uses(standby.source());
                Working rate = Working.of(Objects.requireNonNull(standby.rate()), Unit.YEN_PER_KW);
                Line line = days.line(Line.Kind.STANDBY, standby.name(), standby.source())
                        .apply(context.prorate(
                                Working.of(kw, Unit.KW).times(rate, Unit.YEN),
                                days.days().count()));
                context.onUsage(draft -> draft.lines.add(line));
            }
        }
    }

    /** It is not prorated, so where the agreed power or the rate changes in a period, only the largest is charged. */
    private static void excess(List<SubPeriod> stretches, RatingContext context) {
        List<Function<DraftBill, Optional<Line>>> candidates = new ArrayList<>();
        for (SubPeriod days : stretches) {
            HighVoltage rules = Objects.requireNonNull(days.version().highVoltage());
            Sourced<Exact> times = rules.excess();
            if (times != null && days.first().capacity().size() != null) {
                candidates.add(excess(days, rules, times, context));
            }
        }
        if (candidates.isEmpty()) {
            return;
        }
        context.onUsage(draft -> {
            if (draft.halfHours().isEmpty()) {
                draft.warn(DEMAND_NOT_KNOWN);
            }
            candidates.stream()
                    .flatMap(candidate -> candidate.apply(draft).stream())
                    .max(Comparator.comparing(line -> line.amount().yen()))
                    .ifPresent(draft.lines::add);
        });
    }

    private static Function<DraftBill, Optional<Line>> excess(
            SubPeriod days, HighVoltage rules, Sourced<Exact> times, RatingContext context) {
        context.uses(times.source());
        Working agreed = days.first().capacity().working().named(Topic.CONTRACT_POWER);
        Working rate = days.version().charges(BasicCharge.class).stream()
                .map(charge -> Working.of(HighVoltage.ratePerKw(charge), Unit.YEN_PER_KW))
                .reduce(Working::plus)
                .orElseThrow();
        Days metered = context.metered(days.days());
        BillingCase billed = context.billed;
        Exact tax = TaxedLines.factor(context);
        Function<Working, Line> line = days.line(Line.Kind.EXCESS, EXCESS, times.source())
                .andThen(made -> TaxedLines.of(made, days.version(), tax));
        return draft -> demand(metered, days.version(), draft)
                .map(demand -> demand.minus(agreed))
                .filter(over -> over.value().signum() > 0)
                .map(over -> line.apply(over.times(
                        adjusted(rate, rules, billed, draft)
                                .times(Working.of(times.value(), Unit.NUMBER), Unit.YEN_PER_KW),
                        Unit.YEN)));
    }

    private static void figures(SubPeriod last, RatingContext context) {
        PlanVersion version = last.version();
        HighVoltage rules = Objects.requireNonNull(version.highVoltage());
        boolean agreed = last.first().capacity().size() != null;
        Sourced<Integer> agreedFrom = agreed ? null : rules.agreedFromKw();
        Function<DraftBill, Working> power = BasicLines.kilowatts(last, context);
        Days metered = context.metered;
        BillingCase billed = context.billed;
        context.onUsage(draft -> {
            Exact kw = power.apply(draft).value();
            draft.power = new PowerFigures(
                    kw,
                    agreed,
                    demand(metered, version, draft).map(Working::value).orElse(null),
                    powerFactor(rules, billed, draft));
            PowerFactor.doubt(powerFactor(rules, billed, draft))
                    .ifPresent(why -> draft.warn(new Warning(Warning.Code.LOW_POWER_FACTOR, why)));
            if (agreedFrom != null && kw.compareTo(Exact.of(agreedFrom.value())) >= 0) {
                draft.warn(new Warning(
                        Warning.Code.AGREEMENT_NEEDED,
                        Text.of(
                                "実量制の契約電力が {0} kW 以上になりました。契約電力を協議で決め、契約の容量に指定してください。それまでは実量制で計算します。",
                                "Demand has set a contract power of {0} kW or more. Agree a contract power, and give it as the contract's capacity. Until then demand sets it.",
                                agreedFrom.value())));
            }
        });
    }

    /** The demand (最大需要電力) of some of the days billed, if there are half-hourly readings. */
    private static Optional<Working> demand(Days days, PlanVersion version, DraftBill draft) {
        Demand rule = version.demand();
        return draft.halfHours().map(readings -> {
            int peak = readings.largest(days);
            return Demand.ofHalfHour(readings.wh(peak), readings.moment(peak))
                    .rounded(rule == null ? WHOLE_KW : rule.rounding())
                    .named(Topic.DEMAND);
        });
    }

    /** A rate × (185 − power factor) ÷ 100, where the standard power factor is 85. */
    private static Working adjusted(Working rate, HighVoltage rules, BillingCase billed, DraftBill draft) {
        Working factor = Working.of(powerFactor(rules, billed, draft), Unit.NUMBER)
                .named(draft.noUse ? Topic.POWER_FACTOR_ON_NO_USE : Topic.POWER_FACTOR);
        Working percent =
                Working.of(100L + rules.powerFactor().value(), Unit.NUMBER).minus(factor);
        return rate.times(percent, Unit.YEN_PER_KW).dividedBy(HUNDRED, Unit.YEN_PER_KW);
    }

    private static int powerFactor(HighVoltage rules, BillingCase billed, DraftBill draft) {
        if (draft.noUse) {
            return rules.powerFactor().value();
        }
        Integer measured = billed.powerFactor();
        if (measured == null) {
            throw Problem.of(
                            ErrorCode.MISSING_POWER_FACTOR,
                            "{0}分の力率がありません。その期間の測定値を登録してください。試算なら period と並べて powerFactor（--power-factor）を指定します。",
                            "Bill month {0} has no power factor. Record the period's measured one, or for a quote give powerFactor beside period (--power-factor).",
                            billed.period().billMonth())
                    .with("billMonth", billed.period().billMonth())
                    .refusal();
        }
        return measured;
    }
}
