package org.ryokin.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;

/** A throwaway key and certificate for 127.0.0.1. */
public final class TestKeystore {
    public static final String PASSWORD = "only-for-this-test";

    private TestKeystore() {}

    /** Writes a PKCS#12 file, with the key under the alias {@code server}. */
    public static void write(Path keystore) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "keytool")
                                        .toString(),
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-alias",
                                "server",
                                "-dname",
                                "CN=test",
                                "-ext",
                                "san=ip:127.0.0.1",
                                "-keystore",
                                keystore.toString(),
                                "-storepass",
                                PASSWORD)
                        .start()
                        .waitFor())
                .isZero();
    }
}
