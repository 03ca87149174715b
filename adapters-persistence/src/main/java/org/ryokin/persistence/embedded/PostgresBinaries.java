package org.ryokin.persistence.embedded;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** PostgreSQL's programs, unpacked once from the class path into a private folder. */
record PostgresBinaries(Path home) {
    static final String MAJOR = "17";

    private static final String RELEASE = "postgres-17.11.0";

    /**
     * Uses the user's data folder, or {@code fallback} where there is none to write to. A cache will not do: it may be
     * emptied at any time, and a running server goes on loading these files.
     */
    static PostgresBinaries unpack(Path fallback) throws IOException {
        Path maps = Path.of("/proc/self/maps");
        if (Files.isReadable(maps)) {
            requireGlibc(Files.readString(maps, StandardCharsets.ISO_8859_1));
        }
        Path shared = Path.of(
                Objects.requireNonNullElse(
                        System.getenv("XDG_DATA_HOME"), System.getProperty("user.home") + "/.local/share"),
                "ryokin");
        try {
            PrivateFiles.createFolder(shared.isAbsolute() ? shared : fallback);
        } catch (IOException unwritable) {
            shared = fallback;
        }
        Path parent = shared.isAbsolute() ? shared : fallback;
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

    /** A command line. Its paths must be relative, since pg_ctl passes them to a shell. */
    List<String> command(List<String> prefix, String program, String... arguments) {
        List<String> command = new ArrayList<>(prefix);
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        return command;
    }

    /** Takes the list of the libraries that this process has loaded. */
    static void requireGlibc(String libraries) {
        if (libraries.contains("/ld-musl-")) {
            throw Refusal.of(
                    ErrorCode.DATABASE_UNAVAILABLE,
                    "内蔵の PostgreSQL には glibc が必要で、Alpine など musl の環境では動きません。Debian や Ubuntu のイメージでビルドし、そこで実行するか --jdbc-url を使ってください。",
                    "The embedded PostgreSQL needs glibc, and this system has musl, as Alpine does. Build on a Debian or Ubuntu image, and either run there or use --jdbc-url.");
        }
    }

    private static void extract(Path into) throws IOException {
        String system = Commands.OS.contains("mac") ? "darwin" : Commands.OS.contains("win") ? "windows" : "linux";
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
