package org.ryokin.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.ryokin.testing.Await;

/** The packaged program, as a process of its own that keeps the time of {@link Cli#CLOCK}. */
record Program(Process process, Path output) implements AutoCloseable {

    static Program start(Path folder, Object... args) throws IOException {
        return start(folder, List.of(), args);
    }

    /** Starts it through another command. */
    static Program start(Path folder, List<String> through, Object... args) throws IOException {
        Path output = Files.createTempFile(folder, "output", ".txt");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xmx256m",
                "-D" + MainOnTestClock.OFFSET + "=" + Cli.CLOCK.offset(),
                "-cp",
                Path.of("target/ryokin.jar").toAbsolutePath()
                        + File.pathSeparator
                        + Path.of("target/test-classes").toAbsolutePath(),
                MainOnTestClock.class.getName()));
        Arrays.stream(args).map(Object::toString).forEach(command::add);
        command.addAll(0, through);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("RYOKIN_"));
        builder.environment().put("RYOKIN_LANG", "en");
        return new Program(builder.start(), output);
    }

    String text() {
        try {
            return new String(Files.readAllBytes(output), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for output in which the function finds something. */
    <T> T await(Function<String, Optional<T>> finder) {
        return Await.eventually(() -> {
            assertThat(process.isAlive()).as(text()).isTrue();
            return finder.apply(text());
        });
    }

    void signal(String name) throws IOException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .onExit()
                        .join()
                        .exitValue())
                .isZero();
    }

    /** The lines of its log. */
    List<JsonNode> log() {
        return text().lines()
                .filter(line -> line.startsWith("{"))
                .map(Cli::json)
                .toList();
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().completeOnTimeout(process, 60, TimeUnit.SECONDS).join();
        kill();
    }
}
