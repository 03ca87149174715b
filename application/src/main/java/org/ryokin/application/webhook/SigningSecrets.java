package org.ryokin.application.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/**
 * A webhook's secrets. After a rotation the old ones sign too for a while, so that the receiver can change over.
 *
 * @param retiring newest first
 */
@Internal
public record SigningSecrets(String current, List<Retiring> retiring) {
    private static final String PREFIX = "whsec_";
    private static final int MAX_RETIRING = 8;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** An old secret, and when it stops signing. */
    public record Retiring(String secret, Instant until) {}

    static SigningSecrets fresh() {
        byte[] key = new byte[32];
        RANDOM.nextBytes(key);
        return new SigningSecrets(PREFIX + Base64.getEncoder().encodeToString(key), List.of());
    }

    /** Earlier secrets keep their time too: a rotation whose answer was lost must not cut the receiver off. */
    SigningSecrets rotated(Instant now, Duration overlap) {
        Instant end = now.plus(overlap);
        List<Retiring> old = Stream.concat(Stream.of(new Retiring(current, end)), retiring.stream())
                .map(one -> one.until.isAfter(end) ? new Retiring(one.secret, end) : one)
                .filter(one -> one.until.isAfter(now))
                .toList();
        if (old.size() > MAX_RETIRING) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "古いシークレットがすでに {0} 個有効です。期限を待つか、overlapHours を 0 にしてください。",
                    "{0} old secrets still sign. Wait for them to lapse, or give an overlapHours of 0.",
                    MAX_RETIRING);
        }
        return new SigningSecrets(fresh().current, old);
    }

    /** The headers that let a receiver check a message. */
    Map<String, String> headers(String id, Instant now, String body) {
        String signed = id + "." + now.getEpochSecond() + "." + body;
        String signatures = Stream.concat(
                        Stream.of(current),
                        retiring.stream().filter(one -> one.until.isAfter(now)).map(Retiring::secret))
                .map(secret -> "v1," + hmac(secret, signed))
                .collect(joining(" "));
        return Map.of(
                "webhook-id",
                id,
                "webhook-timestamp",
                String.valueOf(now.getEpochSecond()),
                "webhook-signature",
                signatures);
    }

    @Override
    public String toString() {
        return "(secret)";
    }

    private static String hmac(String secret, String text) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.substring(PREFIX.length())), "HmacSHA256"));
            return Base64.getEncoder().encodeToString(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
