package org.ryokin.application.tariff;

import org.ryokin.application.codec.StoredJson;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.tariff.Edition;

/**
 * A tariff version as bills keep it: its file's keys in order, with every value as the text that was written. Its
 * version is the file's own {@code format}, and {@link CatalogSource#parse} reads it back.
 */
final class TariffContentCodec {
    private TariffContentCodec() {}

    static Tariffs.Content write(Edition edition, Object file) {
        String text = StoredJson.write(file);
        return new Tariffs.Content(edition, text, Sha256.of(text));
    }
}
