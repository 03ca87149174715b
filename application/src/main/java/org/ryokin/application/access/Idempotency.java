package org.ryokin.application.access;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.ryokin.application.storage.Sha256;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/** Makes a call safe to repeat. The reply is stored in the work's own transaction, so both are kept or neither. */
public final class Idempotency {
    private static final Duration RETENTION = Duration.ofDays(7);

    private final ReplyStore store;
    private final Transactions transactions;
    private final Clock clock;

    /** A reply, and whether it is an earlier call's. */
    public record Answer(Reply reply, boolean replayed) {}

    public Idempotency(ReplyStore store, Transactions transactions, Clock clock) {
        this.store = store;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Does the work, unless this caller has already had it done under this key. A refusal is not remembered. */
    public Answer once(Caller caller, String key, String request, Supplier<Reply> work) {
        String scoped = Sha256.ofFields(caller.name(), key);
        String requestHash = Sha256.of(request);
        return transactions.call(() -> {
            Optional<ReplyStore.Remembered> earlier = store.claim(scoped);
            if (earlier.isEmpty()) {
                Reply reply = work.get();
                store.remember(scoped, new ReplyStore.Remembered(requestHash, reply), clock.instant());
                return new Answer(reply, false);
            }
            if (!earlier.get().requestHash().equals(requestHash)) {
                throw Refusal.of(
                        ErrorCode.IDEMPOTENCY_KEY_REUSED,
                        "この Idempotency-Key は別のリクエストに使われています。新しいキーを使ってください。",
                        "This Idempotency-Key was used for a different request. Use a new one.");
            }
            return new Answer(earlier.get().reply(), true);
        });
    }

    /** Does work and undoes it, to show what it would do. Nothing is remembered. */
    @Internal
    public <T> T andUndo(Supplier<T> work) {
        return transactions.tentatively(work, result -> false);
    }

    public void forgetOld() {
        transactions.run(() -> store.forgetBefore(clock.instant().minus(RETENTION)));
    }
}
