package org.ryokin.persistence.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** PostgreSQL's programs, unpacked once from the class path into a private folder. */
record PostgresBinaries(Path home) {
    static final String MAJOR = "17";

    private static final String RELEASE = "postgres-17.11.0";
    private static final String OS = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);

    /** Uses the user's cache, or {@code fallback} where there is none to write to. */
    static PostgresBinaries unpack(Path fallback) throws IOException {
        Path cache = Path.of(
                Objects.requireNonNullElse(
                        System.getenv("XDG_CACHE_HOME"), System.getProperty("user.home") + "/.cache"),
                "ryokin");
        try {
            PrivateFiles.createFolder(cache.isAbsolute() ? cache : fallback);
        } catch (IOException noCache) {
            cache = fallback;
        }
        Path parent = cache.isAbsolute() ? cache : fallback;
        Path home = parent.resolve(RELEASE + "-" + System.getProperty("os.arch"));
        if (!Files.isDirectory(home)) {
            Path partial = Files.createTempDirectory(parent, "unpacking");
            try {
                extract(partial);
                Files.move(partial, home, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                // Another process may have got there first.
                if (!Files.isDirectory(home)) {
                    throw e;
                }
            } finally {
                PrivateFiles.delete(partial);
            }
        }
        return new PostgresBinaries(home);
    }

    /** Runs a program in a folder, and gives its output if it fails. Paths are relative, since pg_ctl passes them to a shell. */
    Optional<String> run(Path folder, String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (OS.contains("linux")
                && Files.getAttribute(Path.of("/proc/self"), "unix:uid").equals(0)) {
            // PostgreSQL will not run as root. In a new user namespace it runs as an ordinary user, and can still use
            // root's files.
            command.addAll(List.of("unshare", "-U"));
        }
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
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
            throw new InterruptedIOException(program);
        }
    }

    private static void extract(Path into) throws IOException {
        String system = OS.contains("mac") ? "darwin" : OS.contains("win") ? "windows" : "linux";
        String name = "postgres-" + system + "-"
                + ("aarch64".equals(System.getProperty("os.arch")) ? "arm_64" : "x86_64") + ".txz";
        InputStream archive = PostgresBinaries.class.getClassLoader().getResourceAsStream(name);
        if (archive == null) {
            throw Refusal.of(
                    ErrorCode.DATABASE_UNAVAILABLE,
                    "このビルドには、この環境用の PostgreSQL（{0}）がありません。この環境でビルドし直すか、--jdbc-url を使ってください。",
                    "This build has no PostgreSQL for this machine ({0}). Build it here, or use --jdbc-url.",
                    name);
        }
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new XZCompressorInputStream(new BufferedInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = entry.resolveIn(into);
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, file);
                    file.toFile().setExecutable(true);
                }
            }
        }
    }
}
