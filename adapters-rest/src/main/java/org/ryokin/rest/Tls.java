package org.ryokin.rest;

import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import java.util.Map;
import org.ryokin.application.document.FileFaults;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** The settings for speaking HTTPS. */
public final class Tls {
    private static final String PREFIX = "micronaut.server.ssl.";

    private Tls() {}

    /** Refuses a keystore that cannot be opened, before anything slow is started. */
    public static Map<String, Object> properties(Path keystore, String password, int port) {
        try (InputStream in = Files.newInputStream(keystore)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(in, password.toCharArray());
            boolean hasKey = false;
            for (String alias : Collections.list(store.aliases())) {
                hasKey |= store.isKeyEntry(alias);
            }
            if (!hasKey) {
                throw new IOException("it holds no key");
            }
        } catch (IOException | GeneralSecurityException e) {
            throw FileFaults.in(
                    keystore,
                    Refusal.of(
                            ErrorCode.INVALID_SETTING,
                            "鍵の入った PKCS#12 ファイルとして開けません。パスと RYOKIN_TLS_PASSWORD を確認してください。",
                            "It cannot be opened as a PKCS#12 file with a key in it. Check its path, and RYOKIN_TLS_PASSWORD."));
        }
        return Map.of(
                PREFIX + "enabled",
                true,
                PREFIX + "port",
                port == 0 ? -1 : port,
                PREFIX + "key-store.path",
                "file:" + keystore.toAbsolutePath(),
                PREFIX + "key-store.type",
                "PKCS12",
                PREFIX + "key-store.password",
                password);
    }

    public static boolean isOn(ApplicationContext context) {
        return context.containsProperty(PREFIX + "key-store.path");
    }
}
