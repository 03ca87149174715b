package org.ryokin.application.codec;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Internal;

/**
 * A JSON object on its way to storage. Its keys keep their order, and a key with no value is left out. So an optional
 * field that is added later changes neither the text nor the hash of a record that lacks it.
 */
@Internal
public final class StoredObject {
    // An object has few fields and a run writes a million, so arrays do better than a map.
    private String[] keys = new String[8];
    private Object[] values = new Object[8];
    private int size;

    public static StoredObject of(String key, @Nullable Object value) {
        return new StoredObject().with(key, value);
    }

    /** Adds a field, unless it is null. {@link StoredJson} lists the types that a value may have. */
    public StoredObject with(String key, @Nullable Object value) {
        if (value == null) {
            return this;
        }
        int at = 0;
        while (at < size && !(keys[at].hashCode() == key.hashCode() && keys[at].equals(key))) {
            at++;
        }
        if (at == keys.length) {
            keys = Arrays.copyOf(keys, 2 * at);
            values = Arrays.copyOf(values, 2 * at);
        }
        keys[at] = key;
        values[at] = value;
        size = Math.max(size, at + 1);
        return this;
    }

    public StoredObject withAll(StoredObject other) {
        other.fields().forEach(this::with);
        return this;
    }

    public String text() {
        return StoredJson.write(this);
    }

    /** The same fields with every value already spelt out, for the released methods that take or give a tree. */
    public Tree asTree() {
        Tree tree = new Tree();
        fields().forEach((key, value) -> tree.and(key, StoredJson.spelt(value)));
        return tree;
    }

    int size() {
        return size;
    }

    String key(int index) {
        return keys[index];
    }

    Object value(int index) {
        return values[index];
    }

    Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < size; i++) {
            fields.put(keys[i], values[i]);
        }
        return fields;
    }
}
