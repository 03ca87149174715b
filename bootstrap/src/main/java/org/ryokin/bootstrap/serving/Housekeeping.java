package org.ryokin.bootstrap.serving;

import java.util.concurrent.TimeUnit;
import org.ryokin.application.Platform;
import org.ryokin.application.webhook.Webhooks;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.domain.common.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The main thread's work in {@code serve}, {@code worker} and {@code demo}. */
final class Housekeeping {
    private static final Logger LOG = LoggerFactory.getLogger(Housekeeping.class);
    private static final int CHECKS_PER_CLEAN_UP = 1800;

    private Housekeeping() {}

    /** Restarts a dead embedded server within two seconds, and deletes expired idempotency keys, uploads and webhooks' old attempts every hour. */
    static void runUntilStopped(Session session) {
        try {
            for (long check = 0; session.context().isRunning(); check++) {
                try {
                    session.revive();
                    if (check % CHECKS_PER_CLEAN_UP == 0) {
                        session.platform().idempotency().forgetOld();
                        session.platform().jobs().queue().uploads().forgetOld();
                        if (session.context().containsBean(Platform.class)) {
                            session.context().getBean(Webhooks.class).forgetOldAttempts();
                        }
                    }
                } catch (Refusal unavailable) {
                    LOG.warn("{}", unavailable.getMessage());
                }
                TimeUnit.SECONDS.sleep(2);
            }
        } catch (InterruptedException stop) {
            // The interrupt flag stays clear, because the shutdown that follows has to wait for other threads.
            LOG.debug("Asked to stop");
        }
    }
}
