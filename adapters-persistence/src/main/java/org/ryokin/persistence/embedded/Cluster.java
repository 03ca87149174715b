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
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.persistence.storage.DatabaseAddress;

/** One PostgreSQL data directory, and the server on it. The caller holds the folder's lock for every call. */
final class Cluster {
    static final String NAME = "cluster";

    private static final String USER = "ryokin";
    private static final int MAX_START_ATTEMPTS = 20;

    /** A setting that marks a server which holds the {@link ServerLock}, with a value that is new at each start. */
    private static final String MARK = "ryokin.server";

    private static final Pattern MARKED = Pattern.compile(Pattern.quote(MARK) + "=([0-9a-f-]+)");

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
    private final ServerAccount account;

    Cluster(Path folder) throws IOException {
        this.folder = folder;
        this.data = folder.resolve(NAME);
        this.binaries = PostgresBinaries.unpack(folder);
        this.account = new ServerAccount(folder);
    }

    DatabaseAddress address() throws IOException {
        return new DatabaseAddress(
                "jdbc:postgresql://127.0.0.1:" + read("port") + "/postgres?sslmode=disable", USER, read("password"));
    }

    /**
     * Makes sure of a server that this process can reach, and says whether it had to start one. It never starts one
     * while another may be alive.
     *
     * @param alone whether no other process is using the folder
     */
    boolean ensureRunning(boolean alone) throws IOException {
        if (!Files.isDirectory(data)) {
            create();
        }
        requireSameMajorVersion();
        boolean failedToStart = false;
        for (int attempt = 1; attempt <= MAX_START_ATTEMPTS; attempt++) {
            if (mayBeAlive(alone)) {
                failedToStart = false;
                if (answers()) {
                    return false;
                }
            } else if (start(alone)) {
                return true;
            } else {
                failedToStart = true;
            }
            // A killed server's child processes take a moment to exit, and another program may take the port.
            LockSupport.parkNanos(250_000_000);
        }
        if (failedToStart) {
            Path log = folder.resolve("server.log");
            throw failure(Files.exists(log) ? log.toString() : read("last-command.log"));
        }
        throw Refusal.of(
                ErrorCode.DATABASE_UNAVAILABLE,
                "{0} は、ここから接続できない PostgreSQL（別のコンテナなど）が使用中です。何も変更していません。そのコンテナの中で実行する（docker exec など）か、先にそちらを止めるか、--jdbc-url で外部のサーバーを共有してください。",
                "{0} is in use by a PostgreSQL that cannot be reached from here, as in another container. Nothing was changed. Run this inside that container (docker exec), or stop that one first, or share an external server with --jdbc-url.",
                folder);
    }

    /** Only Linux has containers that hide a process. */
    private boolean mayBeAlive(boolean alone) throws IOException {
        if (isInSight()) {
            return true;
        }
        if (!Commands.ON_LINUX) {
            return false;
        }
        // Release 0.1.0 starts its server with no lock, so there the locks of its users must do.
        return new ServerLock(folder).isHeld()
                || (!alone && mark().isEmpty() && Files.exists(data.resolve("postmaster.pid")));
    }

    /** Whether this folder's server is at its port. In another container the port may be closed, or another server's. */
    private boolean answers() throws IOException {
        try (Connection connection = address().dataSource().getConnection();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("select current_setting('" + MARK + "', true)")) {
            return row.next() && mark().equals(Optional.ofNullable(row.getString(1)));
        } catch (SQLException e) {
            // One that is recovering or full turns everyone away for a while.
            return String.valueOf(e.getSQLState()).matches("5[37].*") && isInSight();
        }
    }

    /** The mark of the last server to start, from the command line that PostgreSQL records. */
    private Optional<String> mark() throws IOException {
        Path options = data.resolve("postmaster.opts");
        return Files.exists(options)
                ? MARKED.matcher(new String(Files.readAllBytes(options), UTF_8))
                        .results()
                        .map(found -> found.group(1))
                        .findFirst()
                : Optional.empty();
    }

    /**
     * Whether the pid file names a live server on this very folder, which can so be signalled. A no proves nothing, since
     * another container's processes cannot be seen.
     */
    boolean isInSight() throws IOException {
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
                && process.flatMap(info -> info.command().or(info::commandLine))
                        .filter(command -> command.contains("postgres"))
                        .isPresent()
                && servesFolder(lines.get(0))
                        .orElseGet(() -> process.flatMap(ProcessHandle.Info::startInstant)
                                .filter(at ->
                                        Duration.between(at, started).abs().toSeconds() < 60)
                                .isPresent());
    }

    private void requireSameMajorVersion() throws IOException {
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
    }

    /** {@code mayChangePort} is false when other processes are using the folder, since they will reconnect to the old port. */
    private boolean start(boolean mayChangePort) throws IOException {
        List<String> prefix = new ArrayList<>();
        if (Commands.ON_LINUX) {
            prefix.addAll(ServerLock.taking());
        } else {
            Files.deleteIfExists(data.resolve("postmaster.pid"));
        }
        prefix.addAll(account.prefix());
        int port = mayChangePort ? choosePort() : Integer.parseInt(read("port"));
        String options = FORCED_SETTINGS + " -c " + MARK + "=" + UUID.randomUUID() + " -p " + port;
        // The wait is long because recovery after a crash replays the log.
        return pgCtl(prefix, "start", "-D", NAME, "-l", "server.log", "-w", "-t", "3600", "-o", options)
                .isEmpty();
    }

    /** A server in another container is left running, since its pid means nothing here. */
    void stop() throws IOException {
        if (isInSight()) {
            Optional<String> failed = pgCtl(account.prefix(), "stop", "-D", NAME, "-m", "fast", "-w", "-t", "600");
            if (failed.isPresent() && isInSight()) {
                throw failure(failed.get());
            }
        }
    }

    private Optional<String> pgCtl(List<String> prefix, String... arguments) throws IOException {
        return Commands.run(folder, binaries.command(prefix, "pg_ctl", arguments));
    }

    private Optional<String> initdb(List<String> prefix, String into) throws IOException {
        return Commands.run(
                folder,
                binaries.command(
                        prefix,
                        "initdb",
                        "-D",
                        into,
                        "-U",
                        USER,
                        "--auth=scram-sha-256",
                        "--pwfile=password",
                        "--locale=C",
                        "--encoding=UTF8",
                        "--data-checksums"));
    }

    private static boolean lacksAName(Optional<String> failed) {
        return failed.orElse("").contains("could not look up effective user");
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
        Optional<String> failed = initdb(account.prefix(), partial);
        if (lacksAName(failed)) {
            failed = initdb(account.borrowingAName(), partial);
        }
        if (failed.isPresent()) {
            throw lacksAName(failed) ? ServerAccount.nameless() : failure(failed.get());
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
