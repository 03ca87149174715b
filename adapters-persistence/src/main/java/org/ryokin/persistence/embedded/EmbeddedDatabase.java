package org.ryokin.persistence.embedded;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.persistence.storage.DatabaseAddress;
import org.slf4j.LoggerFactory;

/**
 * One process's use of the server in a data folder. The first process in starts the server and the last one out stops
 * it, so commands work whether or not {@code serve} is running, and in any order.
 *
 * <p>Each user holds a shared file lock, which the system releases however the process ends. The server holds
 * a {@linkplain ServerLock lock of its own}.
 */
public final class EmbeddedDatabase implements AutoCloseable {
    /** A file lock belongs to the whole process, so this counts how often each folder is open within it. */
    private static final Map<Path, OpenFolder> OPEN_FOLDERS = new HashMap<>();

    /** The byte of the lock file that one process at a time locks, to start or stop the server. */
    private static final long START_STOP_LOCK = 0;

    /** The byte on which every process that uses the server holds a shared lock. */
    private static final long IN_USE_LOCK = 1;

    private final Path folder;
    private final DatabaseAddress address;
    private boolean closed;

    private static final class OpenFolder {
        final FileChannel locks;
        final Cluster cluster;

        @Nullable
        FileLock using;

        int count;

        OpenFolder(Path folder) throws IOException {
            cluster = new Cluster(folder);
            locks = FileChannel.open(
                    folder.resolve("lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE);
        }

        DatabaseAddress enter() throws IOException {
            try (FileLock unused = locks.lock(START_STOP_LOCK, 1, false)) {
                boolean alone = false;
                boolean joining = using == null;
                if (joining) {
                    // A server that nobody uses was left by a killed process. Restart it, since it may be another
                    // release's.
                    alone = stopIfAlone();
                    using = locks.lock(IN_USE_LOCK, 1, true);
                }
                if ((joining || !cluster.isInSight()) && cluster.ensureRunning(alone) && !alone) {
                    LoggerFactory.getLogger(EmbeddedDatabase.class)
                            .warn("The embedded database had stopped, and has been started again");
                }
                return cluster.address();
            }
        }

        void leave() throws IOException {
            try (locks;
                    FileLock unused = locks.lock(START_STOP_LOCK, 1, false)) {
                if (using != null) {
                    using.release();
                }
                stopIfAlone();
            }
        }

        private boolean stopIfAlone() throws IOException {
            try (FileLock alone = locks.tryLock(IN_USE_LOCK, 1, false)) {
                if (alone != null) {
                    cluster.stop();
                }
                return alone != null;
            }
        }
    }

    private EmbeddedDatabase(Path folder, DatabaseAddress address) {
        this.folder = folder;
        this.address = address;
    }

    /** Whether a data folder has a database yet. */
    public static boolean existsIn(Path dataFolder) {
        return Files.isDirectory(dataFolder.resolve("postgres/cluster"));
    }

    /** Joins the server in a data folder, creating or starting it if need be. */
    public static EmbeddedDatabase open(Path dataFolder) {
        synchronized (OPEN_FOLDERS) {
            try {
                PrivateFiles.createFolder(dataFolder.resolve("postgres"));
                Path folder = dataFolder.resolve("postgres").toRealPath();
                OpenFolder use = OPEN_FOLDERS.containsKey(folder) ? OPEN_FOLDERS.get(folder) : new OpenFolder(folder);
                OPEN_FOLDERS.put(folder, use);
                use.count++;
                try {
                    return new EmbeddedDatabase(folder, use.enter());
                } catch (IOException | RuntimeException e) {
                    release(folder);
                    throw e;
                }
            } catch (IOException e) {
                throw unusable(dataFolder, e);
            }
        }
    }

    public DatabaseAddress address() {
        return address;
    }

    /** Starts the server again if it has died. */
    public void revive() {
        synchronized (OPEN_FOLDERS) {
            try {
                if (!closed) {
                    requireNonNull(OPEN_FOLDERS.get(folder)).enter();
                }
            } catch (IOException e) {
                throw unusable(folder, e);
            }
        }
    }

    @Override
    public void close() {
        synchronized (OPEN_FOLDERS) {
            try {
                if (!closed) {
                    closed = true;
                    release(folder);
                }
            } catch (IOException e) {
                throw unusable(folder, e);
            }
        }
    }

    private static void release(Path folder) throws IOException {
        OpenFolder use = requireNonNull(OPEN_FOLDERS.get(folder));
        if (--use.count == 0) {
            OPEN_FOLDERS.remove(folder);
            use.leave();
        }
    }

    private static Refusal unusable(Path folder, IOException cause) {
        return Refusal.of(
                ErrorCode.DATABASE_UNAVAILABLE,
                "データフォルダ {0} を使えません: {1}。書き込めるフォルダを --data か RYOKIN_DATA で指定してください。",
                "The data folder {0} cannot be used: {1}. Name one that this user can write to, with --data or RYOKIN_DATA.",
                folder,
                Typed.printable(String.valueOf(cause.getMessage())));
    }
}
