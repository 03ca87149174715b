package org.ryokin.catalog;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.FuelFormula;
import org.ryokin.domain.tariff.Sourced;

/** Reads a version of a fuel formula. */
final class FormulaReader {
    private final FileScope scope;

    FormulaReader(FileScope scope) {
        this.scope = scope;
    }

    FuelFormula read(Node node, Supplier<Edition> edition) {
        Function<Node, Sourced<Exact>> yen = scope.sourced("yen", TariffValues::figure);
        Field<Text> name = node.required("name", TariffValues::text);
        if (node.has("published-only")) {
            Field<Sourced<List<String>>> published = node.required(
                    "published-only",
                    scope.sourced(rule -> rule.optional("bands", Node.someOf(TariffValues::id))
                            .orElse(List.of())));
            return new FuelFormula(
                    edition.get(),
                    name.get(),
                    new FuelFormula.PublishedOnly(
                            published.get().value(), published.get().source()));
        }
        Field<Sourced<FuelFormula.Weights>> weights = node.required("weights", scope.sourced(FormulaReader::weights));
        Field<Sourced<Exact>> basePrice = node.required("base-price", yen);
        Field<Sourced<Exact>> baseUnit = node.required("base-unit", yen);
        Field<Sourced<Exact>> covered = node.optional("covered-base-unit", yen);
        Field<Sourced<Exact>> cap = node.optional("cap", yen);
        Field<Sourced<FuelFormula.Roundings>> roundings =
                node.required("roundings", scope.sourced(FormulaReader::roundings));
        return new FuelFormula(
                edition.get(),
                name.get(),
                weights.get(),
                basePrice.get(),
                baseUnit.get(),
                covered.orNull(),
                cap.orNull(),
                roundings.get());
    }

    private static FuelFormula.Weights weights(Node node) {
        Field<Exact> crude = node.required("crude", TariffValues::figure);
        Field<Exact> lng = node.required("lng", TariffValues::figure);
        Field<Exact> coal = node.required("coal", TariffValues::figure);
        return new FuelFormula.Weights(crude.get(), lng.get(), coal.get());
    }

    private static FuelFormula.Roundings roundings(Node node) {
        Field<Rounding> average = node.required("average", TariffValues::rounding);
        Field<Rounding> unitPrice = node.required("unit-price", TariffValues::rounding);
        return new FuelFormula.Roundings(average.get(), unitPrice.get());
    }
}
