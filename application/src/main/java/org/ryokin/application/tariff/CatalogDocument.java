package org.ryokin.application.tariff;

import java.time.LocalDate;
import java.util.List;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.PlanVersion;

/** The catalog as JSON. */
public final class CatalogDocument {

    private CatalogDocument() {}

    /** Every plan, with its versions in short. */
    public static List<Tree> plans(Catalog catalog, Language language) {
        return catalog.planIds().stream()
                .map(id -> plan(catalog.versions(id), language))
                .toList();
    }

    public static Tree plan(List<PlanVersion> versions, Language language) {
        PlanVersion latest = versions.get(versions.size() - 1);
        return Tree.of("id", latest.id())
                .and("name", latest.name().in(language))
                .and("retailer", latest.retailer().in(language))
                .and("area", latest.area())
                .and(
                        "versions",
                        versions.stream()
                                .map(version -> Tree.of(
                                                "effective", version.edition().effective())
                                        .and(
                                                "currentThrough",
                                                version.currentThrough().value())
                                        .and("status", version.source().status())
                                        .and(
                                                "capacities",
                                                version.capacities().stream()
                                                        .map(offer ->
                                                                offer.text().in(language))
                                                        .toList()))
                                .toList());
    }

    /** The version in force on a day: laid out for reading, and as its file defines it. */
    public static Tree version(LoadedCatalog loaded, String plan, LocalDate day, Language language) {
        PlanVersion version = loaded.catalog().plan(plan, day);
        return Tree.of("plan", version.id())
                .and("effective", version.edition().effective())
                .and(
                        "sheets",
                        Sheet.of(version, day, loaded.catalog()).stream()
                                .map(sheet -> sheet.document(language))
                                .toList())
                .and("definition", loaded.contents().get(version.edition()))
                .and("rateIds", version.rateIds());
    }
}
