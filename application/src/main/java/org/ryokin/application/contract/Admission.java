package org.ryokin.application.contract;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.eligibility.Finding;

/**
 * Decides what a contract's findings mean.
 *
 * @param refusals what stands in the way
 * @param warnings what is let pass, but worth knowing
 * @param overrides the overrides that were needed, each with its reason
 */
public record Admission(List<Problem> refusals, List<Problem> warnings, Map<String, String> overrides) {

    /** A contract that is new or changing must break no rule that it did not already break, unless that is overridden. */
    static Admission of(List<Finding> findings, List<Finding> before, Map<String, String> overrides) {
        return of(findings, before, overrides, false);
    }

    /** As above. A {@code fact} is recorded whatever condition it breaks, with a warning, so long as it can be billed. */
    static Admission of(List<Finding> findings, List<Finding> before, Map<String, String> overrides, boolean fact) {
        Admission admission = new Admission(new ArrayList<>(), new ArrayList<>(), new TreeMap<>());
        for (Finding finding : findings) {
            String reason = finding.overridable() ? overrides.get(finding.rule()) : null;
            if (before.stream().anyMatch(finding::repeats)) {
                continue;
            }
            if (reason == null && fact && finding.kind() == Finding.Kind.FAILED) {
                admission.warnings.add(finding.problem());
            } else if (reason == null) {
                admission.refusals.add(finding.problem());
            } else {
                admission.overrides.put(finding.rule(), reason);
                admission.warnings.add(finding.problem().with("overridden", true));
            }
        }
        return admission;
    }

    /** A contract that is already running is refused only for what cannot be billed. */
    static Admission ofRunning(List<Finding> findings) {
        Admission admission = new Admission(new ArrayList<>(), new ArrayList<>(), Map.of());
        Map<String, List<String>> unknown = new LinkedHashMap<>();
        for (Finding finding : findings) {
            switch (finding.kind()) {
                case UNBILLABLE -> admission.refusals.add(finding.problem());
                case FAILED -> admission.warnings.add(finding.problem());
                case UNKNOWN ->
                    unknown.computeIfAbsent(finding.plan(), plan -> new ArrayList<>())
                            .add(finding.rule());
            }
        }
        unknown.forEach((plan, rules) -> admission.warnings.add(Problem.of(
                        ErrorCode.ELIGIBILITY_UNKNOWN,
                        "{0} の加入条件のうち {1} は情報がなく確認できません。請求には影響しません。",
                        "Facts are lacking to check these conditions of {0}: {1}. Billing does not need them.",
                        plan,
                        rules)
                .with("plan", plan)
                .with("rule", String.join(",", rules))));
        return admission;
    }

    /** The same decision, with a refusal for each other contract that has some of the same days. */
    Admission beside(Contract contract, List<Contract> others) {
        List<Problem> all = new ArrayList<>(refusals);
        for (Contract other : others) {
            if (other.overlaps(contract)) {
                all.add(Problem.of(
                                ErrorCode.SUPPLY_POINT_TAKEN,
                                "この供給地点には、期間の重なる契約 {0}（{1} 開始）があります。先にその契約を終了してください。",
                                "The supply point already has contract {0}, from {1}, on some of these days. End that one first.",
                                Typed.quote(other.id()),
                                other.start())
                        .with("contract", other.id()));
            }
        }
        return new Admission(all, warnings, overrides);
    }
}
