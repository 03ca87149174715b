package org.ryokin.application.webhook;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/**
 * How far a receiver has got. Events go one at a time and in order, and none is passed over unless an admin says so.
 *
 * @param deliveredThrough the sequence up to which everything wanted has been delivered
 * @param replay earlier events that go first
 * @param failures how often in a row the next event has failed
 * @param paused why nothing is being sent, if nothing is
 */
@Internal
public record DeliveryState(
        long deliveredThrough,
        @Nullable Replay replay,
        int failures,
        @Nullable Instant nextAttemptAt,
        @Nullable Pause paused) {
    /** The waits after each failure. The last is repeated. */
    private static final List<Duration> BACKOFF = LongStream.of(2, 5, 15, 60, 300, 900, 1800, 3600)
            .mapToObj(Duration::ofSeconds)
            .toList();

    /** About three days of trying. */
    private static final int MAX_FAILURES = 80;

    /** The events after one sequence, up to and with another. */
    public record Replay(long after, long through) {}

    /** Why deliveries have stopped. Events wait, and none is lost. */
    public enum Pause implements Coded {
        BY_ADMIN,
        /** The receiver answered 410. */
        GONE,
        FAILING,
        /** This database was restored from a backup, and may be a copy. */
        RESTORED
    }

    static DeliveryState after(long sequence) {
        return new DeliveryState(sequence, null, 0, null, null);
    }

    /** The sequence after which the next event to send is looked for. */
    long position() {
        return replay == null ? deliveredThrough : replay.after;
    }

    boolean isDue(Instant now) {
        return paused == null && (nextAttemptAt == null || !nextAttemptAt.isAfter(now));
    }

    /** Moves on past an event, or past the end of a replay. */
    DeliveryState past(long sequence) {
        return replay == null
                ? new DeliveryState(sequence, null, 0, null, paused)
                : new DeliveryState(
                        deliveredThrough,
                        sequence >= replay.through ? null : new Replay(sequence, replay.through),
                        0,
                        null,
                        paused);
    }

    DeliveryState failed(Instant now, boolean gone) {
        Pause why = gone ? Pause.GONE : failures + 1 >= MAX_FAILURES ? Pause.FAILING : null;
        return new DeliveryState(
                deliveredThrough,
                replay,
                failures + 1,
                now.plus(BACKOFF.get(Math.min(failures, BACKOFF.size() - 1))),
                paused == null ? why : paused);
    }

    /** Stopped; or else going, with the next attempt at once. */
    DeliveryState pausedIf(boolean pause) {
        return pause
                ? new DeliveryState(
                        deliveredThrough, replay, failures, nextAttemptAt, paused == null ? Pause.BY_ADMIN : paused)
                : new DeliveryState(deliveredThrough, replay, 0, null, null);
    }

    DeliveryState withoutReplay() {
        return new DeliveryState(deliveredThrough, null, 0, null, paused);
    }

    /** A replay that is still going is widened by one that touches it. Any other is refused, or all between would go too. */
    DeliveryState replaying(Replay more) {
        if (replay != null && (more.after > replay.through || more.through < replay.after)) {
            throw Refusal.of(
                    ErrorCode.BUSY,
                    "番号 {0} までの再送がまだ終わっていません。終わるのを待つか、取り消してください。",
                    "A replay through sequence {0} is still going. Wait for its end, or cancel it.",
                    String.valueOf(replay.through));
        }
        return new DeliveryState(
                deliveredThrough,
                replay == null
                        ? more
                        : new Replay(Math.min(replay.after, more.after), Math.max(replay.through, more.through)),
                0,
                null,
                paused);
    }
}
