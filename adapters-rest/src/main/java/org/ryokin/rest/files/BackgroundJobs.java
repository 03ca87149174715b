package org.ryokin.rest.files;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ryokin.application.Platform;
import org.ryokin.application.document.RefusalDocument;
import org.ryokin.application.document.Tree;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.files.FileTasks;
import org.ryokin.application.files.Job;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.rest.http.Faults;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs jobs one at a time in order of arrival, so that a client can queue contracts and then their readings. */
@Singleton
final class BackgroundJobs {
    private static final Logger LOG = LoggerFactory.getLogger(BackgroundJobs.class);
    private static final int MAX_OPEN_JOBS = 16;
    private static final int QUEUED = -1;

    private final Platform platform;
    private final FileTasks tasks;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(BackgroundJobs::daemon);
    private final ScheduledExecutorService heartbeat =
            Executors.newSingleThreadScheduledExecutor(BackgroundJobs::daemon);
    private final Map<Job, Integer> progressByJob = new ConcurrentHashMap<>();

    @SuppressWarnings("FutureReturnValueIgnored") // recordProgress catches its own failures.
    BackgroundJobs(Platform platform, FileTasks tasks) {
        this.platform = platform;
        this.tasks = tasks;
        heartbeat.scheduleWithFixedDelay(this::recordProgress, 1, 1, TimeUnit.SECONDS);
    }

    /** Refuses if the queue is full. Call it before receiving a large upload. */
    void requireRoom() {
        if (progressByJob.size() >= MAX_OPEN_JOBS) {
            throw Refusal.of(
                    ErrorCode.BUSY,
                    "ジョブがすでに {0} 件待っています。後でやり直してください。",
                    "{0} jobs are already waiting. Try again later.",
                    MAX_OPEN_JOBS);
        }
    }

    /** Takes over the upload, and removes it when the job has ended. */
    void submit(Job job, FileTask task, Upload upload) {
        progressByJob.put(job, QUEUED);
        worker.execute(() -> {
            try (upload) {
                execute(job, task);
            } catch (RuntimeException failure) {
                Faults.log(LOG, "The end of job " + job.id() + " could not be recorded", failure);
            } finally {
                progressByJob.remove(job);
            }
        });
    }

    /** Marks unfinished jobs as interrupted. An interrupted job has stored either all of its data or none. */
    @PreDestroy
    void stop() {
        heartbeat.shutdownNow();
        worker.shutdownNow();
        try {
            progressByJob.forEach(
                    (job, progress) -> platform.jobs().touch(job, Job.Status.INTERRUPTED, Math.max(0, progress)));
        } catch (RuntimeException failure) {
            LOG.warn("Open jobs will show as interrupted once they have been silent for two minutes");
        }
    }

    private void execute(Job job, FileTask task) {
        progressByJob.put(job, 0);
        Job.Status status = Job.Status.FAILED;
        Tree outcome;
        try {
            outcome = tasks.run(task, progress -> progressByJob.put(job, progress))
                    .document(task.language());
            status = Job.Status.FINISHED;
        } catch (Refusal refusal) {
            LOG.atWarn()
                    .addKeyValue("job", job.id())
                    .addKeyValue("code", refusal.code())
                    .log("A job is refused");
            outcome = RefusalDocument.of(refusal, task.language());
        } catch (RuntimeException | OutOfMemoryError failure) {
            Faults.log(LOG, "Job " + job.id() + " failed", failure);
            outcome = RefusalDocument.of(Faults.internal(), task.language());
        }
        platform.jobs()
                .end(
                        job,
                        status,
                        platform.json().write(outcome),
                        Stream.of(task.report(), task.rejects())
                                .filter(Objects::nonNull)
                                .toList());
        LOG.atInfo()
                .addKeyValue("job", job.id())
                .addKeyValue("kind", job.kind())
                .addKeyValue("status", status)
                .log("A job has ended");
    }

    private void recordProgress() {
        try {
            progressByJob.forEach((job, progress) -> platform.jobs()
                    .touch(job, progress == QUEUED ? Job.Status.QUEUED : Job.Status.RUNNING, Math.max(0, progress)));
        } catch (RuntimeException failure) {
            LOG.warn("The progress of jobs could not be recorded");
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "jobs");
        thread.setDaemon(true);
        return thread;
    }
}
