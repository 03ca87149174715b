package org.ryokin.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.PlanVersion;

/** Fuzzes tariff files: each is loaded and checked, and the worked examples are rated with what loads. */
public final class TariffFuzzer {
    private static final Path EXAMPLES = Path.of("../examples/catalog");
    private static final YamlCatalog SOURCE = YamlCatalog.shippedAnd(List.of(EXAMPLES));
    private static final LoadedCatalog LOADED = SOURCE.load();

    /** Plans that use general terms, a fuel formula and holidays, for rating with a changed one of those. */
    private static final List<CatalogFileReader> PLANS = Stream.of(OwnFiles.TIERED, OwnFiles.BANDED)
            .map(name -> sound(OwnFiles.edited(name)))
            .toList();

    private TariffFuzzer() {}

    public static void fuzzerInitialize(String[] corpus) throws IOException {
        List<String> seeds = seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.writeString(Path.of(corpus[0], "seed-" + i), seeds.get(i));
        }
    }

    static List<String> seeds() {
        return Stream.concat(CatalogFile.shippedFiles().stream(), CatalogFile.under(List.of(EXAMPLES)).stream())
                .map(file -> file.text().get().replaceAll("(?m)^ *#.*\n", ""))
                .toList();
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        try {
            rate(text);
        } catch (Refusal refusal) {
            refusal.problems().forEach(TariffFuzzer::requireOrdinary);
        }
    }

    /** Returns how many worked examples were rated, if all came out. */
    static int rate(String text) {
        CatalogFileReader reader = sound(text);
        try {
            return examples(reader);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (RuntimeException failure) {
            // The checks between files are slow, so they run only here. If they refuse it, it is never rated.
            if (reader.isSound()) {
                SOURCE.draft(Map.of("fuzz.yaml", text));
            }
            throw failure;
        }
    }

    private static int examples(CatalogFileReader reader) {
        List<Price> prices = new ArrayList<>(LOADED.prices());
        reader.prices().forEach(located -> prices.add(located.price()));
        Catalog catalog = reader.isSound() ? LOADED.catalog().with(List.of(reader.version())) : LOADED.catalog();
        LoadedCatalog loaded = new LoadedCatalog(catalog, prices, Map.of(), 1, Set.of());
        boolean isPlan = reader.isSound() && reader.version() instanceof PlanVersion;
        return (isPlan ? List.of(reader) : PLANS)
                .stream()
                        .mapToInt(plan -> plan.runExamples(loaded, TariffFuzzer::requireOrdinary))
                        .sum();
    }

    private static CatalogFileReader sound(String text) {
        CatalogFileReader reader = new CatalogFileReader(new CatalogFile("fuzz.yaml", false, () -> text));
        Refusal.ifAny(reader.read());
        return reader;
    }

    private static void requireOrdinary(Problem problem) {
        assertThat(problem.code()).as(problem.located().en()).isNotEqualTo(ErrorCode.INTERNAL);
    }
}
