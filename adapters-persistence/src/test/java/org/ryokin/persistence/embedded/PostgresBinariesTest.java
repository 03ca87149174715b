package org.ryokin.persistence.embedded;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class PostgresBinariesTest {

    @Test
    void aSystemWithMuslIsToldWhatToDo() {
        assertThatThrownBy(() ->
                        PostgresBinaries.requireGlibc("7f00-7f14 r-xp 00014000 00:2f 11 /lib/ld-musl-x86_64.so.1\n"))
                .hasMessageContainingAll("Alpine", "Debian", "--jdbc-url");
    }
}
