package org.ryokin.compatibility;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program at work in a retailer's folder, which holds {@code data}, {@code catalog} and the files handed in. */
final class Installation implements AutoCloseable {
    /** The file in the folder that holds an admin's key. */
    static final String KEY = "key.txt";

    /** A command that writes to this file answers with what it wrote. */
    static final String OUTPUT = "answer.out";

    private static final List<String> PROMISED_HEADERS =
            List.of("Content-Type", "ETag", "Location", "Idempotency-Replayed");
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Program program;
    private final Path folder;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private final List<Process> processes = new CopyOnWriteArrayList<>();
    private final Process commands;
    private String address;

    Installation(Program program, Path folder) throws IOException {
        this.program = program;
        this.folder = folder;
        this.commands = start(Inside.of(program, CommandHost.class), "commands.log");
    }

    Path folder() {
        return folder;
    }

    /** Starts {@code ryokin serve}, on a free port of the loopback address. */
    void serve() throws IOException {
        Process server = start(Inside.java("-jar", program.jar().toString(), "serve", "--port", "0"), "serve.log");
        Pattern listening = Pattern.compile("http://127\\.0\\.0\\.1:\\d+");
        while (address == null) {
            String line = server.inputReader(UTF_8).readLine();
            if (line == null) {
                throw new AssertionError(program + " does not serve: " + Files.readString(folder.resolve("serve.log")));
            }
            Matcher found = listening.matcher(line);
            address = found.find() ? found.group() : null;
        }
    }

    void signInToConsole() throws IOException {
        String form = expect(200, Request.of("GET /console/sign-in")).body();
        String token = Pattern.compile("name=\"token\" value=\"([^\"]+)")
                .matcher(form)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        String fields = "token=" + token + "&key=" + Files.readString(folder.resolve(KEY));
        expect(303, Request.of("POST /console/sign-in").body("application/x-www-form-urlencoded", fields));
    }

    Answer ask(Request request) {
        try {
            return request.line().startsWith("ryokin ") ? run(request) : send(request);
        } catch (IOException e) {
            throw new UncheckedIOException(program + " did not answer " + request, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Asks, and insists on an exit status or an HTTP status. */
    Answer expect(int status, Request request) {
        Answer answer = ask(request);
        if (answer.status() != status) {
            throw new AssertionError(
                    request + " should give " + status + ", but the program of " + program + " gave " + answer);
        }
        return answer;
    }

    private Answer run(Request request) throws IOException {
        Path log = folder.resolve("commands.log");
        int logged = (int) Files.size(log);
        commands.getOutputStream().write((request.line().substring("ryokin ".length()) + "\n").getBytes(UTF_8));
        commands.getOutputStream().flush();

        InputStream from = commands.getInputStream();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        for (int next = from.read(); next != 0; next = from.read()) {
            if (next < 0) {
                throw new IOException("Its process ended: " + Files.readString(log));
            }
            printed.write(next);
        }
        int status = from.read();

        Path output = folder.resolve(OUTPUT);
        String body = Files.exists(output) ? Files.readString(output) : printed.toString(UTF_8);
        Files.deleteIfExists(output);
        byte[] messages = Files.readAllBytes(log);
        return new Answer(status, Map.of(), body, new String(messages, logged, messages.length - logged, UTF_8));
    }

    private Answer send(Request request) throws IOException, InterruptedException {
        String[] line = request.line().split(" ", 2);
        HttpRequest.Builder builder = HttpRequest.newBuilder(URI.create(address + line[1]))
                .method(line[0], HttpRequest.BodyPublishers.ofString(request.body()))
                .header("Authorization", "Bearer " + Files.readString(folder.resolve(KEY)));
        request.headers().forEach(builder::setHeader);
        HttpResponse<byte[]> response = http.send(builder.build(), HttpResponse.BodyHandlers.ofByteArray());

        Map<String, String> headers = new TreeMap<>();
        PROMISED_HEADERS.forEach(
                name -> response.headers().firstValue(name).ifPresent(value -> headers.put(name, value)));
        // A bank's file is not UTF-8. A character for each byte loses nothing.
        boolean bytes = line[1].endsWith("/file");
        return new Answer(response.statusCode(), headers, new String(response.body(), bytes ? ISO_8859_1 : UTF_8), "");
    }

    private Process start(ProcessBuilder builder, String log) throws IOException {
        builder.environment()
                .putAll(Map.of(
                        "RYOKIN_DATA", "data",
                        "RYOKIN_CATALOG", "catalog",
                        "RYOKIN_ACTOR", "guard",
                        "RYOKIN_LANG", "en"));
        Process process = builder.directory(folder.toFile())
                .redirectError(folder.resolve(log).toFile())
                .start();
        processes.add(process);
        // A program that hangs then fails the guard, where it would stall the build.
        CompletableFuture.delayedExecutor(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .execute(process::destroy);
        return process;
    }

    /** Stops the processes in good order, so that the last one stops the database. */
    @Override
    public void close() {
        for (Process process : processes) {
            process.toHandle().destroy();
            process.onExit().join();
        }
    }
}
