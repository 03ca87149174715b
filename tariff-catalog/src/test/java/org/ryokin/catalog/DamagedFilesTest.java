package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file is damaged, it is refused with its line. */
class DamagedFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"\"\\UFFFFFFFF\"", "\"\\x", "!<%20> 1"})
    void aFaultyEscapeOrTagIsNotValidYaml(String value) {
        assertThat(Scenario.refusal(() -> YamlCatalog.yaml().parse("a: 1\nb: " + value))
                        .problems())
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.message().en()).contains("not valid YAML");
                    assertThat(fault.attributes()).containsEntry("line", "2");
                });
    }

    @Test
    void theFuzzTargetRatesItsSeeds() {
        assertThat(TariffFuzzer.seeds())
                .allSatisfy(seed -> assertThat(TariffFuzzer.rate(seed)).isPositive());
    }
}
