package org.ryokin.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;

/** Draft tariff files. */
public final class Drafts {
    private Drafts() {}

    /** The plan of {@link Samples#contract}, with its first block of energy ten yen dearer. */
    public static String dearerHomePlan() {
        try {
            return Files.readString(Checkout.ROOT.resolve(
                            "tariff-catalog/src/main/resources/ryokin/catalog/plans/echiten-home/2024-10-01.yaml"))
                    .replace("rate: 29.62", "rate: 39.62");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
