package org.ryokin.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.ryokin.persistence.storage.DatabaseAddress;

/** A line to a test's database that can go silent, as one does in a failover or behind a NAT. */
public final class Relay implements AutoCloseable {
    private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final List<Socket> silent = new CopyOnWriteArrayList<>();
    private final DatabaseAddress database;
    private final URI server;

    public Relay(DatabaseAddress database) throws IOException {
        this.database = database;
        this.server = URI.create(database.url().substring("jdbc:".length()));
        inBackground(this::accept);
    }

    public int port() {
        return door.getLocalPort();
    }

    public DatabaseAddress address() {
        return new DatabaseAddress(
                database.url().replace(server.getAuthority(), "127.0.0.1:" + port()),
                database.user(),
                database.password());
    }

    /** The connections made so far stay open, and pass nothing more. */
    public void silence() {
        silent.addAll(sockets);
    }

    public void refuseNewConnections() throws IOException {
        door.close();
    }

    @Override
    public void close() throws IOException {
        door.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private void accept() throws IOException {
        while (true) {
            Socket client = door.accept();
            Socket onward = new Socket(server.getHost(), server.getPort());
            sockets.addAll(List.of(client, onward));
            inBackground(() -> pass(client, onward));
            inBackground(() -> pass(onward, client));
        }
    }

    private void pass(Socket from, Socket to) throws IOException {
        byte[] bytes = new byte[8192];
        for (int count; (count = from.getInputStream().read(bytes)) > 0; ) {
            if (!silent.contains(from)) {
                to.getOutputStream().write(bytes, 0, count);
            }
        }
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // The relay, or one end of a connection, has been closed.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
