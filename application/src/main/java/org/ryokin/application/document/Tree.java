package org.ryokin.application.document;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object being written: its keys keep their order, and one with no value is left out. */
public final class Tree {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    public static Tree of(String key, @Nullable Object value) {
        return new Tree().and(key, value);
    }

    /** Adds a field, unless its value is null. */
    public Tree and(String key, @Nullable Object value) {
        return value == null ? this : andNullable(key, value);
    }

    /** Adds a field, even where its value is null. */
    public Tree andNullable(String key, @Nullable Object value) {
        fields.put(key, value);
        return this;
    }

    public Tree andAll(Tree other) {
        fields.putAll(other.fields);
        return this;
    }

    public Map<String, @Nullable Object> fields() {
        return Collections.unmodifiableMap(fields);
    }
}
