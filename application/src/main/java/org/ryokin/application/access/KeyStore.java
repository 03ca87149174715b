package org.ryokin.application.access;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/** The port to API keys. */
public interface KeyStore {

    void add(ApiKey key, String secretHash);

    Optional<ApiKey> withSecret(String secretHash);

    Optional<ApiKey> find(String id);

    /** Keys after an id, in order of id. */
    List<ApiKey> list(String after, int limit);

    void revoke(String id, Instant at);

    /** The console sessions that keys and tokens have started. */
    @Internal
    default SessionStore sessions() {
        throw Refusal.of(
                ErrorCode.INVALID_SETTING, "この保存先はコンソールのセッションに対応していません。", "This storage keeps no console sessions.");
    }
}
