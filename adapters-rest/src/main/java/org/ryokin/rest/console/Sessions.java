package org.ryokin.rest.console;

import io.micronaut.context.BeanProvider;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ryokin.application.Platform;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** Who is signed in. Sessions live in this process's memory, and each request checks its key again, so revoking one ends them. */
@Singleton
public final class Sessions {
    private static final Duration LIFETIME = Duration.ofHours(8);
    private static final int MAX_SESSIONS = 10_000;

    private final InstantSource clock;
    private final SecureRandom random = new SecureRandom();
    private final Map<String, Open> open = new ConcurrentHashMap<>();
    private final Map<String, String> links = new ConcurrentHashMap<>();

    /** {@code token} goes in each of the session's forms. */
    record Open(String credential, String token, Instant ends) {}

    @Inject
    Sessions(BeanProvider<Platform> platform) {
        this((InstantSource) () -> platform.get().audit().clock().machineTime());
    }

    /**
     * Sessions that belong to no server, so nobody can sign in to them.
     *
     * @deprecated Take the server's own from its context.
     */
    @Deprecated(since = "0.2.0")
    @SuppressWarnings("InlineMeSuggester")
    public Sessions() {
        this((InstantSource) () -> {
            throw new IllegalStateException("These sessions belong to no server");
        });
    }

    private Sessions(InstantSource clock) {
        this.clock = clock;
    }

    /** A path that signs in with a key, once. */
    public String oneTimeLink(String key) {
        String code = fresh();
        links.put(code, key);
        return PageBuilder.url("enter", "code", code);
    }

    Optional<String> redeem(String code) {
        return Optional.ofNullable(links.remove(code));
    }

    String start(String credential) {
        open.values().removeIf(session -> session.ends.isBefore(clock.instant()));
        if (open.size() >= MAX_SESSIONS) {
            throw Refusal.of(ErrorCode.BUSY, "サインイン中の利用者が多すぎます。", "Too many people are signed in.");
        }
        String id = fresh();
        open.put(id, new Open(credential, fresh(), clock.instant().plus(LIFETIME)));
        return id;
    }

    Optional<Open> find(String id) {
        return Optional.ofNullable(open.get(id)).filter(session -> session.ends.isAfter(clock.instant()));
    }

    void end(String id) {
        open.remove(id);
    }

    String fresh() {
        byte[] bytes = new byte[32];
        random.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
