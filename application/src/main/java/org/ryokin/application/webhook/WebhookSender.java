package org.ryokin.application.webhook;

import java.net.URI;
import java.util.Map;
import org.ryokin.domain.common.Internal;

/** The port to receivers. */
@Internal
public interface WebhookSender {
    /** Whether a URL's host now resolves to an address that {@link AddressRule} refuses. Nothing is connected to. */
    boolean refuses(URI url);

    /** Posts a JSON body, and gives up after a short time. */
    Attempt.Result send(URI url, Map<String, String> headers, String body);
}
