package org.ryokin.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.testing.Api;
import org.ryokin.testing.Checkout;
import org.ryokin.testing.TestClock;

/** One run of the command line, in this JVM. */
public record Cli(int status, String out, String err) {
    public static final Path ROOT = Checkout.ROOT;

    /** The time of commands and processes that are given no other. Tests share it, so none may set it. */
    static final TestClock CLOCK = new TestClock();

    public static Cli run(String... args) {
        return run(Map.of("LANG", "C"), "", args);
    }

    public static Cli run(Map<String, String> environment, String input, String... args) {
        return run(CLOCK, environment, input, args);
    }

    public static Cli run(TestClock clock, Map<String, String> environment, String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, environment, clock.utc()),
                args);
        return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    public static Path shared(String name) {
        return Checkout.shared(name);
    }

    public static JsonNode json(String text) {
        return Api.json(text);
    }

    public List<JsonNode> jsonLines() {
        return out.lines().map(Cli::json).toList();
    }
}
