package org.ryokin.bootstrap.rating;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.csv.pricing.PricesFile;
import org.ryokin.csv.table.Inputs;
import org.ryokin.csv.table.Mapping;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.SpotPrices;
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
        if (files.isEmpty()) {
            return loaded.priceIndex();
        }
        List<Price> monthly = new ArrayList<>(loaded.prices());
        SpotPrices spot = new SpotPrices();
        ImportReport report = new ImportReport(ImportMode.ALL_OR_NOTHING);
        Map<List<Object>, Price> given = new HashMap<>();
        for (Path file : files) {
            try (Inputs inputs = Inputs.of(file)) {
                new PricesFile(inputs.files(), Mapping.NONE, null)
                        .read(price -> monthly.add(once(price, given)), spot, report);
            }
        }
        Refusal.ifAny(report.faults().stream().limit(10).toList());
        return PriceIndex.of(monthly).withSpot((area, day) -> spot.on(new SpotPrices.Key(area, day)));
    }

    private static Price once(Price price, Map<List<Object>, Price> given) {
        Price earlier = given.putIfAbsent(List.of(price.series(), price.billMonth()), price);
        if (earlier != null && !earlier.value().equals(price.value())) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "{1}分の{0}に2つの値があります。",
                    "The {0} for {1} is given twice, differently. Keep one.",
                    price.series().text(),
                    price.billMonth());
        }
        return price;
    }
}
