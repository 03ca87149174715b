package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.Api;
import org.ryokin.testing.Receiver;

@Tag("faults")
class WebhooksIT {
    private static final int CONTRACTS = 30;

    @TempDir
    Path folder;

    @Test
    void aServerKilledInTheMiddleOfADeliveryLosesNoEventAndARestoredCopySendsNone() throws Exception {
        try (Site site = new Site(folder);
                Receiver receiver = new Receiver()) {
            Site.Server first = site.serve("--webhook-allow", "127.0.0.1");
            first.api()
                    .post("/v1/webhooks", "{\"url\": \"" + receiver.url() + "\", \"types\": [\"*\"]}")
                    .is(201);
            receiver.answer = message -> {
                if (receiver.messages.size() == CONTRACTS / 2) {
                    first.program().kill();
                }
                return 200;
            };
            site.load(CONTRACTS);
            site.run("bill", "--month", "2024-12");
            long cutOff = receiver.await(CONTRACTS / 2).sequence();

            Api second = site.serve("--webhook-allow", "127.0.0.1").api();
            List<Long> events = second.all("/v1/events?type=*", 100).stream()
                    .map(event -> event.get("sequence").asLong())
                    .toList();
            receiver.await(events.size() + 1);

            assertThat(events).hasSize(2 * CONTRACTS + 2);
            assertThat(receiver.messages.stream().map(Receiver.Message::sequence))
                    .containsExactlyElementsOf(Stream.concat(events.stream(), Stream.of(cutOff))
                            .sorted()
                            .toList());

            site.run("backup", folder.resolve("backup.zip"));
            try (Retailer copy = Retailer.restored(folder.resolve("backup.zip"))) {
                assertThat(copy.api.get("/v1/webhooks/1").get("pausedBecause").asText())
                        .isEqualTo("restored");
            }
        }
    }
}
