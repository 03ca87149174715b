package org.ryokin.application.document;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The result of reading one field of a document: a value, nothing, or a fault that is already recorded.
 *
 * <p>A reader first asks for all its fields, and then calls {@link #get} on them to build its value. On a faulty field
 * that call abandons the value. So one pass reports every fault, and none that merely follows from another.
 */
public final class Field<T> {
    private final @Nullable T value;
    private final boolean failed;

    /** Unwinds to the enclosing field, which is then faulty too, with nothing more to report. */
    static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Abandoned() {
            super(null, null, false, false);
        }
    }

    private Field(@Nullable T value, boolean failed) {
        this.value = value;
        this.failed = failed;
    }

    static <T> Field<T> of(@Nullable T value) {
        return new Field<>(value, false);
    }

    static <T> Field<T> failed() {
        return new Field<>(null, true);
    }

    /** The value of a required field. */
    public T get() {
        return requireNonNull(orNull());
    }

    /** The value of an optional field. */
    public @Nullable T orNull() {
        if (failed) {
            throw new Abandoned();
        }
        return value;
    }

    public T orElse(T absent) {
        T present = orNull();
        return present == null ? absent : present;
    }

    /** The value if it is present and valid. Unlike {@link #get}, this never abandons the reader. */
    public Optional<T> sound() {
        return Optional.ofNullable(value);
    }

    public boolean isFaulty() {
        return failed;
    }
}
