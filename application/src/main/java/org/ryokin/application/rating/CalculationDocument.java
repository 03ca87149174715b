package org.ryokin.application.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.amount.WorkingDocument;
import org.ryokin.application.amount.WorkingSteps;
import org.ryokin.application.contract.TermsDocument;
import org.ryokin.application.document.Tree;
import org.ryokin.application.pricing.PriceDocument;
import org.ryokin.application.tariff.Sources;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.rating.Basis;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.rating.Metered;
import org.ryokin.domain.rating.PowerFigures;

/** A bill's figures and working as JSON, in one language. Quotes and issued bills share it. */
public final class CalculationDocument {
    private static final Text TOTAL = new Text("合計", "Total");
    private static final Text TAX = new Text("うち消費税等相当額", "Consumption tax contained");

    private final Language language;
    private final List<String> explanation = new ArrayList<>();

    private CalculationDocument(Language language) {
        this.language = language;
    }

    public static Tree of(Calculation bill, Language language) {
        return new CalculationDocument(language).write(bill);
    }

    public static Tree days(Days days) {
        return Tree.of("from", days.from()).and("to", days.to());
    }

    private Tree write(Calculation bill) {
        Basis basis = bill.basis();
        Tree sums = new Tree();
        for (Line.Group group : Line.Group.values()) {
            sums.and(group.code(), Figures.decimal(bill.sum(group).yen()));
        }
        Tree tree = Tree.of("kwh", bill.kwh())
                .and("total", bill.total())
                .and("levy", bill.levy())
                .and("tax", bill.tax())
                .and("points", bill.points().orElse(null))
                .and("billMonth", basis.period().billMonth())
                .and("period", days(basis.period().days()))
                .and(
                        "supplied",
                        days(basis.supplied())
                                .and("days", basis.share().days())
                                .and("divisor", basis.share().divisor()))
                .and(
                        "terms",
                        basis.parts().stream().map(CalculationDocument::part).toList())
                .and("usage", bill.usage().stream().map(this::usage).toList())
                .and("lines", bill.lines().stream().map(this::line).toList())
                .and("sums", sums)
                .and(
                        "power",
                        Optional.ofNullable(bill.power())
                                .map(CalculationDocument::power)
                                .orElse(null));
        explain(TOTAL, bill.totalWorking());
        explain(TAX, bill.taxWorking());
        basis.caveats().forEach(source -> explanation.add(Sources.caveat(source).in(language)));
        return tree.and(
                        "versions",
                        basis.versions().stream().map(Sources::document).toList())
                .and(
                        "prices",
                        basis.prices().stream()
                                .map(price -> PriceDocument.of(price, language))
                                .toList())
                .and(
                        "caveats",
                        basis.caveats().stream()
                                .map(source -> Sources.document(source, language))
                                .toList())
                .and("explanation", explanation)
                .and(
                        "warnings",
                        basis.warnings().stream()
                                .map(warning -> Tree.of("code", warning.code())
                                        .and("message", warning.message().in(language)))
                                .toList());
    }

    private static Tree power(PowerFigures power) {
        return Tree.of("contractKw", power.contractKw())
                .and("agreed", power.agreed())
                .and("demandKw", power.demandKw())
                .and("powerFactor", power.powerFactor());
    }

    private static Tree part(Basis.Part part) {
        return days(part.days())
                .andAll(TermsDocument.of(part.terms()))
                .and("version", part.version().effective());
    }

    private Tree usage(Metered metered) {
        return Tree.of("register", metered.register())
                .and("label", metered.name().in(language))
                .andAll(days(metered.days()))
                .and("kwh", metered.kwh())
                .and("steps", explain(metered.name(), metered.working()))
                .and("version", metered.version())
                .and("source", Sources.document(metered.source(), language));
    }

    private Tree line(Line line) {
        Tree tree = Tree.of("kind", line.kind())
                .and("label", line.label().in(language))
                .andAll(days(line.days()));
        return WorkingDocument.amount(tree, line.amount().yen())
                .and("working", WorkingDocument.of(line.working(), explain(line.label(), line.working())))
                .and("version", line.version())
                .and("source", Sources.document(line.source(), language));
    }

    private List<String> explain(Text label, Working working) {
        List<String> steps = WorkingSteps.of(working, language);
        explanation.add(label.in(language) + ": " + String.join("; ", steps));
        return steps;
    }
}
