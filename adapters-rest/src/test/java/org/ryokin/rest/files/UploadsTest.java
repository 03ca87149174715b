package org.ryokin.rest.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.ryokin.testing.Api;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestServer;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class UploadsTest {
    private static final int LARGEST_FILE = 1 << 20;
    private static final String FILE = "application/octet-stream";

    private TestServer server;
    private Api api;

    @BeforeAll
    void serve() {
        server = new TestServer(Map.of("micronaut.server.max-request-size", LARGEST_FILE), null);
        api = server.api;
    }

    @AfterAll
    void stop() {
        server.close();
    }

    @Test
    void aCompressedBodyIsTakenOnlyWhole() throws IOException {
        String readings = "supply_point,start,kwh\n" + Samples.point(8) + ",2024-11-10 00:00,0.25\n";
        for (String encoding : List.of("gzip", "deflate")) {
            wholeOnly("POST", "/v1/jobs?kind=readings", FILE, encoding, readings, 202);
            wholeOnly("PUT", "/v1/mappings/old", "text/plain", encoding, "dates: day-first\n", 200);
            wholeOnly(
                    "POST",
                    "/v1/keys",
                    "application/json",
                    encoding,
                    "{\"name\": \"" + encoding + "\", \"role\": \"auditor\"}",
                    201);
        }
        assertThat(api.get("/v1/mappings/old").get("text").asText()).isEqualTo("dates: day-first\n");
    }

    @Test
    void everyMemberOfAGzipBodyCounts() throws IOException {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        both.write(packed("gzip", "dates: day-first\n"));
        int first = both.size();
        both.write(packed("gzip", "times: end\n"));
        send("PUT", "/v1/mappings/two", "text/plain", "gzip", Arrays.copyOf(both.toByteArray(), first + 5))
                .isRefused(400, "invalid-request");
        assertThat(send("PUT", "/v1/mappings/two", "text/plain", "gzip", both.toByteArray())
                        .is(200)
                        .get("text")
                        .asText())
                .isEqualTo("dates: day-first\ntimes: end\n");
    }

    @Test
    void aBodyPastItsLimitIsRefused() throws IOException {
        assertThat(upload("Content-Length: " + ((2L << 30) + 1) + "\r\n\r\nx")).startsWith("HTTP/1.1 413");
        String chunk = Integer.toHexString(LARGEST_FILE + 1) + "\r\n" + "x".repeat(LARGEST_FILE + 1);
        assertThat(upload("Transfer-Encoding: chunked\r\n\r\n" + chunk))
                .startsWith("HTTP/1.1 413")
                .contains("limit-exceeded");
        send("POST", "/v1/quotes", "application/json", "gzip", packed("gzip", " ".repeat(5 << 20)))
                .isRefused(413, "limit-exceeded");
    }

    @Test
    void twoMetersAreAddedUpHoweverFarApartTheirRowsAre() {
        String row = "%s,%s,2024-11-10 10:00,0.1\n";
        String others = IntStream.range(100, 10_200)
                .mapToObj(number -> row.formatted(Samples.point(number), "C"))
                .collect(joining());
        String old = row.formatted(Samples.point(1), "A");
        String text = "supply_point,計器番号,start,kwh\n" + old + others + row.formatted(Samples.point(1), "B") + old;
        JsonNode counts =
                api.job("kind=readings&dryRun=true", text.getBytes(UTF_8)).at("/report/counts");
        assertThat(counts.get("valuesRead").asInt()).isEqualTo(10_101);
        assertThat(counts.get("whRead").asInt()).isEqualTo(10_102 * 100);
    }

    @Test
    void aMigrationKeyCannotReadJobsOfMoney() {
        Api migration = api.as(server.key("migration"));
        byte[] file = "contract_id,bill_month,paid_on,amount\nC-1,2025-01,2025-01-15,1\n".getBytes(UTF_8);
        JsonNode other = api.job("kind=prices", file).get("id");
        for (String kind : List.of("payments", "debit-results")) {
            String job = "/v1/jobs/" + api.job("kind=" + kind, file).get("id").asText();
            migration.send("GET", job, null).isRefused(403, "forbidden");
            migration.send("GET", job + "/files/report.csv", null).isRefused(403, "forbidden");
            api.as(server.key("auditor")).get(job);
        }
        assertThat(migration.get("/v1/jobs?limit=1").at("/items/0/id")).isEqualTo(other);
        assertThat(migration.all("/v1/jobs", 1))
                .extracting(job -> job.get("kind").asText())
                .doesNotContain("payments", "debit-results");
    }

    /** Sends the start of an upload, and gives all that comes before the server hangs up. */
    private String upload(String rest) throws IOException {
        URI address = URI.create(api.address());
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.setSoTimeout(30_000);
            String head = "POST /v1/jobs?kind=readings HTTP/1.1\r\nHost: test\r\nAuthorization: Bearer " + api.key()
                    + "\r\nContent-Type: " + FILE + "\r\n";
            socket.getOutputStream().write((head + rest).getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private void wholeOnly(String method, String path, String type, String encoding, String text, int status)
            throws IOException {
        byte[] whole = packed(encoding, text);
        for (int length : new int[] {1, whole.length / 2, whole.length - 1}) {
            assertThat(send(method, path, type, encoding, Arrays.copyOf(whole, length))
                            .isRefused(400, "invalid-request")
                            .get("detail")
                            .asText())
                    .contains("cut short");
        }
        send(method, path, type, encoding, whole).is(status);
    }

    private Api.Answer send(String method, String path, String type, String encoding, byte[] body) {
        return api.sendBytes(method, path, body, "Content-Type", type, "Content-Encoding", encoding);
    }

    private static byte[] packed(String encoding, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out =
                encoding.equals("gzip") ? new GZIPOutputStream(bytes) : new DeflaterOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
