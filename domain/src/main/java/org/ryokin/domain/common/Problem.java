package org.ryokin.domain.common;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One thing wrong: a stable code, words that name the cause and the remedy, and the same facts as data.
 *
 * @param attributes facts such as {@code file}, {@code line}, {@code field} or {@code plan}
 */
public record Problem(ErrorCode code, Text message, Map<String, String> attributes) {

    public Problem {
        attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    }

    public static Problem of(ErrorCode code, String ja, String en, Object... values) {
        return new Problem(code, Text.of(ja, en, values), Map.of());
    }

    public Problem with(String attribute, Object value) {
        Map<String, String> more = new LinkedHashMap<>(attributes);
        more.put(attribute, value.toString());
        return new Problem(code, message, more);
    }

    public Problem as(ErrorCode other) {
        return new Problem(other, message, attributes);
    }

    /** The message, led by its place where it has one: {@code plan.yaml:12: charges[1].rate: ...}. */
    public Text located() {
        String file = attributes.get("file");
        String line = attributes.get("line");
        String field = attributes.get("field");
        String place = "";
        if (file != null) {
            place = line == null ? file + ": " : file + ":" + line + ": ";
        }
        if (field != null && !field.isEmpty()) {
            place += field + ": ";
        }
        return Text.of("{0}{1}", "{0}{1}", Typed.printable(place), message);
    }

    public Refusal refusal() {
        return new Refusal(List.of(this));
    }
}
