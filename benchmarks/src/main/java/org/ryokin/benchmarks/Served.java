package org.ryokin.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code serve} on a scratch database, and a client light enough to share two cores with it. */
record Served(Process process, int port, String key) implements AutoCloseable {
    static Served on(Scratch scratch) throws IOException, InterruptedException {
        String key = scratch.run("key create --role admin")
                .out()
                .lines()
                .reduce((first, last) -> last)
                .orElseThrow();
        Process process = Launcher.command(scratch.on("serve --port 0"))
                .redirectError(scratch.folder().resolve("serve.log").toFile())
                .start();
        Matcher port = Pattern.compile(":(\\d+) ")
                .matcher(process.inputReader(UTF_8)
                        .lines()
                        .filter(line -> line.startsWith("Listening"))
                        .findFirst()
                        .orElse(""));
        if (!port.find()) {
            process.destroy();
            throw new IllegalStateException("serve did not start");
        }
        return new Served(process, Integer.parseInt(port.group(1)), key);
    }

    byte[] request(String method, String path, String body) {
        return (method + " " + path + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer " + key
                        + (body.isEmpty()
                                ? ""
                                : "\r\nContent-Type: application/json\r\nContent-Length: "
                                        + body.getBytes(UTF_8).length)
                        + "\r\n\r\n" + body)
                .getBytes(UTF_8);
    }

    Client connect() throws IOException {
        return new Client(new Socket(InetAddress.getLoopbackAddress(), port));
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    /** One connection, kept alive. */
    static final class Client implements AutoCloseable {
        private static final String LENGTH = "content-length: ";

        private final Socket socket;
        private final byte[] answer = new byte[1 << 20];
        private int length;

        private Client(Socket socket) throws IOException {
            this.socket = socket;
            socket.setTcpNoDelay(true);
        }

        /** Sends a request, reads the whole answer, and tells whether it was a 200. */
        boolean send(byte[] request) throws IOException {
            return status(request) == 200;
        }

        /** The last answer, with its head. */
        String text() {
            return new String(answer, 0, length, UTF_8);
        }

        int status(byte[] request) throws IOException {
            socket.getOutputStream().write(request);
            int read = 0;
            for (int whole = answer.length; read < whole; ) {
                int more = socket.getInputStream().read(answer, read, answer.length - read);
                if (more < 0) {
                    throw new EOFException();
                }
                read += more;
                String head = new String(answer, 0, Math.min(read, 400), StandardCharsets.ISO_8859_1)
                        .toLowerCase(Locale.ROOT);
                if (head.contains("\r\n\r\n")) {
                    int at = head.indexOf(LENGTH) + LENGTH.length();
                    whole = head.indexOf("\r\n\r\n") + 4 + Integer.parseInt(head, at, head.indexOf('\r', at), 10);
                }
            }
            length = read;
            return Integer.parseInt(new String(answer, 9, 3, UTF_8));
        }

        @Override
        public void close() throws IOException {
            socket.close();
        }
    }
}
