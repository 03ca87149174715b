package org.ryokin.application.storage;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.Internal;

/** The values from one up to, but not including, another. Either end may be open. */
@Internal
public record Range<T>(@Nullable T from, @Nullable T to) {

    public static <T> Range<T> all() {
        return new Range<>(null, null);
    }

    public boolean narrows() {
        return from != null || to != null;
    }

    /** Reads {@code nameFrom} and {@code nameTo}, and reports a fault at an end that leaves nothing in the range. */
    public static <T extends Comparable<? super T>> Range<T> read(Node node, String name, Function<Node, T> reader) {
        T from = node.optional(name + "From", reader).sound().orElse(null);
        Field<T> to = node.optional(name + "To", value -> {
            T end = reader.apply(value);
            if (from != null && end.compareTo(from) <= 0) {
                throw Node.fault(
                                "{0}To（{2}）は {0}From（{1}）より後の値にしてください。{0}To 自体は範囲に含まれないので、最後の値の次を指定します。",
                                "{0}To ({2}) must come after {0}From ({1}), or nothing is in the range. {0}To itself is left out, so give the value after the last that you want.",
                                name,
                                from,
                                end)
                        .refusal();
            }
            return end;
        });
        return new Range<>(from, to.sound().orElse(null));
    }
}
