package org.ryokin.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;

/** Runs whole commands, as a user does, in a 512 MB heap. */
final class Launcher {
    /** What a command printed, and how long it took with its start-up. */
    record Ended(String out, long millis) {
        double seconds() {
            return millis / 1000.0;
        }
    }

    private Launcher() {}

    static Ended run(String arguments) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = command(arguments)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException("This failed: ryokin " + arguments);
        }
        return new Ended(out, (System.nanoTime() - start) / 1_000_000);
    }

    static ProcessBuilder command(String arguments) {
        ProcessBuilder command = new ProcessBuilder(("./ryokin " + arguments).split(" "));
        command.environment().merge("RYOKIN_JAVA_OPTS", "-Xmx512m", (own, heap) -> own + " " + heap);
        command.environment().put("RYOKIN_LANG", "en");
        return command;
    }
}
