package org.ryokin.application.tariff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.ryokin.application.document.Tree;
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
