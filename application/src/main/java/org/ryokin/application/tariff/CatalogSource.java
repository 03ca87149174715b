package org.ryokin.application.tariff;

/** The port to the tariff catalog. */
public interface CatalogSource {

    /** Reads the whole catalog, refusing with every fault in it. */
    LoadedCatalog load();
}
