package org.ryokin.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ryokin.application.document.DocumentParser;
import org.ryokin.application.document.Node;
import org.ryokin.application.tariff.CatalogSource;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;

/** Loads the shipped catalog and any folders of a retailer's own files, checking all of them in one pass. */
public final class YamlCatalog implements CatalogSource {
    private final List<Path> own;

    private YamlCatalog(List<Path> own) {
        this.own = List.copyOf(own);
    }

    public static YamlCatalog shipped() {
        return new YamlCatalog(List.of());
    }

    /** The shipped catalog, plus every YAML file in or under these paths. */
    public static YamlCatalog shippedAnd(List<Path> own) {
        return new YamlCatalog(own);
    }

    /** The same YAML reader, for other files that people write. */
    public static DocumentParser yaml() {
        return text -> {
            List<Problem> faults = new ArrayList<>();
            Node root = Yaml.parse(text, faults::add);
            Refusal.ifAny(faults);
            return root;
        };
    }

    /** The JSON Schema of a catalog file, for editors. */
    public static String schema() {
        return CatalogFile.resource("catalog.schema.json").text().get();
    }

    @Override
    public LoadedCatalog load() {
        Assembly assembly = new Assembly();
        CatalogFile.shippedFiles().forEach(assembly::add);
        CatalogFile.under(own).forEach(assembly::add);
        return assembly.finish();
    }
}
