package org.ryokin.documents.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the message bundle to the code that uses it. A key that one language lacks stops the bundle from loading. */
class DocumentMessagesTest {
    /** A string literal of lower-case words with dots between them, other than the name of a template or of their package. */
    private static final Pattern KEY =
            Pattern.compile("\"([a-z][a-z0-9-]*(?:\\.[a-z0-9-]+)+)(?<!\\.jte|ryokin\\.documents)\"");

    private static final String COMMENT = "(?ms)^\\s*(/\\*.*?\\*/|//.*?$)";
    private static final String REFUSAL = "Refusal\\.of\\(\\s*ErrorCode\\.\\w+,\\s*\"[^\"]*\"";
    private static final Pattern JAPANESE = Pattern.compile("[\\u3000-\\u9FFF\\uFF00-\\uFFEF]");

    @Test
    void everyKeyIsUsedAndEveryUsedKeyExists() throws IOException {
        assertThat(KEY.matcher(code()).results().map(key -> key.group(1)).distinct())
                .containsExactlyInAnyOrderElementsOf(Wording.MESSAGES.keys());
    }

    @Test
    void bothLanguagesShowTheSameValues() {
        assertThat(Wording.MESSAGES.keysWithDifferentPlaceholders()).isEmpty();
    }

    @Test
    void onlyRefusalsHaveJapaneseInTheCode() throws IOException {
        assertThat(code().replaceAll(REFUSAL, "").lines().filter(JAPANESE.asPredicate()))
                .isEmpty();
    }

    private static String code() throws IOException {
        StringBuilder code = new StringBuilder();
        try (Stream<Path> java = Files.walk(Path.of("src/main/java"));
                Stream<Path> templates = Files.walk(Path.of("src/main/jte"))) {
            for (Path file :
                    Stream.concat(java, templates).filter(Files::isRegularFile).toList()) {
                code.append(Files.readString(file).replaceAll(COMMENT, ""));
            }
        }
        return code.toString();
    }
}
