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
 * <p>Each user holds a shared file lock, which the system releases however the process ends.
 */
public final class EmbeddedDatabase implements AutoCloseable {
    /** A file lock belongs to the whole process, so uses within one are counted here. */
    private static final Map<Path, Use> USES = new HashMap<>();

    private static final long DOOR = 0;
    private static final long USERS = 1;

    private final Path folder;
    private final DatabaseAddress address;
    private boolean closed;

    private static final class Use {
        final FileChannel locks;
        final Cluster cluster;

        @Nullable
        FileLock using;

        int count;

        Use(Path folder) throws IOException {
            cluster = new Cluster(folder);
            locks = FileChannel.open(
                    folder.resolve("lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE);
        }

        DatabaseAddress enter() throws IOException {
            try (FileLock unused = locks.lock(DOOR, 1, false)) {
                boolean alone = false;
                if (using == null) {
                    // A server with no users was left by a killed process, perhaps of another release.
                    alone = stopIfAlone();
                    using = locks.lock(USERS, 1, true);
                }
                if (!cluster.isRunning()) {
                    cluster.start(alone);
                    if (!alone) {
                        LoggerFactory.getLogger(EmbeddedDatabase.class)
                                .warn("The embedded database had stopped, and has been started again");
                    }
                }
                return cluster.address();
            }
        }

        void leave() throws IOException {
            try (locks;
                    FileLock unused = locks.lock(DOOR, 1, false)) {
                if (using != null) {
                    using.release();
                }
                stopIfAlone();
            }
        }

        private boolean stopIfAlone() throws IOException {
            try (FileLock alone = locks.tryLock(USERS, 1, false)) {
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
        synchronized (USES) {
            try {
                PrivateFiles.createFolder(dataFolder.resolve("postgres"));
                Path folder = dataFolder.resolve("postgres").toRealPath();
                Use use = USES.containsKey(folder) ? USES.get(folder) : new Use(folder);
                USES.put(folder, use);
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
        synchronized (USES) {
            try {
                if (!closed) {
                    requireNonNull(USES.get(folder)).enter();
                }
            } catch (IOException e) {
                throw unusable(folder, e);
            }
        }
    }

    @Override
    public void close() {
        synchronized (USES) {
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
        Use use = requireNonNull(USES.get(folder));
        if (--use.count == 0) {
            USES.remove(folder);
            use.leave();
        }
    }

    private static Refusal unusable(Path folder, IOException cause) {
        return Refusal.of(
                ErrorCode.DATABASE_UNAVAILABLE,
                "データフォルダ {0} を使えません: {1}",
                "The data folder {0} cannot be used: {1}",
                folder,
                Typed.printable(String.valueOf(cause.getMessage())));
    }
}
