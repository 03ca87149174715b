package org.ryokin.application.files;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.ryokin.application.document.Json;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;

/** One process's try at a job. If the job is cancelled or taken over meanwhile, the attempt can no longer end it. */
@Internal
public final class JobAttempt implements AutoCloseable {
    private final JobQueue queue;
    private final JobStore jobs;
    private final Transactions transactions;
    private final JobQueueStore.Claim claim;
    private volatile int progress;
    private volatile boolean over;

    /** A job with its order, and the language of its result. */
    public record Brief(JobState job, JobOrder order, Language language) {}

    /** Unwinds the work of an attempt that no longer has its job. */
    public static final class Over extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Over() {
            super(null, null, false, false);
        }
    }

    JobAttempt(JobQueue queue, JobStore jobs, Transactions transactions, JobQueueStore.Claim claim) {
        this.queue = queue;
        this.jobs = jobs;
        this.transactions = transactions;
        this.claim = claim;
    }

    public long job() {
        return claim.job();
    }

    /** How many earlier attempts were cut off. */
    public int failures() {
        return claim.failures();
    }

    public Brief brief(Json json) {
        return transactions.call(() -> {
            JobOrderCodec.Terms terms =
                    JobOrderCodec.read(json, jobs.queue().order(job()).orElseThrow(Over::new));
            return new Brief(queue.get(job()), terms.order(), terms.language());
        });
    }

    /** The uploaded file. It is cut short if the job is cancelled, and then the attempt cannot end the job. */
    public InputStream input() {
        return Pieces.join(number -> {
            reached(0);
            return transactions.call(() -> jobs.queue().input(job(), number));
        });
    }

    /**
     * Does the job's work in one transaction, which a cancellation undoes.
     *
     * @param keep whether to commit. Work that is kept must have called {@link #end}, so that it is done only once
     */
    public <T> T write(Function<Progress, T> work, Predicate<T> keep) {
        return transactions.tentatively(() -> work.apply(begin(1)), keep);
    }

    /** Does work that only reads, on the data as it stands at one moment. */
    public <T> T read(JobOrder order, Function<Progress, T> work) {
        return read(() -> jobs.queue().sizeOf(order), work);
    }

    /** As above, for work that measures its own progress. */
    public <T> T read(Function<Progress, T> work) {
        return read(() -> 1, work);
    }

    private <T> T read(LongSupplier size, Function<Progress, T> work) {
        List<T> result = new ArrayList<>();
        transactions.inSnapshot(() -> result.add(work.apply(begin(size.getAsLong()))));
        return result.get(0);
    }

    /** Ends the job, in the transaction at hand if there is one, and keeps those of its files that were written. */
    public JobState end(Job.Status status, String outcome, List<Path> files) {
        return transactions.call(() -> {
            jobs.queue().markWork(job());
            List<String> written = Pieces.keep(jobs, job(), files);
            if (!jobs.queue().removeOrder(job(), claim.attempt())) {
                throw new Over();
            }
            JobState open = queue.get(job());
            JobState ended = open.at(status, 1000, outcome, written, queue.now());
            queue.recordEnd(ended, open.author());
            return ended;
        });
    }

    /** Records the progress so far, and finds out whether the job is still this attempt's. Any thread may call it. */
    public void beat() {
        if (!claim.beat(progress, queue.now())) {
            over = true;
        }
    }

    /** Stops the work and gives the job back, for a process that is shutting down. Any thread may call it. */
    public synchronized void handBack() {
        over = true;
        claim.handBack(queue.now());
    }

    /** Asks storage whether the job is still this attempt's, and throws {@link Over} if not. */
    public void requireJob() {
        beat();
        if (over) {
            throw new Over();
        }
    }

    @Override
    public synchronized void close() {
        claim.close();
    }

    private Progress begin(long size) {
        jobs.queue().markWork(job());
        // A cancellation before the mark found no work to undo.
        requireJob();
        return new Progress(size, this::reached);
    }

    private void reached(int thousandths) {
        if (over) {
            throw new Over();
        }
        progress = Math.min(999, thousandths);
    }
}
