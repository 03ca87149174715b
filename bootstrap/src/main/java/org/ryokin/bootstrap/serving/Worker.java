package org.ryokin.bootstrap.serving;

import java.time.Duration;
import org.ryokin.application.billing.ChunkStore;
import org.ryokin.application.billing.RunWork;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.persistence.billing.ChunkScheduler;
import org.ryokin.rest.http.Faults;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Bills chunks of shared runs in this process, whichever process started the run. */
final class Worker {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

    /** About five minutes of retries. The count is stored in the database, so it does not rise during an outage. */
    private static final int MAX_RETRIES = 150;

    private Worker() {}

    /** Takes chunks until the session closes. */
    static void start(Session session, Duration heartbeat, RunWork.Listener listener) {
        RunWork work = session.platform().runs().work();
        session.beforeClosing(session.context()
                .getBean(ChunkScheduler.class)
                .start(
                        (chunk, failures) -> perform(work, chunk, failures, listener),
                        RunWork.threads(),
                        heartbeat,
                        session.platform().audit().clock()::machineTime));
    }

    private static void perform(RunWork work, ChunkStore.Chunk chunk, int failures, RunWork.Listener listener) {
        try {
            work.perform(chunk).ifPresent(step -> {
                listener.progressed(step.run(), step.items());
                LOG.atInfo()
                        .addKeyValue("run", chunk.run())
                        .addKeyValue("chunk", chunk.number())
                        .addKeyValue("done", step.run().done())
                        .addKeyValue("contracts", step.run().contracts())
                        .addKeyValue("status", step.run().status().code())
                        .log("A chunk is done");
            });
        } catch (RuntimeException | Error failure) {
            if (failure instanceof Refusal refusal
                    && refusal.code() == ErrorCode.DATABASE_UNAVAILABLE
                    && failures < MAX_RETRIES) {
                LOG.atWarn()
                        .addKeyValue("run", chunk.run())
                        .addKeyValue("chunk", chunk.number())
                        .log("A chunk will be tried again: {}", refusal.getMessage());
                throw refusal;
            }
            Faults.log(LOG, "Billing run " + chunk.run() + " failed", failure);
            work.fail(chunk.run(), failure);
        }
    }
}
