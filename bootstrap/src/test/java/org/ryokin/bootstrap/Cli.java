package org.ryokin.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ryokin.bootstrap.terminal.Terminal;

/** One run of the command line, in this JVM. */
public record Cli(int status, String out, String err) {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    public static Cli run(String... args) {
        return run(Map.of("LANG", "C"), "", args);
    }

    public static Cli run(Map<String, String> environment, String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status =
                Main.run(new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, environment), args);
        return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** A file in the material beside the checkout. Skips the test where that is absent. */
    public static Path shared(String name) {
        Path file = ROOT.resolveSibling("shared").resolve(name);
        assumeTrue(Files.exists(file), name + " is not beside this checkout");
        return file;
    }

    public static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<JsonNode> jsonLines() {
        return out.lines().map(Cli::json).toList();
    }
}
