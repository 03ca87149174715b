package org.ryokin.rest.files;

import io.micronaut.context.event.ApplicationEventListener;
import io.micronaut.context.event.ShutdownEvent;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.files.FileTasks;
import org.ryokin.application.files.JobState;
import org.ryokin.application.jobs.JobWorker;
import org.ryokin.application.storage.Heap;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.rest.http.Faults;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** This process's {@link JobWorker} and its log. The worker stops before the context closes the database. */
@Internal
@Singleton
public final class BackgroundJobs implements ApplicationEventListener<ShutdownEvent> {
    private static final Logger LOG = LoggerFactory.getLogger(BackgroundJobs.class);

    private @Nullable JobWorker worker;

    BackgroundJobs() {}

    public synchronized void start(Platform platform, FileTasks tasks) {
        stop();
        worker = JobWorker.start(platform, tasks, new Log());
    }

    public synchronized void stop() {
        if (worker != null) {
            worker.close();
            worker = null;
        }
    }

    @Override
    public void onApplicationEvent(ShutdownEvent event) {
        stop();
    }

    private static final class Log implements JobWorker.Listener {
        @Override
        public void began(long job, int failures) {
            LOG.atInfo()
                    .addKeyValue("job", job)
                    .addKeyValue("timesCutOff", failures)
                    .log("A job is taken up");
        }

        @Override
        public void ended(JobState job) {
            LOG.atInfo()
                    .addKeyValue("job", job.id())
                    .addKeyValue("kind", job.kind())
                    .addKeyValue("status", job.status())
                    .log("A job has ended");
        }

        @Override
        public void refused(long job, Refusal refusal) {
            LOG.atWarn()
                    .addKeyValue("job", job)
                    .addKeyValue("code", refusal.code())
                    .log("A job is refused");
        }

        @Override
        public Refusal failed(long job, Throwable fault) {
            Faults.log(LOG, "Job " + job + " failed", fault);
            return Heap.outgrownBy(fault).orElseGet(Faults::internal);
        }

        @Override
        public void cutOff(long job, Throwable cause) {
            warn("Job " + job + " was cut off, and will be tried again", cause);
        }

        @Override
        public void stalled(Throwable cause) {
            warn("Jobs cannot be taken up for now", cause);
        }

        private static void warn(String what, Throwable cause) {
            if (cause instanceof Refusal refusal && refusal.code() == ErrorCode.DATABASE_UNAVAILABLE) {
                LOG.warn("{}: {}", what, refusal.getMessage());
            } else {
                Faults.log(LOG, what, cause);
            }
        }
    }
}
