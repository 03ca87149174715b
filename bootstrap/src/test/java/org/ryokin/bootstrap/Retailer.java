package org.ryokin.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.persistence.storage.DatabaseAddress;

/** A retailer under test: a fresh database, {@code serve} on it, and the command line beside that. */
final class Retailer implements AutoCloseable {
    static final String GAS =
            "{\"lighting-use\": true, \"gas-contract\": true, \"gas-same-premises\": true, \"gas-same-name\": true, \"gas-same-payment\": true}";

    final DatabaseAddress database = TestDatabases.fresh();
    final Api api;

    private final Thread server;

    Retailer(String... serveOptions) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String[] args = Stream.concat(Stream.of("serve", "--port", "0"), Arrays.stream(serveOptions))
                .toArray(String[]::new);
        String key = key("admin");
        server = new Thread(() -> Main.run(new Terminal(InputStream.nullInputStream(), out, out, environment()), args));
        server.start();
        api = new Api(
                Api.eventually(() -> {
                    assertThat(server.isAlive()).as(out.toString(UTF_8)).isTrue();
                    return address(out.toString(UTF_8));
                }),
                key);
    }

    static Optional<String> address(String output) {
        return Pattern.compile("https?://[\\d.]+:\\d+(?=\\D)")
                .matcher(output)
                .results()
                .map(MatchResult::group)
                .findFirst();
    }

    Cli cli(Object... args) {
        return Cli.run(
                environment(), "", Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    }

    String key(String role) {
        return cli("key", "create", "--role", role).out().strip();
    }

    DSLContext sql() {
        return TestDatabases.sql(database);
    }

    static String point(int number) {
        return String.format(Locale.ROOT, "02%020d", number);
    }

    /** A 40 A tiered contract with the id {@code C-number}, read on the 10th. */
    static String contract(int number, String start) {
        return """
                {"id": "C-%s", "customerName": "見本 髙子", "supplyPoint": "%s", "start": "%s", "readingDay": 10,
                 "terms": [{"plan": "echiten-home", "capacity": "40A", "facts": %s}]}
                """.formatted(number, point(number), start, GAS);
    }

    /** The same kWh in every half hour, as the API's list of days. */
    static String days(String from, String to, String kwh) {
        return LocalDate.parse(from)
                .datesUntil(LocalDate.parse(to))
                .map(day -> "{\"date\": \"" + day + "\", \"kwh\": [" + String.join(",", Collections.nCopies(48, kwh))
                        + "]}")
                .collect(joining(",", "[", "]"));
    }

    void sign(int number, String start) {
        api.post("/v1/contracts", contract(number, start)).is(201);
    }

    JsonNode deliver(int number, String from, String to, String kwh) {
        return api.post(
                        "/v1/readings",
                        "{\"supplyPoint\": \"" + point(number) + "\", \"readings\": " + days(from, to, kwh) + "}")
                .is(200);
    }

    /** Publishes made-up unit prices, without which months on estimated trade prices cannot be billed. */
    void publish(String month, String fuel) {
        String price = "{\"series\": \"unit-price:%s\", \"billMonth\": \"" + month
                + "\", \"value\": \"%s\", \"status\": \"published\", \"source\": \"test\"}";
        api.post(
                        "/v1/prices",
                        "{\"prices\": [" + price.formatted("tohoku", fuel) + "," + price.formatted("island", "0")
                                + "]}")
                .is(200);
    }

    Api.Answer change(int number, String fields) {
        String path = "/v1/contracts/C-" + number;
        return api.post(
                path + "/changes",
                "{\"reason\": \"test\", " + fields + "}",
                "If-Match",
                api.send("GET", path, null).header("ETag"));
    }

    /** Bills a month, and gives the counts that are not zero, such as {@code issued=2 held=1}. */
    String bill(String month) {
        return counts(api.run("{\"month\": \"" + month + "\"}"));
    }

    static String counts(JsonNode run) {
        return run.get("counts")
                .propertyStream()
                .filter(count -> count.getValue().asLong() > 0)
                .map(count -> count.getKey() + "=" + count.getValue())
                .collect(joining(" "));
    }

    JsonNode live(int number, String month) {
        JsonNode found =
                api.get("/v1/bills?month=" + month + "&contractId=C-" + number).get("items");
        assertThat(found).hasSize(1);
        return api.get("/v1/bills/" + found.get(0).get("number"));
    }

    List<String> pending() {
        return api.all("/v1/pending-bills", 1).stream()
                .map(one -> one.get("contractId").asText() + " "
                        + one.get("billMonth").asText() + " " + one.get("code").asText())
                .toList();
    }

    @Override
    public void close() {
        server.interrupt();
        Api.eventually(() -> Optional.of(server).filter(thread -> !thread.isAlive()));
    }

    private Map<String, String> environment() {
        return Map.of(
                "LANG",
                "C",
                "RYOKIN_TLS_PASSWORD",
                TlsTest.PASSWORD,
                "RYOKIN_JDBC_URL",
                database.url(),
                "RYOKIN_DB_USER",
                database.user(),
                "RYOKIN_DB_PASSWORD",
                database.password());
    }
}
