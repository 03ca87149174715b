package org.ryokin.rest.console;

import static java.util.Objects.requireNonNull;

import com.nimbusds.jwt.JWTParser;
import io.micronaut.context.BeanProvider;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.text.ParseException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Caller;
import org.ryokin.application.access.Keys;
import org.ryokin.application.access.SignIns;
import org.ryokin.rest.access.Credentials;

/** Who is signed in. Sessions are in the database, so any server can answer for one. */
@Singleton
public final class Sessions {
    private final @Nullable BeanProvider<Platform> platform;
    private final SecureRandom random = new SecureRandom();

    @Inject
    Sessions(BeanProvider<Platform> platform) {
        this.platform = platform;
    }

    /**
     * Sessions that belong to no server, so nobody can sign in to them.
     *
     * @deprecated Take the server's own from its context.
     */
    @Deprecated(since = "0.2.0")
    public Sessions() {
        this.platform = null;
    }

    /** A path that signs in with a key, once, within an hour. */
    public String oneTimeLink(String key) {
        String code = fresh();
        if (platform != null) {
            signIns().offerLink(code, key);
        }
        return PageBuilder.url("enter", "code", code);
    }

    /** Uses a link up, and gives the id of the session that it starts. */
    Optional<String> redeem(String code) {
        return Optional.of(fresh()).filter(id -> signIns().startWithLink(id, code));
    }

    /** Gives a new session's id, unless the key or token is refused. */
    Optional<String> start(String credential, Credentials credentials) {
        if (Keys.isKey(credential)) {
            return Optional.of(fresh()).filter(id -> signIns().startWithKey(id, credential));
        }
        return credentials.authenticate(credential).map(caller -> {
            String id = fresh();
            signIns().startWithToken(id, caller, expiry(credential));
            return id;
        });
    }

    Optional<Caller> find(String id) {
        return signIns().find(id);
    }

    Drafts drafts(String id) {
        return new Drafts(signIns(), id);
    }

    void end(String id) {
        signIns().end(id);
    }

    String fresh() {
        byte[] bytes = new byte[32];
        random.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    private SignIns signIns() {
        return requireNonNull(platform, "These sessions belong to no server")
                .get()
                .keys()
                .signIns();
    }

    private static Instant expiry(String acceptedToken) {
        try {
            return JWTParser.parse(acceptedToken)
                    .getJWTClaimsSet()
                    .getExpirationTime()
                    .toInstant();
        } catch (ParseException e) {
            throw new IllegalStateException("A token that was accepted cannot be read", e);
        }
    }
}
