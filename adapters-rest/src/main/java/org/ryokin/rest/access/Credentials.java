package org.ryokin.rest.access;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Caller;
import org.ryokin.application.access.Keys;
import org.ryokin.application.time.BusinessClock;

/** Finds the caller to whom an API key or a token belongs. */
@Singleton
public final class Credentials {
    private final Keys keys;
    private final BusinessClock clock;
    private final @Nullable IdentityProvider identityProvider;

    Credentials(Platform platform, @Nullable IdentityProvider identityProvider) {
        this.keys = platform.keys();
        this.clock = platform.audit().clock();
        this.identityProvider = identityProvider;
    }

    public Optional<Caller> authenticate(String token) {
        return Keys.isKey(token) || identityProvider == null
                ? keys.authenticate(token)
                : identityProvider.authenticate(token, clock.machineTime());
    }

    Optional<Caller> recent(String token) {
        return keys.recent(token);
    }
}
