package org.ryokin.rest.console;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A part of a job's result, read from the JSON in which it is stored. A part that is absent is empty. */
record StoredResult(@Nullable Object content) {

    StoredResult at(String key) {
        return new StoredResult(content instanceof Map<?, ?> fields ? fields.get(key) : null);
    }

    List<String> keys() {
        return content instanceof Map<?, ?> fields
                ? fields.keySet().stream().map(String::valueOf).toList()
                : List.of();
    }

    String text() {
        return Objects.toString(content, "");
    }

    String text(String key) {
        return at(key).text();
    }

    long number(String key) {
        return Long.parseLong(text(key));
    }

    boolean is(String key) {
        return text(key).equals("true");
    }

    List<StoredResult> items(String key) {
        return at(key).content instanceof List<?> items
                ? items.stream().map(StoredResult::new).toList()
                : List.of();
    }
}
