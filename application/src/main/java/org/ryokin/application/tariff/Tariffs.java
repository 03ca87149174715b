package org.ryokin.application.tariff;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ryokin.application.codec.FieldHash;
import org.ryokin.application.codec.StoredJson;
import org.ryokin.application.document.Json;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Edition;

/** The catalog that a long-running process works from. It is read again before each billing run. */
public final class Tariffs {
    private final CatalogSource source;

    private volatile Snapshot current;

    /** A version's content as canonical JSON, and the hash of that. */
    public record Content(Edition edition, String json, String hash) {}

    /** The catalog at one moment. The fingerprint changes whenever any version's content does. */
    public record Snapshot(LoadedCatalog loaded, Map<Edition, Content> contents, String fingerprint) {

        public Catalog catalog() {
            return loaded.catalog();
        }

        /** As the fingerprint, but it follows the prices that come with the files too. */
        public String fingerprintWithPrices() {
            return new FieldHash()
                    .add(fingerprint)
                    .add(StoredJson.write(loaded.prices().stream()
                            .map(price -> List.of(
                                    price.series(),
                                    price.billMonth(),
                                    price.value(),
                                    price.status(),
                                    price.source().en()))
                            .toList()))
                    .hex();
        }

        public Content content(Edition edition) {
            return requireNonNull(contents.get(edition));
        }
    }

    public Tariffs(CatalogSource source, Json json) {
        this.source = source;

        this.current = load(source);
    }

    public Snapshot current() {
        return current;
    }

    /** Reads the files again. If they are faulty it refuses, and the catalog stays as it was. */
    public Snapshot reload() {
        Snapshot fresh = load(source);
        current = fresh;
        return fresh;
    }

    private static Snapshot load(CatalogSource source) {
        LoadedCatalog loaded = source.load();
        Map<Edition, Content> contents = new HashMap<>();
        loaded.contents().forEach((edition, file) -> contents.put(edition, TariffContentCodec.write(edition, file)));
        return new Snapshot(
                loaded,
                Map.copyOf(contents),
                Sha256.of(contents.values().stream().map(Content::hash).sorted().collect(joining())));
    }

    public CatalogSource source() {
        return source;
    }
}
