package org.ryokin.rest.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the message bundle to the code that uses it. A key that one language lacks stops the bundle from loading. */
class ConsoleMessagesTest {
    /** A string literal of lower-case words with dots between them, other than the name of a file or of the templates' package. */
    private static final Pattern KEY =
            Pattern.compile("\"([a-z][a-z0-9-]*(?:\\.[a-z0-9-]+)+)(?<!\\.jte|\\.css|ryokin\\.console)\"");

    private static final String COMMENT = "(?ms)^\\s*(/\\*.*?\\*/|//.*?$)";
    private static final String REFUSAL = "Refusal\\.of\\(\\s*ErrorCode\\.\\w+,\\s*\"[^\"]*\"";
    private static final Pattern JAPANESE = Pattern.compile("[\\u3000-\\u9FFF\\uFF00-\\uFFEF]");

    @Test
    void everyKeyIsUsedAndEveryUsedKeyExists() throws IOException {
        assertThat(KEY.matcher(code()).results().map(key -> key.group(1)).distinct())
                .containsExactlyInAnyOrderElementsOf(ConsoleMessages.BUNDLE.keys());
    }

    @Test
    void bothLanguagesShowTheSameValues() {
        // The link to an old-and-new table names both versions in Japanese, and only the newer one in English.
        assertThat(ConsoleMessages.BUNDLE.keysWithDifferentPlaceholders()).containsExactly("plan.diff");
    }

    @Test
    void onlyRefusalsHaveJapaneseInTheCode() throws IOException {
        assertThat(code().replaceAll(REFUSAL, "").lines().filter(JAPANESE.asPredicate()))
                .isEmpty();
    }

    private static String code() throws IOException {
        StringBuilder code = new StringBuilder();
        try (Stream<Path> java = Files.walk(Path.of("src/main/java/org/ryokin/rest/console"));
                Stream<Path> templates = Files.walk(Path.of("src/main/jte"))) {
            for (Path file :
                    Stream.concat(java, templates).filter(Files::isRegularFile).toList()) {
                // Typing reads Japanese, and says none.
                String text = Files.readString(file).replaceAll(COMMENT, "");
                code.append(
                        file.endsWith("Typing.java") ? JAPANESE.matcher(text).replaceAll("") : text);
            }
        }
        return code.toString();
    }
}
