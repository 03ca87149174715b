package org.ryokin.persistence.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Runs other programs in the server's folder. */
final class Commands {
    static final String OS = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    static final boolean ON_LINUX = OS.contains("linux");

    private Commands() {}

    /** Gives the program's output if it fails. */
    static Optional<String> run(Path folder, List<String> command) throws IOException {
        Path output = folder.resolve("last-command.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        try {
            return builder.start().waitFor() == 0
                    ? Optional.empty()
                    : Optional.of(new String(Files.readAllBytes(output), UTF_8).strip());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(command.get(0));
        }
    }
}
