package org.ryokin.application.event;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Typed;

/**
 * The types of event that a reader wants.
 *
 * @param patterns each a type, a family such as {@code bill.*}, or {@code *}. The last two take in later releases' types
 */
@Internal
public record EventFilter(List<String> patterns) {
    /** For a reader who names no type: what release 0.1.0 sent, and never more. */
    public static final EventFilter BILLS =
            new EventFilter(List.of("bill.issued", "bill.superseded", "bill.cancelled"));

    public EventFilter {
        patterns = patterns.stream().map(String::strip).distinct().toList();
        for (String pattern : patterns) {
            if (Arrays.stream(EventType.values()).noneMatch(type -> matches(pattern, type))) {
                throw Node.fault(
                                "イベントの種類 {0} はありません。{1}、bill.* のような系統、または * を指定してください。",
                                "There is no type of event {0}. Give one of {1}; a family such as bill.*; or *.",
                                Typed.quote(pattern),
                                Arrays.stream(EventType.values())
                                        .map(EventType::code)
                                        .toList())
                        .refusal();
            }
        }
    }

    /** Reads patterns with commas between them. */
    public static EventFilter parse(String text) {
        return new EventFilter(List.of(text.split(",", -1)));
    }

    Set<String> actions() {
        return Arrays.stream(EventType.values())
                .filter(type -> patterns.stream().anyMatch(pattern -> matches(pattern, type)))
                .flatMap(type -> type.actions().stream())
                .collect(Collectors.toSet());
    }

    private static boolean matches(String pattern, EventType type) {
        // A file of contracts or of accounts belongs with their other events.
        String family = type.code().substring(0, type.code().indexOf('.')).replaceFirst("^(contract|account)s$", "$1");
        return pattern.equals("*") || pattern.equals(type.code()) || pattern.equals(family + ".*");
    }
}
