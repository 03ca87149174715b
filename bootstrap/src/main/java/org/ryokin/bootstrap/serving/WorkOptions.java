package org.ryokin.bootstrap.serving;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.billing.ChunkStore;
import org.ryokin.application.billing.RunWork;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.persistence.billing.ChunkScheduler;
import org.ryokin.rest.http.Faults;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of a process that works on shared billing runs, and that work. */
final class WorkOptions {
    private static final Logger LOG = LoggerFactory.getLogger(WorkOptions.class);
    private static final int MOST_SECONDS = 600;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    private Duration heartbeat = Duration.ofSeconds(5);

    @Option(
            names = "--heartbeat",
            paramLabel = "SECONDS",
            description =
                    "How often to show signs of life. After six misses, others take over this process's chunks. Give every process the same. Default: 5.")
    void heartbeat(int seconds) {
        if (seconds < 1 || seconds > MOST_SECONDS) {
            throw new ParameterException(
                    requireNonNull(command).commandLine(), "--heartbeat is from 1 to " + MOST_SECONDS + " seconds.");
        }
        heartbeat = Duration.ofSeconds(seconds);
    }

    /** Takes chunks until the session closes. */
    void start(Session session, RunWork.Listener listener) {
        RunWork work = session.platform().runs().work();
        session.beforeClosing(session.context()
                .getBean(ChunkScheduler.class)
                .start(chunk -> perform(work, chunk, listener), RunWork.threads(), heartbeat));
    }

    private static void perform(RunWork work, ChunkStore.Chunk chunk, RunWork.Listener listener) {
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
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (failure instanceof Refusal refusal && refusal.code() == ErrorCode.DATABASE_UNAVAILABLE) {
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
