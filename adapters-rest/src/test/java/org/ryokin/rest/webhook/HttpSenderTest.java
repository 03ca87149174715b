package org.ryokin.rest.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.ryokin.application.webhook.AddressRule;
import org.ryokin.application.webhook.Attempt;
import org.ryokin.testing.Receiver;

class HttpSenderTest {
    private static final AddressRule LOOPBACK = new AddressRule(List.of("127.0.0.1"));

    @Test
    void aNameThatResolvesToAnAddressThatIsNotAllowedIsNeverConnectedTo() throws IOException {
        try (Receiver receiver = new Receiver();
                HttpSender strict = new HttpSender(new AddressRule(List.of()), Duration.ofSeconds(15));
                HttpSender allowing = new HttpSender(LOOPBACK, Duration.ofSeconds(15))) {
            for (String host : List.of("127.0.0.1", "localhost", "2130706433", "[::ffff:127.0.0.1]")) {
                URI url = URI.create(receiver.url().replace("127.0.0.1", host));
                assertThat(strict.refuses(url)).as(host).isTrue();
                assertThat(strict.send(url, Map.of(), "{}").outcome())
                        .as(host)
                        .isEqualTo(Attempt.Outcome.ADDRESS_REFUSED);
            }
            assertThat(receiver.messages).isEmpty();
            assertThat(allowing.send(URI.create(receiver.url()), Map.of(), "{}"))
                    .isEqualTo(Attempt.Result.of(204));
        }
    }

    @Test
    void aReceiverThatNeverAnswersIsGivenUpOn() throws IOException {
        try (Receiver receiver = new Receiver();
                HttpSender sender = new HttpSender(LOOPBACK, Duration.ofMillis(300))) {
            receiver.answer = message -> {
                while (!Thread.currentThread().isInterrupted()) {
                    LockSupport.park();
                }
                return 200;
            };

            assertThat(sender.send(URI.create(receiver.url()), Map.of(), "{}").outcome())
                    .isEqualTo(Attempt.Outcome.TIMED_OUT);
        }
    }
}
