package org.ryokin.application.access;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import org.ryokin.application.storage.Sha256;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/** Who is signed in to the console. Only a hash of each session's or link's secret is stored, and never a credential. */
@Internal
public final class SignIns {
    private static final Duration SESSION_LIFETIME = Duration.ofHours(8);
    private static final Duration LINK_LIFETIME = Duration.ofHours(1);
    private static final int MAX_SESSIONS = 10_000;

    private final KeyStore keys;
    private final Transactions transactions;
    private final InstantSource machine;

    SignIns(KeyStore keys, Transactions transactions, InstantSource machine) {
        this.keys = keys;
        this.transactions = transactions;
        this.machine = machine;
    }

    /** Starts a session for a key's owner. False if the key is unknown or revoked. */
    public boolean startWithKey(String session, String key) {
        return addForKey(session, false, key, SESSION_LIFETIME);
    }

    /** Starts a session for the bearer of a token, which ends no later than the token does. */
    public void startWithToken(String session, Caller caller, Instant expires) {
        Instant longest = machine.instant().plus(SESSION_LIFETIME);
        transactions.run(() -> add(
                session, false, new SessionStore.Pass(caller, null, expires.isBefore(longest) ? expires : longest)));
    }

    /** Makes a code that starts one session for a key's owner. The code of an unknown key starts none. */
    public void offerLink(String code, String key) {
        addForKey(code, true, key, LINK_LIFETIME);
    }

    /** Uses a link up, and starts a session. False if the link is unknown, used or too old, or its key is revoked. */
    public boolean startWithLink(String session, String code) {
        return transactions.call(() -> {
            Optional<SessionStore.Pass> link =
                    valid(code, true).filter(pass -> keys.sessions().remove(Sha256.of(code), true));
            link.ifPresent(pass -> add(
                    session,
                    false,
                    new SessionStore.Pass(
                            pass.caller(), pass.key(), machine.instant().plus(SESSION_LIFETIME))));
            return link.isPresent();
        });
    }

    public Optional<Caller> find(String session) {
        return transactions.call(() -> valid(session, false)).map(SessionStore.Pass::caller);
    }

    public void end(String session) {
        transactions.run(() -> keys.sessions().remove(Sha256.of(session), false));
    }

    /** Keeps a form's draft, which the caller has encrypted, for as long as the session. */
    public void keepDraft(String session, String name, byte[] encrypted) {
        transactions.run(() -> keys.sessions().addDraft(Sha256.of(session), name, encrypted));
    }

    public Optional<byte[]> draft(String session, String name) {
        return transactions.call(() -> keys.sessions().draft(Sha256.of(session), name));
    }

    private boolean addForKey(String secret, boolean isLink, String key, Duration lifetime) {
        return transactions.call(() -> {
            Optional<ApiKey> found = keys.withSecret(Sha256.of(key)).filter(own -> own.revokedAt() == null);
            found.ifPresent(own -> add(
                    secret,
                    isLink,
                    new SessionStore.Pass(
                            own.caller(), own.id(), machine.instant().plus(lifetime))));
            return found.isPresent();
        });
    }

    private void add(String secret, boolean isLink, SessionStore.Pass pass) {
        keys.sessions().forgetEnded(machine.instant());
        if (keys.sessions().count() >= MAX_SESSIONS) {
            throw Refusal.of(ErrorCode.BUSY, "サインイン中の利用者が多すぎます。", "Too many people are signed in.");
        }
        keys.sessions().add(Sha256.of(secret), isLink, pass);
    }

    private Optional<SessionStore.Pass> valid(String secret, boolean isLink) {
        return keys.sessions()
                .find(Sha256.of(secret), isLink)
                .filter(pass -> pass.ends().isAfter(machine.instant()))
                .filter(pass -> pass.key() == null
                        || keys.find(pass.key())
                                .filter(key -> key.revokedAt() == null)
                                .isPresent());
    }
}
