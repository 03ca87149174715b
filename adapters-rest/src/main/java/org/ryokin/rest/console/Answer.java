package org.ryokin.rest.console;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What was typed in a field, once it has been read. A form's work runs only when all its answers are sound. */
record Answer<T>(@Nullable T orNull) {
    /** The answer to a required question. */
    T get() {
        return requireNonNull(orNull);
    }

    T orElse(T absent) {
        return orNull == null ? absent : orNull;
    }

    /** The answer, unless it is blank or faulty. Later questions may depend on it. */
    Optional<T> sound() {
        return Optional.ofNullable(orNull);
    }
}
