package org.ryokin.rest.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ryokin.application.webhook.Deliveries;
import org.ryokin.persistence.webhook.WebhookScheduler;
import org.ryokin.testing.Await;
import org.ryokin.testing.Receiver;
import org.ryokin.testing.TestServer;

class WebhookTest {
    private static TestServer server;
    private static Runnable stopDelivering;
    private static int lastContract;

    private Receiver receiver;
    private String path;
    private String secret;

    @BeforeAll
    static void serve() {
        server = new TestServer(WebhookWiring.allowing(List.of("127.0.0.1")), null);
        // The library holds a message's timestamp against the system's clock. Nothing here depends on which day that
        // is.
        server.clock.advance(server.clock.offset().negated());
        stopDelivering = server.process
                .context
                .getBean(WebhookScheduler.class)
                .start(server.process.context.getBean(Deliveries.class), Duration.ofMinutes(10), server.clock);
    }

    @AfterAll
    static void stop() {
        stopDelivering.run();
        server.close();
    }

    @BeforeEach
    void subscribe() throws IOException {
        receiver = new Receiver();
        JsonNode made = subscribe(receiver, "contract.*");
        path = "/v1/webhooks/" + made.get("id");
        secret = made.get("secret").asText();
    }

    @AfterEach
    void unsubscribe() {
        server.api
                .all("/v1/webhooks", 10)
                .forEach(one -> server.api
                        .send("DELETE", "/v1/webhooks/" + one.get("id"), null)
                        .is(200));
        receiver.close();
    }

    @Test
    void theSpecificationsOwnLibraryAcceptsEachSecretForAsLongAsItSigns() throws Exception {
        Receiver.Message first = sign(1);
        assertThat(first.json()).isEqualTo(last(server.api.all("/v1/events?type=contract.created", 100)));
        assertThat(first.headers().get("webhook-id"))
                .containsExactly(first.json().get("id").asText());
        assertThat(signs(secret, first)).isTrue();

        String lost = rotate("{}");
        String next = rotate("{}");
        Receiver.Message second = sign(2);
        assertThat(Stream.of(secret, lost, next)).allMatch(one -> signs(one, second));

        String last = rotate("{\"overlapHours\": 0}");
        Receiver.Message third = sign(3);
        assertThat(Stream.of(secret, lost, next, last).map(one -> signs(one, third)))
                .containsExactly(false, false, false, true);
        assertThat(server.api.get("/v1/webhooks").toString()
                        + server.api.all("/v1/audit", 1000)
                        + server.sql().fetch("table remembered_reply").formatCSV())
                .doesNotContain("whsec_");
    }

    @Test
    void aFailedEventIsTriedAgainLaterAndNothingOvertakesIt() {
        receiver.answer = message -> 307;
        long stuck = sign(1).sequence();
        server.sign(++lastContract, "2024-11-10");
        JsonNode waiting = await("failures", "1");
        assertThat(Instant.parse(waiting.get("nextAttemptAt").asText()))
                .isAfter(Instant.parse(last(attempts()).get("at").asText()).plusSeconds(1));
        receiver.answer = message -> 200;

        Receiver.Message next = Await.eventually(() ->
                receiver.messages.stream().filter(one -> one.sequence() > stuck).findFirst());
        await("deliveredThrough", String.valueOf(next.sequence()));
        assertThat(receiver.messages).extracting(Receiver.Message::path).containsOnly("/hook");
        assertThat(attempts().stream()
                        .map(one ->
                                one.get("sequence") + " " + one.get("outcome").asText() + " " + one.get("status"))
                        .distinct())
                .containsExactly(
                        next.sequence() + " delivered 200", stuck + " delivered 200", stuck + " redirected 307");
    }

    @Test
    void aReceiverThatIsGoneIsPausedAndLosesOnlyWhatAnAdminSkips() {
        receiver.answer = message -> 410;
        long refused = sign(1).sequence();
        await("pausedBecause", "gone");
        server.sign(++lastContract, "2024-11-10");
        receiver.answer = message -> 200;

        String skip = "{\"sequence\": " + refused + ", \"reason\": \"Entered by hand\"}";
        server.api.post(path + "/skips", skip).is(200);
        server.api.post(path + "/skips", skip).isRefused(400, "invalid-value");
        server.api.send("PATCH", path, "{\"paused\": false}").is(200);

        assertThat(receiver.await(2).json().at("/data/contractId").asText()).isEqualTo("C-" + lastContract);
    }

    @Test
    void aReplaySendsTheSameEventsAndThenTheNewOnesFollow() {
        Receiver.Message first = sign(1);
        long second = sign(2).sequence();
        await("deliveredThrough", String.valueOf(second));

        server.api.post(path + "/replays", "{\"from\": " + (second + 1) + "}").isRefused(400, "invalid-value");
        server.api
                .post(path + "/replays", "{\"from\": %d, \"through\": %<d}".formatted(first.sequence()))
                .is(200);

        assertThat(sign(4).sequence()).isGreaterThan(second);
        assertThat(receiver.messages.get(2).body()).isEqualTo(first.body());
    }

    @Test
    void aReceiverThatHangsDelaysNeitherBillingNorAnother() throws IOException {
        CountDownLatch never = new CountDownLatch(1);
        receiver.answer = message -> {
            try {
                never.await();
            } catch (InterruptedException closing) {
                Thread.currentThread().interrupt();
            }
            return 200;
        };
        try (Receiver other = new Receiver()) {
            subscribe(other, "run.ended");
            sign(1);
            server.bill("2024-10");

            assertThat(other.await(1).json().at("/data/status").asText()).isEqualTo("finished");
            assertThat(attempts())
                    .noneMatch(attempt -> attempt.get("outcome").asText().equals("delivered"));
        }
    }

    @Test
    void aFaultySubscriptionIsRefusedWithEachFault() {
        assertThat(server.api
                        .post("/v1/webhooks", "{\"url\": \"file:///hook\", \"types\": [\"bill.isued\"]}")
                        .is(400)
                        .get("problems")
                        .findValuesAsText("field"))
                .containsExactly("url", "types[0]");
        server.api
                .post(
                        "/v1/webhooks",
                        "{\"url\": \"" + receiver.url().replace("127.0.0.1", "127.0.0.2") + "\", \"types\": [\"*\"]}")
                .isRefused(422, "address-refused");
    }

    private static JsonNode subscribe(Receiver to, String type) {
        return server.api
                .post(
                        "/v1/webhooks",
                        "{\"url\": \"" + to.url() + "\", \"types\": [\"" + type + "\"]}",
                        "Idempotency-Key",
                        to.url())
                .is(201);
    }

    /** Signs a customer, and waits for the receiver's nth message. */
    private Receiver.Message sign(int nth) {
        server.sign(++lastContract, "2024-11-10");
        return receiver.await(nth);
    }

    private String rotate(String body) {
        return server.api
                .post(path + "/secret-rotations", body)
                .is(200)
                .get("secret")
                .asText();
    }

    private JsonNode await(String field, String value) {
        return Await.eventually(() -> Optional.of(server.api.get(path))
                .filter(webhook -> webhook.path(field).asText().equals(value)));
    }

    private List<JsonNode> attempts() {
        return server.api.all(path + "/attempts", 2);
    }

    private static JsonNode last(List<JsonNode> items) {
        return items.get(items.size() - 1);
    }

    private static boolean signs(String secret, Receiver.Message message) {
        try {
            new Webhook(secret).verify(message.body(), message.headers());
            return true;
        } catch (WebhookVerificationException refused) {
            return false;
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }
}
