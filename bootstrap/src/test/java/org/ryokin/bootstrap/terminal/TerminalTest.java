package org.ryokin.bootstrap.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;

class TerminalTest {

    @Test
    void aFullHeapIsARefusalThatSaysHowToGiveMore() {
        OutOfMemoryError full = new OutOfMemoryError("Java heap space");
        assertThat(told(full))
                .contains("[limit-exceeded]", "RYOKIN_JAVA_OPTS=-Xmx")
                .doesNotContain("internal");
        assertThat(told(new CompletionException(full))).isEqualTo(told(full));
    }

    @Test
    void aLackOfThreadsIsNotBlamedOnTheHeap() {
        assertThat(told(new OutOfMemoryError("unable to create native thread")))
                .contains("native thread")
                .doesNotContain("-Xmx");
    }

    private static String told(Throwable failure) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, Map.of("LANG", "C"));
        assertThat(terminal.finish(terminal.failed(failure))).isEqualTo(Terminal.REFUSED);
        return err.toString(UTF_8);
    }
}
