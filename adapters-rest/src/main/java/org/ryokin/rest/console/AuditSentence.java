package org.ryokin.rest.console;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.document.Json;
import org.ryokin.application.language.MessageBundle;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;

/**
 * An audit entry as a sentence. The bundle has one for each action, in which {@code {amount:yen}} stands for a field
 * of the entry's detail, {@code {subject}} for its subject's id, and what is in square brackets is left out unless the
 * entry has all its fields.
 */
final class AuditSentence {
    static final MessageBundle BUNDLE = MessageBundle.load(AuditSentence.class, "/ryokin/console/sentences");

    private static final Pattern FIELD = Pattern.compile("\\{(\\w+)(?::(\\w+))?}");
    private static final Pattern PIECE = Pattern.compile("\\[([^\\]]*)]|[^\\[]+");
    private static final String WORD = "word.";

    private final AuditEntry entry;
    private final StoredResult detail;
    private final Language language;

    private AuditSentence(AuditEntry entry, Json json, Language language) {
        this.entry = entry;
        this.detail = new StoredResult(json.read(entry.detail()).content());
        this.language = language;
    }

    /** An action that only another release knows is given by its code. */
    static String of(AuditEntry entry, Json json, Language language) {
        if (!BUNDLE.keys().contains(entry.action())) {
            return entry.action() + " " + entry.subject();
        }
        return PIECE.matcher(BUNDLE.text(entry.action()).in(language))
                .results()
                .map(new AuditSentence(entry, json, language)::fill)
                .collect(joining());
    }

    private String fill(MatchResult piece) {
        String optional = piece.group(1);
        if (optional != null
                && FIELD.matcher(optional)
                        .results()
                        .anyMatch(field -> value(field.group(1)).isEmpty())) {
            return "";
        }
        return FIELD.matcher(optional != null ? optional : piece.group())
                .replaceAll(field -> Matcher.quoteReplacement(shown(value(field.group(1)), field.group(2))));
    }

    private String value(String field) {
        if (field.equals("subject")) {
            return entry.subject().substring(entry.subject().indexOf(':') + 1);
        }
        StoredResult part = detail.at(field);
        List<String> items = Stream.concat(
                        part.keys().stream(),
                        detail.items(field).stream().map(item -> item.keys().isEmpty() ? item.text() : item.text("id")))
                .distinct()
                .toList();
        return part.content() instanceof String text ? text : String.join(", ", items);
    }

    private String shown(String value, @Nullable String as) {
        if (value.isEmpty()) {
            return "—";
        }
        return switch (Objects.requireNonNullElse(as, "")) {
            case "yen" -> PageBuilder.yen(Long.parseLong(value)).in(language);
            case "size" -> PageBuilder.yen(Math.abs(Long.parseLong(value))).in(language);
            case "month" -> Text.of("{0}", "{0}", YearMonth.parse(value)).in(language);
            case "word" ->
                Arrays.stream(value.split(", ", -1))
                        .map(code -> BUNDLE.keys().contains(WORD + code)
                                ? BUNDLE.text(WORD + code).in(language)
                                : code)
                        .collect(joining(", "));
            default -> Typed.printable(value);
        };
    }
}
