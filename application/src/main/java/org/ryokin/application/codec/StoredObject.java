package org.ryokin.application.codec;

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
    private final Map<String, Object> fields = new LinkedHashMap<>();

    public static StoredObject of(String key, @Nullable Object value) {
        return new StoredObject().with(key, value);
    }

    /** Adds a field, unless it is null. {@link StoredJson} lists the types that a value may have. */
    public StoredObject with(String key, @Nullable Object value) {
        if (value != null) {
            fields.put(key, value);
        }
        return this;
    }

    public StoredObject withAll(StoredObject other) {
        fields.putAll(other.fields);
        return this;
    }

    public String text() {
        return StoredJson.write(this);
    }

    /** The same fields with every value already spelt out, for the released methods that take or give a tree. */
    public Tree asTree() {
        Tree tree = new Tree();
        fields.forEach((key, value) -> tree.and(key, StoredJson.spelt(value)));
        return tree;
    }

    Map<String, Object> fields() {
        return fields;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StoredObject object && fields.equals(object.fields);
    }

    @Override
    public int hashCode() {
        return fields.hashCode();
    }
}
