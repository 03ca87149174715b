package org.ryokin.application.tariff;

import java.util.List;
import java.util.stream.Stream;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Source;

/** A figure or rule that does not come from the retailer's own document. */
public record Assumption(Edition version, Sheet.Row row) {
    /** The assumptions in every plan version, and in the formulas and general terms that they use. */
    public static List<Assumption> in(Catalog catalog) {
        return catalog.planIds().stream()
                .flatMap(plan -> catalog.versions(plan).stream())
                .flatMap(version -> Stream.of(
                                version.edition().effective(),
                                version.currentThrough().value())
                        .flatMap(day -> Sheet.of(version, day, catalog).stream()))
                .distinct()
                .flatMap(sheet -> sheet.rows().stream()
                        .filter(row -> row.source().status() != Source.Status.PUBLISHED)
                        .map(row -> new Assumption(sheet.edition(), row)))
                .toList();
    }

    public Tree document(Language language) {
        return Sources.document(version)
                .and("label", row.label().in(language).strip())
                .and("value", row.value().in(language))
                .and("source", Sources.document(row.source(), language));
    }
}
