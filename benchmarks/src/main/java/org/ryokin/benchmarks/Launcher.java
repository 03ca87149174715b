package org.ryokin.benchmarks;

import java.io.IOException;

/** Times whole commands, as a user runs them. */
final class Launcher {

    private Launcher() {}

    static long millis(String arguments) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(("./ryokin " + arguments).split(" "))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().merge("RYOKIN_JAVA_OPTS", "-Xmx512m", (own, heap) -> own + " " + heap);
        long start = System.nanoTime();
        if (command.start().waitFor() != 0) {
            throw new IllegalStateException("This failed: ryokin " + arguments);
        }
        return (System.nanoTime() - start) / 1_000_000;
    }
}
