package org.ryokin.persistence.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.persistence.storage.DatabaseAddress;

/** One PostgreSQL data directory, and the server on it. The caller holds the folder's lock for every call. */
final class Cluster {
    private static final String NAME = "cluster";
    private static final String USER = "ryokin";
    private static final int MAX_START_ATTEMPTS = 20;

    /** Given at each start, so that no edit of a file weakens durability or opens the server to others. */
    private static final String FORCED_SETTINGS =
            "-c fsync=on -c synchronous_commit=on -c full_page_writes=on -c listen_addresses=127.0.0.1 -c unix_socket_directories=";

    private static final String DEFAULT_SETTINGS = """

            # Ryokin's defaults. The two on logging keep customers' data out of server.log.
            log_error_verbosity = terse
            log_min_error_statement = panic
            log_checkpoints = off
            shared_buffers = 256MB
            max_wal_size = 4GB
            random_page_cost = 1.1
            jit = off
            """;

    private final Path folder;
    private final Path data;
    private final PostgresBinaries binaries;

    Cluster(Path folder) throws IOException {
        this.folder = folder;
        this.data = folder.resolve(NAME);
        this.binaries = PostgresBinaries.unpack(folder);
    }

    DatabaseAddress address() throws IOException {
        return new DatabaseAddress(
                "jdbc:postgresql://127.0.0.1:" + read("port") + "/postgres?sslmode=disable", USER, read("password"));
    }

    /** Whether a live server has this very folder. A pid file alone proves nothing: pids are reused, and folders copied. */
    boolean isRunning() throws IOException {
        Path pidFile = data.resolve("postmaster.pid");
        List<String> lines = Files.exists(pidFile)
                ? new String(Files.readAllBytes(pidFile), UTF_8).lines().toList()
                : List.of();
        if (lines.size() < 3
                || !lines.get(0).matches("\\d{1,10}")
                || !lines.get(2).matches("\\d{1,12}")) {
            return false;
        }
        Path served = Path.of(lines.get(1));
        Optional<ProcessHandle.Info> process =
                ProcessHandle.of(Long.parseLong(lines.get(0))).map(ProcessHandle::info);
        Instant started = Instant.ofEpochSecond(Long.parseLong(lines.get(2)));
        return Files.exists(served)
                && Files.isSameFile(served, data)
                && process.flatMap(ProcessHandle.Info::command)
                        .filter(command -> command.contains("postgres"))
                        .isPresent()
                && servesFolder(lines.get(0))
                        .orElseGet(() -> process.flatMap(ProcessHandle.Info::startInstant)
                                .filter(at ->
                                        Duration.between(at, started).abs().toSeconds() < 60)
                                .isPresent());
    }

    /** {@code mayChangePort} is false when other processes are using the folder, since they will reconnect to the old port. */
    void start(boolean mayChangePort) throws IOException {
        if (!Files.isDirectory(data)) {
            create();
        }
        String version = Files.readString(data.resolve("PG_VERSION")).strip();
        if (!version.equals(PostgresBinaries.MAJOR)) {
            throw Refusal.of(
                    ErrorCode.DATABASE_UNAVAILABLE,
                    "{0} は PostgreSQL {1} のデータですが、この Ryokin は {2} を同梱しています。作成した版の Ryokin を使ってください。",
                    "{0} holds data of PostgreSQL {1}, and this release has {2}. Use the release that made it.",
                    data,
                    Typed.quote(version),
                    PostgresBinaries.MAJOR);
        }
        for (int attempt = 1; ; attempt++) {
            Files.deleteIfExists(data.resolve("postmaster.pid"));
            int port = mayChangePort ? choosePort() : Integer.parseInt(read("port"));
            // The wait is long because recovery after a crash replays the log.
            if (binaries.run(
                            folder,
                            "pg_ctl",
                            "start",
                            "-D",
                            NAME,
                            "-l",
                            "server.log",
                            "-w",
                            "-t",
                            "3600",
                            "-o",
                            FORCED_SETTINGS + " -p " + port)
                    .isEmpty()) {
                return;
            }
            // Try again: a killed server's child processes take a moment to exit, and another program may take the
            // port.
            if (attempt == MAX_START_ATTEMPTS || isRunning()) {
                throw failure(
                        Files.exists(folder.resolve("server.log"))
                                ? folder.resolve("server.log").toString()
                                : read("last-command.log"));
            }
            LockSupport.parkNanos(250_000_000);
        }
    }

    void stop() throws IOException {
        if (isRunning()) {
            Optional<String> failed =
                    binaries.run(folder, "pg_ctl", "stop", "-D", NAME, "-m", "fast", "-w", "-t", "600");
            if (failed.isPresent() && isRunning()) {
                throw failure(failed.get());
            }
        }
    }

    /** Made under another name and then renamed, so that a kill leaves no half-made cluster. */
    private void create() throws IOException {
        String partial = "new-" + UUID.randomUUID();
        try (Stream<Path> all = Files.list(folder)) {
            for (Path left : all.filter(path -> path.getFileName().toString().startsWith("new-"))
                    .toList()) {
                PrivateFiles.delete(left);
            }
        }
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        Files.writeString(
                folder.resolve("password"),
                HexFormat.of().formatHex(secret),
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.SYNC);
        Optional<String> failed = binaries.run(
                folder,
                "initdb",
                "-D",
                partial,
                "-U",
                USER,
                "--auth=scram-sha-256",
                "--pwfile=password",
                "--locale=C",
                "--encoding=UTF8",
                "--data-checksums");
        if (failed.isPresent()) {
            throw failure(failed.get());
        }
        Files.writeString(
                folder.resolve(partial).resolve("postgresql.conf"),
                DEFAULT_SETTINGS,
                StandardOpenOption.APPEND,
                StandardOpenOption.SYNC);
        Files.move(folder.resolve(partial), data, StandardCopyOption.ATOMIC_MOVE);
    }

    private int choosePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            Files.writeString(folder.resolve("port"), String.valueOf(socket.getLocalPort()));
            return socket.getLocalPort();
        }
    }

    /** A server's working directory is its data directory, and Linux shows that under /proc. */
    private Optional<Boolean> servesFolder(String pid) {
        try {
            return Optional.of(Files.isSameFile(Path.of("/proc", pid, "cwd"), data));
        } catch (IOException notShown) {
            return Optional.empty();
        }
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve(file)).strip();
    }

    private static Refusal failure(String detail) {
        return Refusal.of(
                ErrorCode.DATABASE_UNAVAILABLE,
                "内蔵の PostgreSQL を起動または停止できません: {0}",
                "The embedded PostgreSQL would not start or stop. See: {0}",
                Typed.printable(detail.replace('\n', ' ')));
    }
}
