package org.ryokin.application.tariff;

import java.util.List;
import java.util.Map;
import org.ryokin.domain.tariff.Versioned;

/** The port to the tariff catalog. */
public interface CatalogSource {

    /** Reads the whole catalog, refusing with every fault in it. */
    LoadedCatalog load();

    /**
     * Reads draft files, given as texts by name, and checks them against this catalog. A draft may replace any version.
     */
    List<Versioned> draft(Map<String, String> files);

    /** Reads one version back from its stored content. */
    Versioned parse(String content);
}
