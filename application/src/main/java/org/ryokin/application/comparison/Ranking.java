package org.ryokin.application.comparison;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.RefusalDocument;
import org.ryokin.application.document.Tree;
import org.ryokin.application.rating.CalculationDocument;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Warning;
import org.ryokin.domain.supply.Area;

/**
 * The plans open to a household, cheapest first.
 *
 * @param months the periods on which every ranked plan was priced
 * @param skipped months of the readings that were not compared, and why
 * @param baseline the plan that savings are measured from; null where none is ranked
 */
public record Ranking(
        Area area,
        @Nullable LocalDate versionsOn,
        List<ReadingPeriod> months,
        SortedMap<YearMonth, Problem> skipped,
        List<Priced> plans,
        @Nullable Priced baseline,
        List<LeftOut> leftOut) {
    /**
     * A plan with a bill for each month.
     *
     * @param provisos conditions that were assumed to be met, and notes such as a later revision of the rates
     */
    public record Priced(String plan, Text name, List<Calculation> bills, List<Text> provisos) {
        public long total() {
            return bills.stream().mapToLong(Calculation::total).sum();
        }

        /** The months that carry a kind of warning. */
        List<YearMonth> monthsWith(Warning.Code code) {
            return bills.stream()
                    .map(Calculation::basis)
                    .filter(basis -> basis.warnings().stream().anyMatch(warning -> warning.code() == code))
                    .map(basis -> basis.period().billMonth())
                    .toList();
        }
    }

    /** A plan of the area that is not ranked. */
    public record LeftOut(String plan, Text name, List<Problem> reasons) {}

    /** What a plan saves on the baseline. Negative where it costs more. */
    public long saving(Priced plan) {
        return requireNonNull(baseline).total() - plan.total();
    }

    /** Plans that cost the same share a rank. */
    public long rank(Priced plan) {
        return 1 + plans.stream().filter(other -> other.total() < plan.total()).count();
    }

    /** Warnings about the ranking as a whole, such as that it uses estimated prices. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        List<YearMonth> estimated = plans.stream()
                .flatMap(plan -> plan.monthsWith(Warning.Code.ESTIMATED_PRICE).stream())
                .distinct()
                .sorted()
                .toList();
        if (!estimated.isEmpty()) {
            warnings.add(new Warning(
                    Warning.Code.ESTIMATED_PRICE,
                    Text.of(
                            "この比較は推定の単価によります（{0} 分）。",
                            "This comparison rests on estimated prices, for {0}.", estimated)));
        }
        for (Priced plan : plans) {
            plan.bills.stream()
                    .flatMap(bill -> bill.basis().warnings().stream())
                    .filter(warning -> warning.code() != Warning.Code.ESTIMATED_PRICE
                            && warning.code() != Warning.Code.SECONDARY_PRICE
                            && warning.code() != Warning.Code.EQUIPMENT_NOT_COUNTED)
                    .distinct()
                    .forEach(warnings::add);
        }
        return warnings.stream().distinct().toList();
    }

    public Tree document(Language language) {
        return Tree.of("area", area)
                .and("versionsOn", versionsOn)
                .and(
                        "months",
                        months.stream()
                                .map(month ->
                                        CalculationDocument.days(month.days()).and("billMonth", month.billMonth()))
                                .toList())
                .and(
                        "skippedMonths",
                        skipped.entrySet().stream()
                                .map(month -> Tree.of("billMonth", month.getKey())
                                        .and("code", month.getValue().code())
                                        .and(
                                                "message",
                                                month.getValue().message().in(language)))
                                .toList())
                .and("baseline", baseline == null ? null : baseline.plan)
                .and(
                        "plans",
                        plans.stream().map(plan -> document(plan, language)).toList())
                .and(
                        "leftOut",
                        leftOut.stream()
                                .map(plan -> Tree.of("plan", plan.plan)
                                        .and("name", plan.name.in(language))
                                        .and("reasons", RefusalDocument.of(plan.reasons, language)))
                                .toList())
                .and(
                        "warnings",
                        warnings().stream()
                                .map(warning -> Tree.of("code", warning.code())
                                        .and("message", warning.message().in(language)))
                                .toList());
    }

    private Tree document(Priced plan, Language language) {
        return Tree.of("rank", rank(plan))
                .and("plan", plan.plan)
                .and("name", plan.name.in(language))
                .and("total", plan.total())
                .and("saving", saving(plan))
                .and(
                        "provisos",
                        plan.provisos.stream().map(text -> text.in(language)).toList())
                .and(
                        "months",
                        plan.bills.stream()
                                .map(bill -> Tree.of(
                                                "billMonth",
                                                bill.basis().period().billMonth())
                                        .and("kwh", bill.kwh())
                                        .and("total", bill.total())
                                        .and(
                                                "versions",
                                                bill.basis().parts().stream()
                                                        .map(part ->
                                                                part.version().effective())
                                                        .distinct()
                                                        .toList())
                                        .and(
                                                "warnings",
                                                bill.basis().warnings().stream()
                                                        .map(Warning::code)
                                                        .distinct()
                                                        .toList()))
                                .toList());
    }
}
