package org.ryokin.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToIntFunction;

/** A back office's webhook endpoint, on loopback. */
public final class Receiver implements AutoCloseable {
    public final List<Message> messages = new CopyOnWriteArrayList<>();
    /** The status to answer with. It may wait first. */
    public volatile ToIntFunction<Message> answer = message -> 204;

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    public record Message(String path, Map<String, List<String>> headers, String body) {
        public JsonNode json() {
            return Api.json(body);
        }

        public long sequence() {
            return json().get("sequence").asLong();
        }
    }

    public Receiver() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::take);
        server.setExecutor(threads);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/hook";
    }

    /** Waits for so many messages in all, and gives the last of them. */
    public Message await(int count) {
        return Await.eventually(() -> messages.stream().skip(count - 1L).findFirst());
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void take(HttpExchange exchange) throws IOException {
        try (exchange) {
            Map<String, List<String>> headers = new HashMap<>();
            exchange.getRequestHeaders().forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values));
            Message message = new Message(
                    exchange.getRequestURI().getPath(),
                    headers,
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            ToIntFunction<Message> now = answer;
            messages.add(message);
            exchange.getResponseHeaders().add("Location", url() + "/moved");
            exchange.sendResponseHeaders(now.applyAsInt(message), -1);
        }
    }
}
