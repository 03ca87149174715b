package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The glossary names types of every module, so only this one can check it. */
class GlossaryTest {
    private static final Pattern TYPE = Pattern.compile("`([a-z.]+)\\.([A-Z][\\w.]*)`");

    @Test
    void everyTermNamesATypeThatExists() throws IOException {
        List<String> terms = Files.readAllLines(Path.of("../docs/glossary.md")).stream()
                .filter(line -> line.startsWith("| ") && !line.startsWith("| Japanese") && !line.startsWith("| ---"))
                .toList();
        assertThat(terms).isNotEmpty().allSatisfy(row -> {
            List<String> types = TYPE.matcher(row)
                    .results()
                    .map(type ->
                            "org.ryokin." + type.group(1) + "." + type.group(2).replace('.', '$'))
                    .toList();
            assertThat(types).hasSize(row.split("`", -1).length / 2).isNotEmpty();
            for (String type : types) {
                assertThat(getClass().getClassLoader().getResource(type.replace('.', '/') + ".class"))
                        .as(type)
                        .isNotNull();
            }
        });
    }
}
