package org.ryokin.application.files;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.Coded;

/**
 * An import or reconciliation that was submitted to run in the background.
 *
 * @param progress in thousandths
 * @param outcome JSON: the report of a finished job, or the refusal of a failed one
 * @param outputs the names of the files that it wrote
 */
public record Job(
        long id,
        FileTask.Kind kind,
        String fileName,
        Author author,
        Status status,
        int progress,
        @Nullable String outcome,
        List<String> outputs,
        Instant createdAt,
        Instant updatedAt) {

    /** How far a job is. */
    public enum Status implements Coded {
        QUEUED,
        RUNNING,
        /** The file was read to its end. The report says whether anything was stored. */
        FINISHED,
        FAILED,
        /** No process will go on with it. It stored everything or nothing, so it is safe to submit again. */
        INTERRUPTED,
        /** Someone cancelled it, and it stored nothing. */
        CANCELLED
    }

    Job at(Status now, int reached, @Nullable String result, List<String> written, Instant time) {
        return new Job(id, kind, fileName, author, now, reached, result, written, createdAt, time);
    }
}
