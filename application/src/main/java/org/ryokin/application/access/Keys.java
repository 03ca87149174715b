package org.ryokin.application.access;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Tree;
import org.ryokin.application.storage.Labels;
import org.ryokin.application.storage.Lease;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Sha256;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Makes, checks and revokes API keys. */
public final class Keys {
    private static final String PREFIX = "ryk_";

    private final KeyStore store;
    private final Transactions transactions;
    private final Audit audit;
    private final Map<String, Lease<Optional<Caller>>> leases = new ConcurrentHashMap<>();
    private final SecureRandom random = new SecureRandom();

    /** A new key and its secret, which cannot be seen again. */
    public record Created(ApiKey key, String secret) {}

    public Keys(KeyStore store, Transactions transactions, Audit audit) {
        this.store = store;
        this.transactions = transactions;
        this.audit = audit;
    }

    /** Whether a bearer token has the form of a key. */
    public static boolean isKey(String token) {
        return token.startsWith(PREFIX);
    }

    public Created create(String name, Role role, Author author) {
        // 256 random bits cannot be guessed, so a fast hash protects them as well as a slow one.
        String secret = PREFIX + randomHex(32);
        ApiKey key = new ApiKey(randomHex(6), Labels.id(name), role, audit.now(), null);
        transactions.run(() -> {
            store.add(key, Sha256.of(secret));
            audit.record(
                    author,
                    "key.created",
                    "key:" + key.id(),
                    Tree.of("name", name).and("role", role));
        });
        return new Created(key, secret);
    }

    public Optional<Caller> authenticate(String secret) {
        String hash = Sha256.of(secret);
        Lease<Optional<Caller>> lease = new Lease<>(
                audit.clock().ticker(),
                () -> transactions
                        .call(() -> store.withSecret(hash))
                        .filter(key -> key.revokedAt() == null)
                        .map(ApiKey::caller));
        // Only valid keys are cached, so wrong guesses cannot fill the memory.
        lease.value().ifPresent(caller -> leases.put(hash, lease));
        return lease.value();
    }

    /** The key's owner, if {@link #authenticate} accepted it a moment ago. It never asks the database. */
    public Optional<Caller> recent(String secret) {
        return Optional.ofNullable(leases.get(Sha256.of(secret)))
                .flatMap(Lease::ifGood)
                .flatMap(caller -> caller);
    }

    /** The console's sessions. */
    @Internal
    public SignIns signIns() {
        return new SignIns(store, transactions, audit.clock()::machineTime);
    }

    public Page<ApiKey> list(String after, int limit) {
        return transactions.call(() -> Page.of(limit, most -> store.list(after, most), ApiKey::id));
    }

    /** Revokes a key at once. Doing so again changes nothing. */
    public ApiKey revoke(String id, Author author) {
        return transactions.call(() -> {
            Lease.outlast(transactions);
            audit.locks().lock(WriteLocks.Shared.API_KEYS);
            if (find(id).revokedAt() == null) {
                store.revoke(id, audit.now());
                audit.record(author, "key.revoked", "key:" + id, new Tree());
            }
            return find(id);
        });
    }

    private ApiKey find(String id) {
        return store.find(Typed.printable(id))
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.NOT_FOUND, "キー {0} はありません。", "There is no key with the id {0}.", Typed.quote(id)));
    }

    private String randomHex(int bytes) {
        byte[] value = new byte[bytes];
        random.nextBytes(value);
        return HexFormat.of().formatHex(value);
    }
}
