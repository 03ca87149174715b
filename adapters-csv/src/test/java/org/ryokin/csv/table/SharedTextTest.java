package org.ryokin.csv.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharedTextTest {
    @Test
    void stringsPastWhatMemoryHoldsComeBackExactlyInAnyOrder() throws IOException {
        List<String> given = IntStream.range(0, 300)
                .mapToObj(i -> i == 70 ? "長".repeat(65_536) : i % 7 == 0 ? "" : "𠮷田\ud800" + i)
                .toList();
        try (SharedText text = new SharedText(500)) {
            for (String one : given) {
                text.append(one);
            }
            assertThat(text).containsExactlyElementsOf(given);
            for (int i = 0; i < given.size(); i++) {
                assertThat(text.get(i * 77 % 300)).isEqualTo(given.get(i * 77 % 300));
            }
            assertThatThrownBy(() -> text.get(300)).isInstanceOf(IndexOutOfBoundsException.class);
        }
    }
}
