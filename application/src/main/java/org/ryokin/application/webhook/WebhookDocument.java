package org.ryokin.application.webhook;

import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Internal;

/** Webhooks as JSON. */
@Internal
public final class WebhookDocument {
    private WebhookDocument() {}

    /** Without its secret. */
    public static Tree of(Webhook webhook) {
        DeliveryState state = webhook.state();
        DeliveryState.Replay replay = state.replay();
        return Tree.of("id", webhook.id())
                .and("url", webhook.url().toString())
                .and("types", webhook.filter().patterns())
                .and("paused", state.paused() != null)
                .and("pausedBecause", state.paused())
                .and("deliveredThrough", state.deliveredThrough())
                .and("replayingThrough", replay == null ? null : replay.through())
                .and("failures", state.failures())
                .and("nextAttemptAt", state.paused() == null ? state.nextAttemptAt() : null)
                .and("createdAt", webhook.createdAt());
    }

    public static Tree of(Attempt attempt) {
        return Tree.of("id", attempt.id())
                .and("sequence", attempt.sequence())
                .and("type", attempt.type())
                .and("at", attempt.at())
                .and("outcome", attempt.result().outcome())
                .and("status", attempt.result().status())
                .and("millis", attempt.millis());
    }
}
