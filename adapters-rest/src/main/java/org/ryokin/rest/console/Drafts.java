package org.ryokin.rest.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.ryokin.application.access.SignIns;
import org.ryokin.application.storage.Sha256;

/**
 * What was typed in one session's forms. It may hold personal and bank details, so it is encrypted under the session's
 * secret, which the database does not have.
 */
final class Drafts {
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final SignIns signIns;
    private final String session;

    Drafts(SignIns signIns, String session) {
        this.signIns = signIns;
        this.session = session;
    }

    void keep(String name, Map<String, String> fields) {
        Properties typed = new Properties();
        typed.putAll(fields);
        byte[] nonce = new byte[NONCE_BYTES];
        RANDOM.nextBytes(nonce);
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ByteArrayOutputStream encrypted = new ByteArrayOutputStream();
        try {
            typed.store(plain, null);
            encrypted.write(nonce);
            encrypted.write(cipher(Cipher.ENCRYPT_MODE, name, nonce).doFinal(plain.toByteArray()));
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException("A draft cannot be encrypted", e);
        }
        signIns.keepDraft(session, Sha256.of(name), encrypted.toByteArray());
    }

    Optional<Map<String, String>> find(String name) {
        return signIns.draft(session, Sha256.of(name)).map(encrypted -> {
            Properties typed = new Properties();
            try {
                typed.load(new ByteArrayInputStream(cipher(Cipher.DECRYPT_MODE, name, encrypted)
                        .doFinal(encrypted, NONCE_BYTES, encrypted.length - NONCE_BYTES)));
            } catch (IOException | GeneralSecurityException e) {
                throw new IllegalStateException("A draft cannot be opened", e);
            }
            return typed.stringPropertyNames().stream().collect(Collectors.toMap(field -> field, typed::getProperty));
        });
    }

    private Cipher cipher(int mode, String name, byte[] nonceFirst) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(
                mode,
                new SecretKeySpec(HexFormat.of().parseHex(Sha256.ofFields("draft", session)), "AES"),
                new GCMParameterSpec(TAG_BITS, nonceFirst, 0, NONCE_BYTES));
        cipher.updateAAD(name.getBytes(UTF_8));
        return cipher;
    }
}
