package org.ryokin.application.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;

/**
 * Messages by key, from a pair of UTF-8 files: {@code NAME_ja.properties} and {@code NAME_en.properties}.
 *
 * <p>{@link Text} fills the placeholders {@code {0}} to {@code {9}}. Neither {@code ResourceBundle} nor {@code
 * MessageFormat} is used, so the machine's locale plays no part, an apostrophe needs no doubling, and bill 1234 is not
 * printed as 1,234.
 */
@Internal
public final class MessageBundle {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

    private final Map<String, Text> messages;

    private MessageBundle(Map<String, Text> messages) {
        this.messages = messages;
    }

    /** Loads a bundle from the resources of a class's module. Fails unless both languages have every key. */
    public static MessageBundle load(Class<?> owner, String name) {
        Properties ja = read(owner, name, Language.JA);
        Properties en = read(owner, name, Language.EN);
        Set<String> keys = new TreeSet<>(ja.stringPropertyNames());
        keys.addAll(en.stringPropertyNames());
        List<String> untranslated = keys.stream()
                .filter(key -> !ja.containsKey(key) || !en.containsKey(key))
                .toList();
        if (!untranslated.isEmpty()) {
            throw new IllegalStateException(name + " has these keys in only one language: " + untranslated);
        }
        Map<String, Text> messages = new HashMap<>();
        keys.forEach(key -> messages.put(key, new Text(ja.getProperty(key), en.getProperty(key))));
        return new MessageBundle(messages);
    }

    /** A message in both languages, with its placeholders filled. */
    public Text text(String key, Object... values) {
        Text message = messages.get(key);
        if (message == null) {
            throw new IllegalArgumentException("There is no message " + key);
        }
        return values.length == 0 ? message : Text.of(message.ja(), message.en(), values);
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(messages.keySet());
    }

    /** The messages in which one language shows a value that the other leaves out. */
    public Set<String> keysWithDifferentPlaceholders() {
        return keys().stream()
                .filter(key -> !placeholders(text(key).ja())
                        .equals(placeholders(text(key).en())))
                .collect(toSet());
    }

    private static Set<String> placeholders(String message) {
        return PLACEHOLDER.matcher(message).results().map(MatchResult::group).collect(toSet());
    }

    private static Properties read(Class<?> owner, String name, Language language) {
        String file = name + "_" + language.code() + ".properties";
        try (InputStream in = owner.getResourceAsStream(file)) {
            if (in == null) {
                throw new IllegalStateException(file + " is missing");
            }
            Properties properties = new Properties();
            properties.load(new InputStreamReader(in, UTF_8.newDecoder()));
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException(file + " cannot be read", e);
        }
    }
}
