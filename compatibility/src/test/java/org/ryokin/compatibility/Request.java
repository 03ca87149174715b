package org.ryokin.compatibility;

import java.util.Map;
import java.util.TreeMap;

/**
 * A command, such as {@code ryokin pending}, whose arguments have no spaces; or an HTTP request, such as
 * {@code GET /v1/bills}.
 */
@SuppressWarnings("AnnotateFormatMethod") // A wrong format fails the guard at once.
record Request(String line, String body, Map<String, String> headers) {

    static Request of(String line, Object... values) {
        return new Request(line.formatted(values), "", Map.of());
    }

    /** With a JSON body, written with single quotes. */
    Request json(String json, Object... values) {
        return body("application/json", json.formatted(values).replace('\'', '"'));
    }

    Request body(String type, String text) {
        return new Request(line, text, headers).header("Content-Type", type);
    }

    Request header(String name, String value) {
        Map<String, String> more = new TreeMap<>(headers);
        more.put(name, value);
        return new Request(line, body, more);
    }

    @Override
    public String toString() {
        return line + (headers.containsKey("Accept-Language") ? " (in Japanese)" : "");
    }
}
