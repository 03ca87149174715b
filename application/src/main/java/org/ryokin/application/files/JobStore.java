package org.ryokin.application.files;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/** The port to jobs and the files that they write. */
public interface JobStore {

    /** Stores a new job, and gives it with its id. */
    Job add(Job job);

    /** Updates a job that is still queued or running. */
    void update(Job job);

    Optional<Job> find(long id);

    /** Jobs before an id, newest first. */
    List<Job> list(long before, int limit);

    void addChunk(long job, String output, int number, byte[] bytes);

    Optional<byte[]> chunk(long job, String output, int number);

    /** Drops the jobs made before a time, with their outputs. One that still waits in the queue is kept. */
    void forgetBefore(Instant time);

    /** The same jobs as a queue that processes share. */
    @Internal
    default JobQueueStore queue() {
        throw Refusal.of(ErrorCode.INVALID_SETTING, "この保存先はジョブの待ち行列に対応していません。", "This storage keeps no queue of jobs.");
    }

    /** Whether only the process that opened a job can go on with it. */
    @Internal
    default boolean isOwnedByOneProcess(long job) {
        return true;
    }
}
