package org.ryokin.catalog;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ryokin.application.document.Node;

class YamlMergeTest {
    @Test
    void ownKeysOutrankMergedOnesAndEarlierMergesLaterOnes() {
        Node merged = parse("a: &a {x: 1, y: 1}\nb: &b {<<: {w: 4}, y: 2, z: 2}\nc: {<<: [*a, *b], x: 3}")
                .required("c", node -> node)
                .get();
        assertThat(merged.keys().stream()
                        .map(key -> key + merged.required(key, Node::text).get()))
                .containsExactly("x3", "y1", "z2", "w4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"p: &p {q: 1, <<: *p}", "&p {<<: [*p, *p]}", "p: &p {<<: {<<: *p}}"})
    void aMappingThatMergesItselfIsRefused(String text) {
        assertThatThrownBy(() -> parse(text)).hasMessageContaining("includes itself");
    }

    @Test
    void mergesThatMultiplyOrNestWithoutEndNameTheLimit() {
        String doubling = IntStream.range(0, 60)
                .mapToObj(i -> "m%d: &m%d {<<: [*m%d, *m%d]}\n".formatted(i + 1, i + 1, i, i))
                .collect(joining("", "m0: &m0 {k: 1}\n", ""));
        assertThatThrownBy(() -> parse(doubling)).hasMessageContaining("2000000 keys");
        assertThatThrownBy(() -> parse("p: &p {q: {<<: *p}}")).hasMessageContaining("nested 30 deep");
    }

    private static Node parse(String text) {
        return YamlParser.parse(text, fault -> {
            throw fault.refusal();
        });
    }
}
