package org.ryokin.bootstrap.rating;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ryokin.application.pricing.Prices;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.csv.pricing.PricesFile;
import org.ryokin.csv.table.Inputs;
import org.ryokin.csv.table.Mapping;
import org.ryokin.domain.pricing.PriceIndex;
import picocli.CommandLine.Option;

/** The {@code --prices} option of the commands that work without a database. */
final class PriceFiles {
    @Option(
            names = "--prices",
            paramLabel = "FILE",
            description =
                    "JEPX's spot prices as published, or monthly prices as 'import prices' takes them. Repeatable.")
    List<Path> files = new ArrayList<>();

    /** The catalog's prices, with the files' on top. */
    PriceIndex over(LoadedCatalog loaded) {
        return Prices.over(loaded, (sink, spot, report) -> {
            for (Path file : files) {
                try (Inputs inputs = Inputs.of(file)) {
                    new PricesFile(inputs.files(), Mapping.NONE, null).read(sink, spot, report);
                }
            }
        });
    }
}
