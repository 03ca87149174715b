package org.ryokin.application.codec;

import org.jspecify.annotations.Nullable;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.common.Internal;

/** The SHA-256 of a record's fields. Each is led by its length, so no two lists of fields give the same text. */
@Internal
public final class FieldHash {
    private final StringBuilder text = new StringBuilder(256);

    /** Adds the next field, as {@link Spelling#of} spells it. Null is an empty field. */
    public FieldHash add(@Nullable Object value) {
        String spelt = value == null
                ? ""
                : value instanceof Long || value instanceof Integer
                        ? Long.toString(((Number) value).longValue())
                        : Spelling.of(value);
        text.append(spelt.length()).append(':').append(spelt);
        return this;
    }

    /**
     * Adds a field that the record gained after its first release. These go last, each under its name, and add nothing
     * when they are absent, so every earlier hash stays what it was.
     */
    public FieldHash addIfPresent(String name, @Nullable Object value) {
        return value == null ? this : add(name).add(value);
    }

    public String hex() {
        return Sha256.of(text.toString());
    }
}
