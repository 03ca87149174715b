package org.ryokin.csv.json;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class JacksonJsonTest {
    @Test
    void aRefusalAtALimitNamesIt() {
        assertThatThrownBy(() -> new JacksonJson().read("[".repeat(5000) + "]".repeat(5000)))
                .hasMessageContaining("nested 32 deep");
        assertThatThrownBy(() -> new JacksonJson().read("[" + "1".repeat(1001) + "]"))
                .hasMessageContaining("a number may have 1000 characters");
    }
}
