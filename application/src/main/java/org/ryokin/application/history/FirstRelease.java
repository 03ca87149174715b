package org.ryokin.application.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.tariff.Edition;

/** The tariff files that came with release 0.1.0. */
@Internal
public final class FirstRelease {
    private static final Map<String, String> HASHES = read();

    private FirstRelease() {}

    public static boolean shipped(Edition edition) {
        return HASHES.containsKey(edition.id() + "@" + edition.effective());
    }

    static Set<String> hashes() {
        return Set.copyOf(HASHES.values());
    }

    private static Map<String, String> read() {
        try (InputStream in = requireNonNull(FirstRelease.class.getResourceAsStream("shipped-in-0.1.0.txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" ", 2))
                    .collect(Collectors.toUnmodifiableMap(words -> words[1], words -> words[0]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
