package org.ryokin.domain.eligibility;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.RateId;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Voltage;
import org.ryokin.domain.tariff.BasicCharge;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.HighVoltage;
import org.ryokin.domain.tariff.ListedRate;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.PricedCapacity;

/** What one stage of a contract must keep on any plan: its voltage, and rates and demand that can be believed. */
@Internal
public final class BusinessRules {
    /** The rule on a rate in the wrong unit. */
    public static final String RATE_UNIT = "rate-unit";

    private static final String RATE_LEVEL = "rate-level-";
    private static final String RATE_UNUSED = "rate-unused";
    private static final String DEMAND_LEVEL = "demand-level-";

    /** Seasons seldom put one month's demand this far above every other's. */
    private static final Exact DOUBTFUL_PEAK = Exact.of(3);

    /** Sen for yen, or a rate per kW for one per kWh, is out by about 100 times. */
    private static final Exact WRONG_UNIT = Exact.of(20);

    /** A slipped point is out by about 10 times. */
    private static final Exact DOUBTFUL = Exact.of(4);

    private final Stage stage;
    private final PlanVersion version;
    private final List<Finding> findings = new ArrayList<>();

    private BusinessRules(Stage stage, PlanVersion version) {
        this.stage = stage;
        this.version = version;
    }

    /** Whether a rule is about a negotiated rate that may be a slip, and may be meant. */
    public static boolean doubtsARate(String rule) {
        return rule.startsWith(RATE_LEVEL) || rule.equals(RATE_UNUSED);
    }

    /** Whether a rule is about an earlier demand that may be a slip, and may be meant. */
    public static boolean doubtsADemand(String rule) {
        return rule.startsWith(DEMAND_LEVEL);
    }

    static List<Finding> check(Contract contract, int index, PlanVersion version, Catalog catalog) {
        BusinessRules rules = new BusinessRules(contract.stages().get(index), version);
        Terms before = index == 0 ? null : contract.stages().get(index - 1).terms();
        if (before != null && catalog.planIds().contains(before.plan())) {
            catalog.governing(before.plan(), rules.stage.from())
                    .voltage()
                    .whyNot(version.voltage())
                    .ifPresent(why -> rules.refuse("voltage", why));
        }
        if (contract.readOnFirst() && version.voltage() == Voltage.LOW) {
            rules.refuse(
                    "read-on-first",
                    Text.of(
                            "繰上検針は高圧と特別高圧だけのものです。{0}は低圧のプランなので、繰上検針を外し、検針日を 1 にしてください。",
                            "Reading on the 1st (繰上検針) is only for high voltage, and {0} is a low-voltage plan. Leave it out, and give just the reading day 1.",
                            version.name()));
        }
        rules.checkRates(before, catalog);
        if (index == 0) {
            rules.checkDemand(contract.earlierDemand());
        }
        return rules.findings;
    }

    /** The highest month sets the contract power for up to a year. A month with no use is nothing to compare it with. */
    private void checkDemand(Map<YearMonth, Exact> demand) {
        List<Map.Entry<YearMonth, Exact>> highest = demand.entrySet().stream()
                .filter(month -> month.getValue().signum() > 0)
                .sorted(Map.Entry.<YearMonth, Exact>comparingByValue().reversed())
                .toList();
        if (highest.size() < 2) {
            return;
        }
        Map.Entry<YearMonth, Exact> peak = highest.get(0);
        Exact next = highest.get(1).getValue();
        if (peak.getValue().compareTo(next.times(DOUBTFUL_PEAK)) > 0) {
            add(
                    DEMAND_LEVEL + peak.getKey(),
                    true,
                    Text.of(
                            "{0}分の最大需要電力 {1} kW は、次に大きい月（{2} kW）の {3} 倍を超えています。最長1年間の契約電力になるため、桁を確認してください。",
                            "The demand of {0} is given as {1} kW, over {3} times the next highest month's {2} kW. It would set the contract power for up to a year, so check its digits.",
                            peak.getKey(),
                            peak.getValue(),
                            next,
                            DOUBTFUL_PEAK));
        }
    }

    /** A rate is judged on the day that it is agreed, so a later revision of the plan never makes it wrong. */
    private void checkRates(@Nullable Terms before, Catalog catalog) {
        Terms terms = stage.terms();
        if (terms.rates().isEmpty()) {
            return;
        }
        Map<String, ListedRate> listed = ListedRate.of(version);
        Set<String> agreed = new TreeSet<>();
        terms.rates().forEach((id, rate) -> {
            boolean carried = before != null
                    && before.plan().equals(terms.plan())
                    && rate.equals(before.rates().get(id));
            if (!carried) {
                Optional.ofNullable(listed.get(id)).ifPresent(own -> checkRate(own, rate.yen()));
                agreed.add(id);
            }
        });
        version.namedCharges().stream()
                .filter(BasicCharge.class::isInstance)
                .forEach(basic -> checkStep((BasicCharge) basic, agreed, catalog));
    }

