package org.ryokin.bootstrap.serving;

import java.util.concurrent.TimeUnit;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.domain.common.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a long-running process does while it waits. */
final class Upkeep {
    private static final Logger LOG = LoggerFactory.getLogger(Upkeep.class);
    private static final int TICKS_BETWEEN_CHORES = 1800;

    private Upkeep() {}

    /** Keeps the database up and tidy until the process is stopped, or the thread interrupted. */
    static void keep(Session session) {
        try {
            for (long tick = 0; session.context().isRunning(); tick++) {
                try {
                    session.revive();
                    if (tick % TICKS_BETWEEN_CHORES == 0) {
                        session.platform().idempotency().forgetOld();
                    }
                } catch (Refusal unavailable) {
                    LOG.warn("{}", unavailable.getMessage());
                }
                TimeUnit.SECONDS.sleep(2);
            }
        } catch (InterruptedException stop) {
            // Not passed on: the caller's next step is to shut down, which must be able to wait.
            LOG.debug("Asked to stop");
        }
    }
}
