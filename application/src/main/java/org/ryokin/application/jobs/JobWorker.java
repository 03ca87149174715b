package org.ryokin.application.jobs;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.ryokin.application.Platform;
import org.ryokin.application.document.RefusalDocument;
import org.ryokin.application.files.FileTasks;
import org.ryokin.application.files.Job;
import org.ryokin.application.files.JobAttempt;
import org.ryokin.application.files.JobKind;
import org.ryokin.application.files.JobState;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;

/** Does jobs in this process, whichever process took their orders. It has a thread for each lane. */
@Internal
public final class JobWorker implements AutoCloseable {
    /** A job that has been cut off this often may be what kills its process, so it fails. */
    private static final int MAX_FAILURES = 3;

    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration BEAT = Duration.ofMillis(500);
    private static final Duration RETRY = Duration.ofSeconds(2);
    private static final Duration LONGEST_STOP = Duration.ofSeconds(5);

    private final Platform platform;
    private final FileTasks tasks;
    private final Listener listener;
    private final ExecutorService lanes = Executors.newCachedThreadPool(JobWorker::daemon);
    private final ScheduledExecutorService beats =
            Executors.newScheduledThreadPool(JobKind.Lane.values().length, JobWorker::daemon);
    private final List<Semaphore> bells = new CopyOnWriteArrayList<>();
    private final Set<JobAttempt> running = ConcurrentHashMap.newKeySet();
    private final CountDownLatch stopping = new CountDownLatch(1);

    /** Hears what a log should record. */
    public interface Listener {
        /** {@code failures} is how many earlier attempts were cut off. */
        void began(long job, int failures);

        void ended(JobState job);

        void refused(long job, Refusal refusal);

        /** Takes a fault in Ryokin, and gives what the job's owner is told of it. */
        Refusal failed(long job, Throwable fault);

        /** An attempt was cut off, and the job will be taken up again. */
        void cutOff(long job, Throwable cause);

        /** The queue cannot be read. This is told once for each outage. */
        void stalled(Throwable cause);
    }

    private JobWorker(Platform platform, FileTasks tasks, Listener listener) {
        this.platform = platform;
        this.tasks = tasks;
        this.listener = listener;
    }

    public static JobWorker start(Platform platform, FileTasks tasks, Listener listener) {
        JobWorker worker = new JobWorker(platform, tasks, listener);
        for (JobKind.Lane lane : JobKind.Lane.values()) {
            Semaphore bell = new Semaphore(0);
            worker.bells.add(bell);
            worker.lanes.execute(() -> worker.serve(lane, bell));
        }
        platform.jobs().queue().onSubmit(worker::wake);
        return worker;
    }

    /** Undoes the work in hand and gives its jobs back, for another process or the next to start. */
    @Override
    public void close() {
        stopping.countDown();
        wake();
        running.forEach(JobAttempt::handBack);
        lanes.shutdown();
        try {
            lanes.awaitTermination(LONGEST_STOP.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        beats.shutdownNow();
    }

    private void wake() {
        bells.forEach(Semaphore::release);
    }

    private boolean isStopping() {
        return stopping.getCount() == 0;
    }

    @SuppressWarnings("ReturnValueIgnored") // Whether a wait ran out or was cut short, the next step is to look again.
    private void serve(JobKind.Lane lane, Semaphore bell) {
        boolean stalled = false;
        try {
            for (bell.drainPermits(); !isStopping(); bell.drainPermits()) {
                Optional<JobAttempt> next = Optional.empty();
                try {
                    next = platform.jobs().queue().claim(lane);
                    stalled = false;
                } catch (RuntimeException | Error cause) {
                    if (!stalled) {
                        listener.stalled(cause);
                    }
                    stalled = true;
                }
                if (next.isEmpty()) {
                    // The stop may have rung the bell just before it was drained.
                    if (!isStopping()) {
                        bell.tryAcquire(POLL.toMillis(), TimeUnit.MILLISECONDS);
                    }
                } else if (!settle(next.get())) {
                    stopping.await(RETRY.toMillis(), TimeUnit.MILLISECONDS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Makes an attempt, and says whether nothing more is to be done about its job here. */
    private boolean settle(JobAttempt attempt) {
        running.add(attempt);
        try (attempt) {
            if (isStopping()) {
                attempt.handBack();
                return true;
            }
            listener.began(attempt.job(), attempt.failures());
            ScheduledFuture<?> heartbeat = beats.scheduleWithFixedDelay(
                    attempt::beat, BEAT.toMillis(), BEAT.toMillis(), TimeUnit.MILLISECONDS);
            try {
                listener.ended(perform(attempt));
            } finally {
                heartbeat.cancel(false);
            }
            return true;
        } catch (JobAttempt.Over over) {
            return true;
        } catch (RuntimeException | Error cause) {
            listener.cutOff(attempt.job(), cause);
            return false;
        } finally {
            running.remove(attempt);
        }
    }

    private JobState perform(JobAttempt attempt) {
        Language language = Language.EN;
        Refusal refusal;
        try {
            JobAttempt.Brief brief = attempt.brief(platform.json());
            language = brief.language();
            if (attempt.failures() >= MAX_FAILURES) {
                throw abandoned();
            }
            try (WorkFolder folder = WorkFolder.create()) {
                return new JobWork(platform, tasks, attempt, brief, folder).perform();
            }
        } catch (IOException | RuntimeException | Error failure) {
            // Work that is undone from outside can fail in any way, and that is no fault.
            attempt.requireJob();
            if (failure instanceof Refusal own) {
                if (own.code() == ErrorCode.DATABASE_UNAVAILABLE && attempt.failures() + 1 < MAX_FAILURES) {
                    throw own;
                }
                listener.refused(attempt.job(), own);
                refusal = own;
            } else {
                refusal = listener.failed(attempt.job(), failure);
            }
        }
        return attempt.end(Job.Status.FAILED, platform.json().write(RefusalDocument.of(refusal, language)), List.of());
    }

    private static Refusal abandoned() {
        return Refusal.of(
                ErrorCode.JOB_ABANDONED,
                "このジョブは、プロセスかデータベースの停止で {0} 回中断されたため、打ち切りました。何も保存していません。サーバーのログとメモリを確認し、もう一度依頼してください。",
                "This job was cut off {0} times, as its process or the database stopped, and is given up. Nothing was stored. Check the server's log and memory, and submit it again.",
                MAX_FAILURES);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "jobs");
        thread.setDaemon(true);
        return thread;
    }
}
