package org.ryokin.application.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.storage.Lease;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/** Takes orders for long work, answers for them, and cancels them. All of it is in storage, so any process will do. */
@Internal
public final class JobQueue {
    /** The action of the audit entry for a job that has finished, failed or been cancelled. */
    public static final String ENDED = "job.ended";

    private static final int MAX_OPEN_PER_LANE = 16;

    private final JobStore jobs;
    private final Transactions transactions;
    private final Audit audit;
    private final List<Runnable> workers = new CopyOnWriteArrayList<>();

    /** What came of asking for a job to be cancelled. */
    public record Cancellation(Result result, JobState job) {
        /** Only the first of these changes anything. */
        public enum Result implements Coded {
            CANCELLED,
            ALREADY_CANCELLED,
            TOO_LATE
        }

        public Text message() {
            return switch (result) {
                case CANCELLED ->
                    Text.of("ジョブ {0} を取り消しました。何も保存していません。", "Job {0} is cancelled, and has stored nothing.", job.id());
                case ALREADY_CANCELLED ->
                    Text.of("ジョブ {0} はすでに取り消されています。", "Job {0} had already been cancelled.", job.id());
                case TOO_LATE ->
                    Text.of(
                            "ジョブ {0} はすでに終了しています（{1}）。その結果は変わりません。",
                            "Job {0} had already ended ({1}). What it did stands.",
                            job.id(),
                            job.status().code());
            };
        }
    }

    JobQueue(JobStore jobs, Transactions transactions, Audit audit) {
        this.jobs = jobs;
        this.transactions = transactions;
        this.audit = audit;
    }

    /** Refuses if a kind's lane is full. Call it before receiving a large upload. */
    public void requireRoom(JobKind kind) {
        if (transactions.call(() -> store().countOpen(kind.lane())) >= MAX_OPEN_PER_LANE) {
            throw Refusal.of(
                    ErrorCode.BUSY,
                    "ジョブがすでに {0} 件待っています。後でやり直してください。",
                    "{0} jobs are already waiting. Try again later.",
                    MAX_OPEN_PER_LANE);
        }
    }

    /** Stores an order that has no file. */
    public JobState submit(JobOrder order, Author author, Language language) {
        return submit(order, author, language, InputStream.nullInputStream());
    }

    /** Stores an order with its file, or refuses if its lane is full. {@code language} is that of the result. */
    public JobState submit(JobOrder order, Author author, Language language, InputStream input) {
        return transactions.call(() -> {
            requireRoom(order.kind());
            Instant now = now();
            JobState job = store().add(
                            new JobState(
                                    0,
                                    order.kind(),
                                    order.fileName(),
                                    author,
                                    Job.Status.QUEUED,
                                    0,
                                    null,
                                    List.of(),
                                    now,
                                    now),
                            JobOrderCodec.write(new JobOrderCodec.Terms(order, language)));
            try {
                Pieces.cut(input, (bytes, number) -> store().addInput(job.id(), number, bytes));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            jobs.forgetBefore(now.minus(Jobs.RETENTION));
            transactions.afterCommit(() -> workers.forEach(Runnable::run));
            return job;
        });
    }

    /** Imports that wait for a person to see their dry run. */
    public CheckedUploads uploads() {
        return new CheckedUploads(this, jobs, transactions);
    }

    public JobState get(long id) {
        return transactions.call(() -> {
            JobState job = store().find(id).map(this::asSeen).orElseThrow(() -> Jobs.noSuchJob(id));
            if (job.kind() == JobKind.PRICES
                    && job.status() == Job.Status.FINISHED
                    && !Jobs.isSilent(job.updatedAt(), now())) {
                // The import may have committed just now. Whoever hears of that must find its prices on every server.
                Lease.outlast(transactions);
            }
            return job;
        });
    }

    /** Jobs of some kinds, newest first. */
    public Page<JobState> list(Collection<JobKind> kinds, boolean withCancelled, String after, int limit) {
        long before = after.isEmpty() ? Long.MAX_VALUE : Page.number(after);
        return transactions.call(() -> Page.of(
                limit,
                most -> store().list(kinds, withCancelled, before, most).stream()
                        .map(this::asSeen)
                        .toList(),
                JobState::id));
    }

    /** A file that a job wrote, fetched a piece at a time as it is read. */
    public InputStream output(JobState job, String name) {
        return Pieces.output(jobs, transactions, job.id(), job.outputs(), name);
    }

    /** Ends a job at once, and undoes its work. An import that has begun to commit is waited for, and stands. */
    public Cancellation cancel(long id, Author author) {
        return transactions.call(() -> {
            boolean open = store().removeOrder(id, null);
            JobState job = get(id);
            if (!open) {
                return new Cancellation(
                        job.status() == Job.Status.CANCELLED
                                ? Cancellation.Result.ALREADY_CANCELLED
                                : Cancellation.Result.TOO_LATE,
                        job);
            }
            store().abortWork(id);
            String why = StoredObject.of("actor", author.actor())
                    .with("reason", author.reason())
                    .text();
            JobState cancelled = job.at(Job.Status.CANCELLED, job.progress(), why, List.of(), now());
            recordEnd(cancelled, author);
            return new Cancellation(Cancellation.Result.CANCELLED, cancelled);
        });
    }

    /** Has a worker told whenever this process stores an order. Other processes find it when they next look. */
    public void onSubmit(Runnable wake) {
        workers.add(wake);
    }

    /** Takes up a lane's next job, if there is one that no living process has. */
    public Optional<JobAttempt> claim(JobKind.Lane lane) {
        return store().claim(lane, now()).map(claim -> new JobAttempt(this, jobs, transactions, claim));
    }

    void recordEnd(JobState job, Author author) {
        store().update(job);
        audit.record(AuditDraft.of(
                author,
                ENDED,
                "job:" + job.id(),
                StoredObject.of("job", job.id()).with("kind", job.kind()).with("status", job.status())));
    }

    Instant now() {
        return audit.clock().machineTime();
    }

    private JobQueueStore store() {
        return jobs.queue();
    }

    /** A job that was opened with no order belongs to one process, as in release 0.1.0, and is lost with it. */
    private JobState asSeen(JobState job) {
        return job.isOpen() && Jobs.isSilent(job.updatedAt(), now()) && jobs.isOwnedByOneProcess(job.id())
                ? job.at(Job.Status.INTERRUPTED, job.progress(), null, List.of(), job.updatedAt())
                : job;
    }
}
