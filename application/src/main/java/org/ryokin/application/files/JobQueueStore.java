package org.ryokin.application.files;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/** The port to jobs that any process can take up. A job has an order from when it is added until it ends. */
@Internal
public interface JobQueueStore {

    /**
     * One process's sole right to work on a job. Storage takes it away from a process that dies or goes silent.
     * Its methods need no transaction.
     */
    interface Claim extends AutoCloseable {
        long job();

        /** Rises each time that the job is taken up. */
        int attempt();

        /** How many earlier attempts were cut off. */
        int failures();

        /** Records progress and shows that the process is alive. False once the job is no longer this attempt's. */
        boolean beat(int progress, Instant now);

        /** Puts the job back in its place in the queue, with no failure counted, unless it has ended. */
        void handBack(Instant now);

        @Override
        void close();
    }

    /** Stores a new job with its order, and gives it with its id. */
    JobState add(JobState job, String order);

    void addInput(long job, int number, byte[] bytes);

    Optional<byte[]> input(long job, int number);

    Optional<String> order(long job);

    Optional<JobState> find(long id);

    /** Jobs of some kinds before an id, newest first. */
    List<JobState> list(Collection<JobKind> kinds, boolean withCancelled, long before, int limit);

    int countOpen(JobKind.Lane lane);

    /** How many audit entries, contracts or bills an order's work will go through; 0 where the work measures itself. */
    long sizeOf(JobOrder order);

    /** Takes up a lane's next job that no living process has, and marks it as running. Call it outside a transaction. */
    Optional<Claim> claim(JobKind.Lane lane, Instant now);

    /** Marks the transaction at hand as a job's work, so that {@link #abortWork} can find it. */
    void markWork(long job);

    /** Undoes any transaction that is doing a job's work, in whichever process, and so frees its locks. */
    void abortWork(long job);

    /**
     * Deletes a job's order and input, which gives the right to end it. It waits for anyone else who is ending the job.
     *
     * @param attempt the one that must be the latest; null for any
     * @return false if the job has ended, or a later attempt has it
     */
    boolean removeOrder(long job, @Nullable Integer attempt);

    void update(JobState job);

    /** Keeps a copy of a dry run's input, with the order that would import it. */
    void keepUpload(long job, String order, Instant until);

    Optional<String> uploadTerms(long job, Instant now);

    /** Makes a kept file the input of another job. False if it has gone, so only one caller succeeds. */
    boolean moveUpload(long dryRun, long job);

    /** Deletes the kept files that have expired. */
    void forgetUploads(Instant now);
}
