package org.ryokin.application.access;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/** The port to the console's sessions and sign-in links. */
@Internal
public interface SessionStore {

    /**
     * Someone's right to use the console.
     *
     * @param key the id of the API key whose revocation ends it; null for a token
     */
    record Pass(Caller caller, @Nullable String key, Instant ends) {}

    void add(String secretHash, boolean isLink, Pass pass);

    Optional<Pass> find(String secretHash, boolean isLink);

    /** False if it was not there, so that of two who use one link only one succeeds. */
    boolean remove(String secretHash, boolean isLink);

    void forgetEnded(Instant now);

    int count();

    /** Keeps bytes under a name until the session is removed. A name that is taken keeps what it has. */
    void addDraft(String secretHash, String name, byte[] encrypted);

    Optional<byte[]> draft(String secretHash, String name);
}
