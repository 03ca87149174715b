package org.ryokin.application.files;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/** Records imports and reconciliations in the background, their progress and the files that they write. */
public final class Jobs {

    private static final Duration HEARTBEAT_TIMEOUT = Duration.ofMinutes(2);
    static final Duration RETENTION = Duration.ofDays(30);

    private final JobStore store;

    private final Transactions transactions;
    private final Audit audit;
    private final JobQueue queue;

    public Jobs(JobStore store, Transactions transactions, Audit audit) {
        this.store = store;

        this.transactions = transactions;
        this.audit = audit;
        this.queue = new JobQueue(store, transactions, audit);
    }

    /** Jobs of every kind, which any process takes up. */
    @Internal
    public JobQueue queue() {
        return queue;
    }

    /** Opens a job that the caller does itself. No other process takes it up. */
    public Job open(FileTask.Kind kind, String fileName, Author author) {
        Instant now = audit.clock().machineTime();
        return transactions.call(() -> {
            store.forgetBefore(now.minus(RETENTION));
            return store.add(new Job(0, kind, fileName, author, Job.Status.QUEUED, 0, null, List.of(), now, now));
        });
    }

    /**
     * Records a job's progress. This is also its heartbeat: a job that is silent for too long is shown as interrupted.
     */
    public void touch(Job job, Job.Status status, int progress) {
        transactions.run(() -> store.update(
                job.at(status, progress, null, List.of(), audit.clock().machineTime())));
    }

    /** Ends a job, and keeps those of its files that were written, each under its own name. */
    public void end(Job job, Job.Status status, String outcome, List<Path> files) {
        transactions.run(() -> store.update(job.at(
                status,
                1000,
                outcome,
                Pieces.keep(store, job.id(), files),
                audit.clock().machineTime())));
    }

    public Job get(long id) {
        return transactions.call(() -> store.find(id)).map(this::asSeen).orElseThrow(() -> noSuchJob(id));
    }

    public Page<Job> list(String after, int limit) {
        long before = after.isEmpty() ? Long.MAX_VALUE : Page.number(after);
        return transactions.call(() -> Page.of(
                limit,
                most -> store.list(before, most).stream().map(this::asSeen).toList(),
                Job::id));
    }

    /** A file that a job wrote, fetched a piece at a time as it is read. */
    public InputStream output(long id, String name) {
        return Pieces.output(store, transactions, id, get(id).outputs(), name);
    }

    static Refusal noSuchJob(long id) {
        return Refusal.of(ErrorCode.NOT_FOUND, "ジョブ {0} はありません。", "There is no job {0}.", id);
    }

    static boolean isSilent(Instant lastHeard, Instant now) {
        return lastHeard.plus(HEARTBEAT_TIMEOUT).isBefore(now);
    }

    private Job asSeen(Job job) {
        boolean open = job.status() == Job.Status.QUEUED || job.status() == Job.Status.RUNNING;
        return open
                        && isSilent(job.updatedAt(), audit.clock().machineTime())
                        && transactions.call(() -> store.isOwnedByOneProcess(job.id()))
                ? job.at(Job.Status.INTERRUPTED, job.progress(), null, List.of(), job.updatedAt())
                : job;
    }
}
