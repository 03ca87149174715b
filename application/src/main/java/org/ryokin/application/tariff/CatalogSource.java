package org.ryokin.application.tariff;

import java.util.List;
import java.util.Map;
import org.ryokin.domain.tariff.Versioned;

/** The port to the tariff catalog. */
public interface CatalogSource {

    /** Reads the whole catalog, refusing with every fault in it. */
    LoadedCatalog load();

    /** The versions in some draft files, given by name, once they are found to fit this catalog. A draft may replace any version. */
    List<Versioned> draft(Map<String, String> files);

    /** One version, from the content that was kept of it. */
    Versioned parse(String content);
}
