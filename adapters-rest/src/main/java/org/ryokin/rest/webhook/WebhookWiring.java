package org.ryokin.rest.webhook;

import io.micronaut.context.annotation.Bean;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Value;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.ryokin.application.Platform;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.webhook.AddressRule;
import org.ryokin.application.webhook.Deliveries;
import org.ryokin.application.webhook.WebhookSender;
import org.ryokin.application.webhook.WebhookStore;
import org.ryokin.application.webhook.Webhooks;
import org.ryokin.domain.common.Internal;

/** Joins webhooks to their store and to an HTTP client. Only a server has them. */
@Internal
@Factory
public final class WebhookWiring {
    private static final String ALLOWED = "ryokin.webhooks.allowed";
    private static final Duration TIMEOUT = Duration.ofSeconds(15);

    /** Micronaut's settings that allow some addresses or ranges which are not public. Refuses one that is neither. */
    public static Map<String, Object> allowing(List<String> ranges) {
        var unused = new AddressRule(ranges);
        return Map.of(ALLOWED, String.join(",", ranges));
    }

    @Singleton
    @Bean(preDestroy = "close")
    HttpSender sender(@Value("${" + ALLOWED + ":}") String allowed) {
        return new HttpSender(
                new AddressRule(allowed.isEmpty() ? List.of() : List.of(allowed.split(",", -1))), TIMEOUT);
    }

    @Singleton
    Webhooks webhooks(WebhookStore store, WebhookSender sender, Transactions transactions, Platform platform) {
        return new Webhooks(store, sender, transactions, platform.audit());
    }

    @Singleton
    Deliveries deliveries(WebhookStore store, WebhookSender sender, Transactions transactions, Platform platform) {
        return new Deliveries(store, sender, transactions, platform.audit(), platform.json());
    }
}
