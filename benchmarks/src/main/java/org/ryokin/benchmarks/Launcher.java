package org.ryokin.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs whole commands, as a user does, in a 512 MB heap. */
final class Launcher {
    /** What a command printed, and how long it took with its start-up. */
    record Ended(String out, long millis) {
        double seconds() {
            return millis / 1000.0;
        }
    }

    private static final Path ERRORS = Path.of("target/benchmark-errors.txt");

    private Launcher() {}

    static Ended run(String arguments) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = command(arguments).redirectError(ERRORS.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException("This failed: ryokin " + arguments + "\n" + Files.readString(ERRORS));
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
