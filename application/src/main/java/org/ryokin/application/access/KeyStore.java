package org.ryokin.application.access;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The port to API keys. */
public interface KeyStore {

    void add(ApiKey key, String secretHash);

    Optional<ApiKey> withSecret(String secretHash);

    Optional<ApiKey> find(String id);

    /** Keys after an id, in order of id. */
    List<ApiKey> list(String after, int limit);

    void revoke(String id, Instant at);
}
