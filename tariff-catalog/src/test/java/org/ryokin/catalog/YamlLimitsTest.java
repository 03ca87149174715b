package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class YamlLimitsTest {
    @Test
    void tooManyValuesAreRefusedBeforeTheRestIsParsed() {
        String neverClosed = "a: [" + "1,".repeat(410_000);
        assertThatThrownBy(() -> YamlParser.parse(neverClosed, fault -> {})).hasMessageContaining("200000 values");
    }

    @Test
    void aDraftHasTheLimitsOfAFolder() {
        assertThatThrownBy(() -> YamlCatalog.shipped().draft(Map.of("a.yaml", "#".repeat(1_000_001))))
                .hasMessageContaining("1000000 characters");
        Map<String, String> many =
                IntStream.rangeClosed(0, 5_000).boxed().collect(Collectors.toMap(i -> i + ".yaml", i -> ""));
        assertThatThrownBy(() -> YamlCatalog.shipped().draft(many)).hasMessageContaining("At most 5000 files");
    }
}
