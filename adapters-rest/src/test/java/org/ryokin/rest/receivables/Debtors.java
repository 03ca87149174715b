package org.ryokin.rest.receivables;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ryokin.testing.Api;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestServer;

/**
 * Contracts with a January bill due on 10 February 2025 and a February bill due on 12 March, seen on 1 April. Each test
 * takes contracts of its own.
 */
final class Debtors implements AutoCloseable {
    final TestServer server = new TestServer();
    final Api api = server.api;
    final long january;
    final long february;
    private final long levy;

    /** @param accounts for each contract from C-1 on, its account; empty for one that is its own */
    Debtors(Consumer<Debtors> beforeFebruary, String... accounts) {
        at("2025-01-11");
        Stream.of(accounts)
                .filter(id -> !id.isEmpty())
                .distinct()
                .forEach(id ->
                        post("/v1/accounts", "{'id': '%s', 'name': '見本商店'}", id).is(201));
        for (int number = 1; number <= accounts.length; number++) {
            String account = accounts[number - 1].isEmpty() ? "" : "\"accountId\": \"" + accounts[number - 1] + "\", ";
            api.post(
                            "/v1/contracts",
                            "{" + account
                                    + Samples.contract(number, "2024-12-10").substring(1))
                    .is(201);
            server.process.deliver(number, "2024-12-10", "2025-01-10", 200);
        }
        server.publish("2025-01", "-7");
        server.publish("2025-02", "-6");
        server.process.bill("2025-01");
        at("2025-02-11");
        beforeFebruary.accept(this);
        for (int number = 1; number <= accounts.length; number++) {
            server.process.deliver(number, "2025-01-10", "2025-02-10", 200);
        }
        server.process.bill("2025-02");
        january = server.live(1, "2025-01").get("total").asLong();
        levy = server.live(1, "2025-01").get("levy").asLong();
        february = server.live(1, "2025-02").get("total").asLong();
        at("2025-04-01");
    }

    /** The interest on the whole of January's bill. */
    long interest(int days) {
        return (january - levy - (january / 11 - levy / 11)) * days / 3650;
    }

    /** The body is written with apostrophes for quotes. */
    Api.Answer post(String path, String body, Object... values) {
        return api.post(path, String.format(Locale.ROOT, body.replace('\'', '"'), values));
    }

    Api.Answer pay(int contract, String day, long yen) {
        return post("/v1/payments", "{'contractId': 'C-%s', 'paidOn': '%s', 'amount': %s}", contract, day, yen);
    }

    Api.Answer adjust(int contract, String kind, String day, long yen, String more) {
        return post(
                "/v1/adjustments",
                "{'contractId': 'C-%s', 'kind': '%s', 'on': '%s', 'amount': %s, 'reason': 'agreed'" + more + "}",
                contract,
                kind,
                day,
                yen);
    }

    Api.Answer reverse(JsonNode entry) {
        return post("/v1/ledger-entries/" + entry.get("id") + "/reversal", "{'reason': 'in error'}");
    }

    JsonNode ledger(int contract) {
        return api.get("/v1/contracts/C-" + contract + "/ledger");
    }

    long balance(int contract) {
        return ledger(contract).get("balance").asLong();
    }

    /** Some fields of each item, with spaces between them. */
    static List<String> fields(Iterable<JsonNode> items, String... pointers) {
        List<String> lines = new ArrayList<>();
        items.forEach(item -> lines.add(Stream.of(pointers)
                .map(pointer -> item.at("/" + pointer).asText())
                .collect(Collectors.joining(" "))
                .strip()));
        return lines;
    }

    List<String> faults() {
        return server.platform.proofs().verify(null, null).faults().stream()
                .map(fault -> fault.message().en())
                .toList();
    }

    private void at(String day) {
        server.clock.set(Instant.parse(day + "T03:00:00Z"));
    }

    @Override
    public void close() {
        try (server) {
            assertThat(faults()).isEmpty();
        }
    }
}
