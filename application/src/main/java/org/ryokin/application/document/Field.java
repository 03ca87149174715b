package org.ryokin.application.document;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A field that has been read. If it was faulty, the fault is already on record, and {@link #get} abandons the value
 * being built from it. So a reader asks for all its fields first, and one pass reports every fault with none invented.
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

    /** The value if there is a sound one, for checks that can go on without it. */
    public Optional<T> sound() {
        return Optional.ofNullable(value);
    }

    public boolean isFaulty() {
        return failed;
    }
}