    /** A basic rate for another capacity than the contract's would change no bill. */
    private void checkStep(BasicCharge basic, Set<String> agreed, Catalog catalog) {
        List<String> given = basic.steps().stream()
                .flatMap(BusinessRules::ids)
                .filter(agreed::contains)
                .toList();
        if (given.isEmpty() || stage.terms().capacity() == null) {
            return;
        }
        List<String> used;
        try {
            PricedCapacity capacity = PricedCapacity.of(
                    stage.terms().capacity(),
                    version,
                    catalog.generalTerms(
                            version.generalTerms().value(),
                            Collections.max(
                                    List.of(stage.from(), version.edition().effective()))));
            used = basic.stepFor(capacity.size()).stream()
                    .flatMap(BusinessRules::ids)
                    .toList();
        } catch (Refusal foundByAnotherRule) {
            return;
        }
        if (used.stream().noneMatch(stage.terms().rates()::containsKey)) {
            add(
                    RATE_UNUSED,
                    true,
                    Text.of(
                            "単価 {0} は別の容量のもので、この契約の料金は変わりません。{1} の基本料金の単価は [{2}] です。",
                            "The rate {0} is for another capacity, and would change no bill. The basic charge for {1} has [{2}].",
                            given,
                            stage.terms().capacity().text(),
                            used));
        }
    }

    private static Stream<String> ids(BasicCharge.Step step) {
        BasicCharge.Slope slope = step.slope();
        return Stream.concat(Stream.ofNullable(step.yen()), Stream.ofNullable(slope == null ? null : slope.rate()))
                .flatMap(figure -> Stream.ofNullable(figure.rateId()))
                .map(RateId::id);
    }

    private void checkRate(ListedRate listed, Exact given) {
        Exact own = listed.yen();
        if (own == null) {
            checkStandbyRate(listed, given);
        } else if (own.signum() > 0 && given.signum() > 0 && isOutBy(WRONG_UNIT, given, own)) {
            refuse(
                    RATE_UNIT,
                    Text.of(
                            "単価 {0}（{1}）の {2} 円は、プランの {3} 円と桁が違います。プランと同じ単位の円で書いてください。銭や、kW と kWh の取り違えではありませんか。",
                            "The rate {0} ({1}) is given as {2} yen, where the plan has {3}. Give it in yen, in the plan's own unit. Check for sen, and for kW taken for kWh.",
                            listed.id(),
                            listed.charge(),
                            given,
                            own));
        } else if (own.signum() > 0 && isOutBy(DOUBTFUL, given, own)) {
            add(
                    RATE_LEVEL + listed.id(),
                    true,
                    Text.of(
                            "単価 {0}（{1}）の {2} 円は、プランの {3} 円と大きく違います。小数点の位置を確認してください。プランの単価のままなら、0 ではなく指定を省きます。",
                            "The rate {0} ({1}) is given as {2} yen, far from the plan's {3}. Check its decimal point. To keep the plan's rate, leave it out, and do not write 0.",
                            listed.id(),
                            listed.charge(),
                            given,
                            own));
        }
    }

    /** Standby costs a part of what supply does. */
    private void checkStandbyRate(ListedRate listed, Exact given) {
        Exact basic = version.charges(BasicCharge.class).stream()
                .map(charge -> HighVoltage.ratePerKw(charge).yen())
                .reduce(Exact.ZERO, Exact::plus);
        if (basic.signum() > 0 && given.compareTo(basic) > 0) {
            add(
                    RATE_LEVEL + listed.id(),
                    true,
                    Text.of(
                            "単価 {0}（{1}）の {2} 円は、基本料金の単価 {3} 円を超えています。月額の合計ではなく、1 kW あたりの円で書いてください。",
                            "The rate {0} ({1}) is given as {2} yen, above the basic rate of {3}. Give it per kW, and not as the month's total.",
                            listed.id(),
                            listed.charge(),
                            given,
                            basic));
        }
    }

    private static boolean isOutBy(Exact times, Exact one, Exact other) {
        return one.min(other).times(times).compareTo(one.max(other)) <= 0;
    }

    private void refuse(String rule, Text message) {
        add(rule, false, message);
    }

    private void add(String rule, boolean overridable, Text message) {
        Finding.Kind kind = overridable ? Finding.Kind.FAILED : Finding.Kind.UNBILLABLE;
        findings.add(new Finding(rule, kind, version.id(), stage.from(), true, overridable, message, null));
    }
}
