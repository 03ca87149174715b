package org.ryokin.persistence.embedded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/**
 * The lock that says a server has a data directory. Every process of the server inherits it, so the file system keeps it
 * until the last of them ends, whatever becomes of the program that started them and whichever container asks. Java's
 * own locks are not inherited, so Linux's {@code flock} takes this one.
 */
record ServerLock(Path folder) {
    /** PostgreSQL never replaces this file, and nobody takes it for a stale lock and deletes it. */
    private static final String FILE = Cluster.NAME + "/PG_VERSION";

    /** What to put before the command that starts a server. A pid file found under the lock is a dead server's. */
    static List<String> taking() {
        return List.of(
                "flock", "-n", FILE, "sh", "-c", "rm -f " + Cluster.NAME + "/postmaster.pid && exec \"$@\"", "sh");
    }

    boolean isHeld() throws IOException {
        Optional<String> failed = Commands.run(folder, List.of("sh", "-c", "flock -n " + FILE + " true 2>&1"));
        if (failed.isPresent() && !failed.get().isEmpty()) {
            throw Refusal.of(
                    ErrorCode.DATABASE_UNAVAILABLE,
                    "{0} をロックできません（{1}）。flock（util-linux）を入れ、ロックの使えるファイルシステムに置くか、--jdbc-url を使ってください。",
                    "{0} cannot be locked ({1}). Install flock (util-linux) and keep the folder on a file system with locks, or use --jdbc-url.",
                    folder,
                    Typed.printable(failed.get()));
        }
        return failed.isPresent();
    }
}
