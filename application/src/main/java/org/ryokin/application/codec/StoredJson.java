package org.ryokin.application.codec;

import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/**
 * Writes the JSON that is stored and hashed. It is our own because a hash depends on every byte, and a library may
 * change how it escapes text.
 *
 * <p>A value is a string, whole number, boolean, collection, map with string keys, {@link StoredObject}, or one that
 * {@link Spelling#of} knows. Any other is refused, so nothing is ever stored by its {@code toString()}.
 */
@Internal
public final class StoredJson {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private StoredJson() {}

    public static String write(Object value) {
        StringBuilder out = new StringBuilder(256);
        write(value, out);
        return out.toString();
    }

    /** A value as nothing but strings, numbers, booleans, lists and maps. */
    static Object spelt(Object value) {
        if (value instanceof Long || value instanceof Integer || value instanceof Boolean) {
            return value;
        } else if (value instanceof StoredObject object) {
            return spelt(object.fields());
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(StoredJson::spelt).toList();
        } else if (value instanceof Map<?, ?> fields) {
            Map<String, Object> plain = new LinkedHashMap<>();
            fields.forEach((key, field) -> plain.put(Spelling.of(key), spelt(field)));
            return plain;
        }
        return Spelling.of(value);
    }

    private static void write(@Nullable Object value, StringBuilder out) {
        if (value == null) {
            out.append("null");
        } else if (value instanceof String text) {
            quote(text, out);
        } else if (value instanceof Long || value instanceof Integer) {
            out.append(((Number) value).longValue());
        } else if (value instanceof Boolean flag) {
            out.append(flag.booleanValue());
        } else if (value instanceof StoredObject object) {
            writeObject(object, out);
        } else if (value instanceof Collection<?> items) {
            writeItems(items, out);
        } else if (value instanceof Map<?, ?> fields) {
            writeFields(fields, out);
        } else {
            quote(Spelling.of(value), out);
        }
    }

    private static void writeItems(Collection<?> items, StringBuilder out) {
        out.append('[');
        String separator = "";
        for (Object item : items) {
            write(item, out.append(separator));
            separator = ",";
        }
        out.append(']');
    }

    private static void writeObject(StoredObject object, StringBuilder out) {
        out.append('{');
        for (int i = 0; i < object.size(); i++) {
            quote(object.key(i), i == 0 ? out : out.append(','));
            write(object.value(i), out.append(':'));
        }
        out.append('}');
    }

    private static void writeFields(Map<?, ?> fields, StringBuilder out) {
        out.append('{');
        String separator = "";
        for (Map.Entry<?, ?> field : fields.entrySet()) {
            quote(Spelling.of(field.getKey()), out.append(separator));
            write(field.getValue(), out.append(':'));
            separator = ",";
        }
        out.append('}');
    }

    private static boolean isPlain(char c) {
        return c >= ' ' && c != '"' && c != '\\';
    }

    private static void quote(String text, StringBuilder out) {
        int plain = 0;
        while (plain < text.length() && isPlain(text.charAt(plain))) {
            plain++;
        }
        out.append('"').append(text.substring(0, plain));
        for (int i = plain; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"', '\\' -> out.append('\\').append(c);
                case '\b' -> out.append("\\b");
                case '\t' -> out.append("\\t");
                case '\n' -> out.append("\\n");
                case '\f' -> out.append("\\f");
                case '\r' -> out.append("\\r");
                default -> {
                    if (c < ' ') {
                        out.append("\\u").append(HEX.toHexDigits(c));
                    } else {
                        out.append(c);
                    }
                }
            }
        }
        out.append('"');
    }
}
