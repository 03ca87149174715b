package org.ryokin.application.tariff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Source;

/** A catalog version laid out for reading: each figure and rule on a row, with its source. */
public record Sheet(Edition edition, Text name, List<Row> rows) {

    /** One figure or rule. */
    public record Row(Text label, Text value, Source source) {}

    public Sheet {
        rows = List.copyOf(rows);
    }

    /** A plan version's sheet, then those of the general terms and formulas that it uses on a day. */
    public static List<Sheet> of(PlanVersion version, LocalDate day, Catalog catalog) {
        List<Sheet> sheets = new ArrayList<>();
        sheets.add(PlanSheet.of(version));
        version.adjustments().formulas().forEach(id -> sheets.add(SharedSheets.of(catalog.formula(id, day))));
        sheets.add(SharedSheets.of(catalog.generalTerms(version.generalTerms().value(), day)));
        return sheets;
    }

    /** As {@link #of}, with the ids of the rates that a contract can replace. They are no part of the tariff itself. */
    @Internal
    public static List<Sheet> withRateIds(PlanVersion version, LocalDate day, Catalog catalog) {
        List<Sheet> sheets = new ArrayList<>(of(version, day, catalog));
        Sheet plan = sheets.get(0);
        List<Row> rows = new ArrayList<>(plan.rows);
        List<String> ids = version.rateIds();
        if (!ids.isEmpty()) {
            rows.add(new Row(
                    new Text("個別単価にできる単価の ID", "Rates that can be negotiated"),
                    Text.of("{0}", "{0}", ids),
                    version.charges().get(0).source()));
        }
        sheets.set(0, new Sheet(plan.edition, plan.name, rows));
        return sheets;
    }

    public Tree document(Language language) {
        return Sources.document(edition)
                .and("name", name.in(language))
                .and(
                        "rows",
                        rows.stream()
                                .map(row -> Tree.of("label", row.label.in(language))
                                        .and("value", row.value.in(language))
                                        .and("source", Sources.document(row.source, language)))
                                .toList());
    }
}
