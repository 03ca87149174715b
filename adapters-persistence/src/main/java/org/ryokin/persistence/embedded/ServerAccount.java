package org.ryokin.persistence.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** Who PostgreSQL's programs run as. They refuse root, and {@code initdb} refuses a user who has no name. */
record ServerAccount(Path folder) {
    private static final int NOBODY = 65534;

    /** In a new user namespace a program is {@code nobody}, and can still use its own user's files. */
    private static final List<String> IN_NAMESPACE = List.of("unshare", "-U");

    /**
     * What to put before a program. Where root may not make a namespace, as in a stock container, the data directory is
     * handed to {@code nobody}, and stays so.
     */
    List<String> prefix() throws IOException {
        if (!Commands.ON_LINUX || owner(Path.of("/proc/self")) != 0) {
            return List.of();
        }
        Path data = folder.resolve(Cluster.NAME);
        int owner = Files.exists(data) ? owner(data) : 0;
        if (owner == 0 && works(IN_NAMESPACE)) {
            return IN_NAMESPACE;
        }
        List<String> ordinary = as(owner == 0 ? NOBODY : owner);
        if (!works(ordinary)) {
            throw Refusal.of(
                    ErrorCode.DATABASE_UNAVAILABLE,
                    "PostgreSQL は root では動かず、ここでは unshare も setpriv も使えません。{0} を所有する一般ユーザーで実行するか、--jdbc-url を使ってください。",
                    "PostgreSQL will not run as root, and neither unshare nor setpriv works here. Run as an ordinary user who owns {0}, or use --jdbc-url.",
                    folder);
        }
        if (owner == 0 && Files.exists(data)) {
            handOver(data);
        }
        return ordinary;
    }

    /** What to put before {@code initdb} for a user who has no name. */
    List<String> borrowingAName() throws IOException {
        if (!Commands.ON_LINUX || !works(IN_NAMESPACE)) {
            throw nameless();
        }
        return IN_NAMESPACE;
    }

    static Refusal nameless() {
        return Refusal.of(
                ErrorCode.DATABASE_UNAVAILABLE,
                "データベースを作るには、実行ユーザーが /etc/passwd に必要です。行を足す（コンテナでは -v /etc/passwd:/etc/passwd:ro）か、--jdbc-url を使ってください。",
                "To create a database, PostgreSQL needs this user to be in /etc/passwd. Add a line for it (in a container, -v /etc/passwd:/etc/passwd:ro), or use --jdbc-url.");
    }

    /** Of root's powers it keeps only the one to open files, since the folders above the data are root's alone. */
    private static List<String> as(int user) {
        return List.of(
                "setpriv",
                "--reuid=" + user,
                "--regid=" + NOBODY,
                "--clear-groups",
                "--securebits=+no_setuid_fixup",
                "--inh-caps=-all,+dac_override",
                "--ambient-caps=+dac_override");
    }

    /** The directory itself goes last, so that a hand-over that is cut short is made again. */
    private static void handOver(Path data) throws IOException {
        try (Stream<Path> all = Files.walk(data)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.setAttribute(path, "unix:uid", NOBODY, LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    private boolean works(List<String> prefix) throws IOException {
        return Commands.run(folder, List.of("sh", "-c", String.join(" ", prefix) + " true"))
                .isEmpty();
    }

    private static int owner(Path path) throws IOException {
        return (Integer) Files.getAttribute(path, "unix:uid");
    }
}
