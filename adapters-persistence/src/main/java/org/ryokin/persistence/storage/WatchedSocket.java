package org.ryokin.persistence.storage;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import jdk.net.ExtendedSocketOptions;
import org.slf4j.LoggerFactory;

/**
 * A socket that is closed once it has gone silent. A fixed timeout cannot tell silence from a long wait for a lock, a
 * {@code COPY} or a migration, so a wait lasts as long as the server says that it is working.
 */
final class WatchedSocket extends Socket {
    static final int KEEPALIVE_IDLE = 30;
    static final int KEEPALIVE_INTERVAL = 10;
    static final int KEEPALIVE_COUNT = 6;

    private static final int ROUND_SECONDS = 10;
    private static final int SILENT_ROUNDS = 3;
    private static final Set<WatchedSocket> OPEN = ConcurrentHashMap.newKeySet();

    static {
        var unused = Executors.newSingleThreadScheduledExecutor(task -> {
                    Thread thread = new Thread(task, "database-watch");
                    thread.setDaemon(true);
                    return thread;
                })
                .scheduleWithFixedDelay(() -> round(any -> true), ROUND_SECONDS, ROUND_SECONDS, TimeUnit.SECONDS);
    }

    private final Watch watch;

    /** Goes up as each read or write begins and ends, so it is odd during one. */
    private final AtomicLong steps = new AtomicLong();

    private long stepsLastRound;
    private int silentRounds;

    private WatchedSocket(Watch watch) {
        this.watch = watch;
    }

    static WatchedSocket under(Watch watch) throws IOException {
        WatchedSocket socket = new WatchedSocket(watch);
        // The system's own keepalives begin only after two hours.
        if (socket.supportedOptions().contains(ExtendedSocketOptions.TCP_KEEPIDLE)) {
            socket.setOption(ExtendedSocketOptions.TCP_KEEPIDLE, KEEPALIVE_IDLE);
            socket.setOption(ExtendedSocketOptions.TCP_KEEPINTERVAL, KEEPALIVE_INTERVAL);
            socket.setOption(ExtendedSocketOptions.TCP_KEEPCOUNT, KEEPALIVE_COUNT);
        }
        OPEN.add(socket);
        return socket;
    }

    /** Looks once at some sockets. */
    static synchronized void round(Predicate<Socket> which) {
        OPEN.removeIf(Socket::isClosed);
        Watch.Round round = new Watch.Round();
        OPEN.stream().filter(which).forEach(socket -> socket.look(round));
    }

    private void look(Watch.Round round) {
        long now = steps.get();
        boolean stillWaiting = now % 2 == 1 && now == stepsLastRound;
        stepsLastRound = now;
        silentRounds = stillWaiting && !watch.mayBeWorking(round) ? silentRounds + 1 : 0;
        if (silentRounds >= SILENT_ROUNDS && steps.get() == now) {
            try {
                close();
                LoggerFactory.getLogger(WatchedSocket.class).warn("A silent database connection has been closed");
            } catch (IOException e) {
                LoggerFactory.getLogger(WatchedSocket.class).warn("A silent database connection would not close", e);
            }
        }
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return new FilterInputStream(super.getInputStream()) {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] bytes, int from, int length) throws IOException {
                steps.incrementAndGet();
                try {
                    return in.read(bytes, from, length);
                } finally {
                    steps.incrementAndGet();
                }
            }
        };
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
        return new FilterOutputStream(super.getOutputStream()) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                steps.incrementAndGet();
                try {
                    out.write(bytes, from, length);
                } finally {
                    steps.incrementAndGet();
                }
            }
        };
    }
}
