package org.ryokin.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A client of the API. It holds every answer against the OpenAPI description. */
public record Api(String address, String key) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Answer(int status, HttpResponse<String> response) {

        public JsonNode json() {
            return Api.json(response.body());
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse(null);
        }

        /** The body, if the status is as expected. */
        public JsonNode is(int expected) {
            assertThat(status).as(response.body()).isEqualTo(expected);
            return json();
        }

        public JsonNode isRefused(int expected, String code) {
            assertThat(is(expected).get("code").asText()).as(response.body()).isEqualTo(code);
            return json();
        }
    }

    public static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Api as(String other) {
        return new Api(address, other);
    }

    public JsonNode get(String path) {
        return send("GET", path, null).is(200);
    }

    public Answer post(String path, String body, String... headers) {
        return send("POST", path, body, headers);
    }

    public Answer send(String method, String path, String body, String... headers) {
        return sendBytes(method, path, body == null ? null : body.getBytes(UTF_8), headers);
    }

    /** Hands a file in as a job, and waits for its end. */
    public JsonNode job(String query, byte[] file) {
        Answer started = sendBytes("POST", "/v1/jobs?" + query, file, "Content-Type", "application/octet-stream");
        started.is(202);
        return Await.eventually(() -> Optional.of(get(started.header("Location")))
                .filter(job -> !job.get("status").asText().matches("queued|running")));
    }

    public Answer sendBytes(String method, String path, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path))
                .timeout(Duration.ofSeconds(60))
                .method(
                        method,
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(body));
        if (body != null) {
            request.header("Content-Type", "application/json");
        }
        if (key != null) {
            request.header("Authorization", "Bearer " + key);
        }
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        try {
            HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            OpenApi.check(method, path, response);
            return new Answer(response.statusCode(), response);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Every item of a list, fetched in small pages. */
    public List<JsonNode> all(String path, int limit) {
        List<JsonNode> items = new ArrayList<>();
        String page = path + (path.contains("?") ? "&" : "?") + "limit=" + limit;
        JsonNode answer = get(page);
        answer.get("items").forEach(items::add);
        while (answer.has("more")
                ? answer.get("more").asBoolean()
                : !answer.get("nextCursor").isNull()) {
            answer = get(page + "&cursor=" + answer.get("nextCursor").asText());
            answer.get("items").forEach(items::add);
        }
        return items;
    }

    /** Sends a request again for as long as the database is away, as a client should. */
    public Answer patiently(String method, String path, String body) {
        return Await.eventually(() -> Optional.of(send(method, path, body)).filter(answer -> answer.status() != 503));
    }

    /** Starts a run, and waits for its end. */
    public JsonNode run(String body) {
        return finished(post("/v1/billing-runs", body));
    }

    public JsonNode finished(Answer started) {
        started.is(202);
        JsonNode run = Await.eventually(() -> Optional.of(
                        patiently("GET", started.header("Location"), null).is(200))
                .filter(now -> !now.get("status").asText().equals("running")));
        assertThat(run.get("status").asText()).as("%s", run).isEqualTo("finished");
        return run;
    }
}
