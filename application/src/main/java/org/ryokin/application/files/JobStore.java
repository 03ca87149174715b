package org.ryokin.application.files;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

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

    /** Drops the jobs made before a time, with their outputs. */
    void forgetBefore(Instant time);
}
