package org.ryokin.application.webhook;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Instant;
import org.ryokin.application.document.Node;
import org.ryokin.application.event.EventFilter;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/** A receiver's subscription to some types of event. */
@Internal
public record Webhook(
        long id, URI url, EventFilter filter, SigningSecrets secrets, DeliveryState state, Instant createdAt) {
    private static final int LONGEST_URL = 2000;

    /** Reads a receiver's address. */
    public static URI url(String text) {
        try {
            URI url = new URI(new URI(Labels.checked(text, LONGEST_URL).strip()).toASCIIString());
            if (String.valueOf(url.getScheme()).matches("(?i)https?")
                    && url.getHost() != null
                    && url.getPort() != 0
                    && url.getPort() <= 65_535
                    && url.getRawUserInfo() == null
                    && url.getRawFragment() == null) {
                return url;
            }
        } catch (URISyntaxException e) {
            throw notAUrl();
        }
        throw notAUrl();
    }

    Webhook with(DeliveryState other) {
        return new Webhook(id, url, filter, secrets, other, createdAt);
    }

    private static Refusal notAUrl() {
        return Node.fault(
                        "https://example.com/hook のような URL にしてください。ユーザー名・パスワードや # は付けられません。",
                        "Give a URL such as https://example.com/hook, with no user, password or #.")
                .refusal();
    }
}
