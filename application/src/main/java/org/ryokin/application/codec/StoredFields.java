package org.ryokin.application.codec;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Typed;

/** Reads the fields of stored JSON. */
@Internal
public final class StoredFields {
    private StoredFields() {}

    /** Reads a whole stored text. A key that the reader does not know is a fault, so nothing is silently dropped. */
    public static <T> T read(Json json, String text, Function<Node, T> reader) {
        return json.read(text).read(ErrorCode.INTERNAL, reader);
    }

    /** Refuses a record of a later format than this release knows. One that names no format is of format 1. */
    public static void requireFormat(Node node, int latest) {
        int format = node.optional("format", Node.between(1, Integer.MAX_VALUE)).orElse(1);
        if (format > latest) {
            node.ignore(node.keys());
            throw Node.fault(
                            "これは形式 {0} で、この Ryokin が読めるのは形式 {1} までです。新しい版の Ryokin を使ってください。",
                            "This is of format {0}, and this release reads up to format {1}. Use a later release of Ryokin.",
                            format,
                            latest)
                    .refusal();
        }
    }

    public static <T> T get(Node node, String key, Function<Node, T> reader) {
        return node.required(key, reader).get();
    }

    public static <T> @Nullable T find(Node node, String key, Function<Node, T> reader) {
        return node.optional(key, reader).orNull();
    }

    /** The items of a list, or none where the key is absent. */
    public static <T> List<T> list(Node node, String key, Function<Node, T> reader) {
        return node.optional(key, Node.listOf(reader)).orElse(List.of());
    }

    public static String text(Node node, String key) {
        return get(node, key, Node::text);
    }

    public static long whole(Node node) {
        if (!node.text().matches("-?\\d{1,18}")) {
            throw Node.fault("整数にしてください。", "This must be a whole number.").refusal();
        }
        return Long.parseLong(node.text());
    }

    public static int count(Node node) {
        return Node.between(0, Integer.MAX_VALUE).apply(node);
    }

    public static Instant moment(Node node) {
        try {
            return Instant.parse(node.text());
        } catch (DateTimeException e) {
            throw Node.fault("{0} は時刻として読めません。", "{0} is not a moment.", Typed.quote(node.text()))
                    .refusal();
        }
    }
}
