package org.ryokin.bootstrap.tariff;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.catalog.YamlCatalog;
import picocli.CommandLine.Option;

/** The {@code --catalog} option, which every command that reads tariffs has. */
public final class CatalogOption {

    @Option(
            names = "--catalog",
            paramLabel = "DIR",
            description = "A folder of your own tariff files, added to the shipped ones. Repeatable.")
    List<Path> folders = new ArrayList<>();

    public LoadedCatalog load() {
        return loadWith(List.of());
    }

    LoadedCatalog loadWith(List<Path> more) {
        return YamlCatalog.shippedAnd(
                        Stream.concat(folders.stream(), more.stream()).toList())
                .load();
    }
}
