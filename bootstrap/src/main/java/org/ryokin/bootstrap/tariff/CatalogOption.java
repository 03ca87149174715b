package org.ryokin.bootstrap.tariff;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ryokin.application.tariff.CatalogSource;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.catalog.YamlCatalog;
import picocli.CommandLine.Option;

/** The {@code --catalog} option, which every command that reads tariffs has. */
public final class CatalogOption {

    @Option(
            names = "--catalog",
            paramLabel = "DIR",
            description =
                    "A folder of your own tariff files, added to the shipped ones. Repeatable. Default: RYOKIN_CATALOG.")
    List<Path> folders = new ArrayList<>();

    public CatalogSource source(Terminal terminal) {
        return sourceWith(List.of(), terminal);
    }

    YamlCatalog sourceWith(List<Path> more, Terminal terminal) {
        List<Path> own = folders.isEmpty()
                ? terminal.setting("RYOKIN_CATALOG").map(Path::of).stream().toList()
                : folders;
        return YamlCatalog.shippedAnd(Stream.concat(own.stream(), more.stream()).toList());
    }
}
