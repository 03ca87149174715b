package org.ryokin.application.storage;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/** Tells work that outgrew the heap from a fault, since its user can mend it. */
@Internal
public final class Heap {
    private static final int MAX_CAUSES = 10;
    private static final long MEGABYTE = 1 << 20;

    /** A larger heap gives no more threads or native memory. */
    private static final Pattern ELSEWHERE = Pattern.compile("native|Metaspace|class space");

    private Heap() {}

    /** The refusal for a failure that came of a full heap, however a library or another thread has wrapped it. */
    public static Optional<Refusal> outgrownBy(Throwable failure) {
        if (Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .noneMatch(Heap::isFull)) {
            return Optional.empty();
        }
        long megabytes = Runtime.getRuntime().maxMemory() / MEGABYTE;
        return Optional.of(Refusal.of(
                ErrorCode.LIMIT_EXCEEDED,
                "メモリが足りません（ヒープは約 {0} MB）。環境変数 RYOKIN_JAVA_OPTS={1} のようにヒープを増やして Ryokin を起動し、やり直してください。",
                "This needs more memory than the heap of about {0} MB. Start Ryokin with a larger one, by setting RYOKIN_JAVA_OPTS={1} for example, and try again.",
                megabytes,
                "-Xmx" + (2 * megabytes / 1024 + 1) + "g"));
    }

    private static boolean isFull(Throwable cause) {
        return cause instanceof OutOfMemoryError
                && !ELSEWHERE.matcher(String.valueOf(cause.getMessage())).find();
    }
}
