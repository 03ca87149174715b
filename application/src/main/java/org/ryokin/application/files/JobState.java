package org.ryokin.application.files;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.Internal;

/**
 * How a job of any kind stands.
 *
 * @param progress in thousandths
 * @param outcome JSON: a finished job's result, a failed one's refusal, or who cancelled it and why. A list leaves it out
 * @param outputs the names of the files that it wrote
 */
@Internal
public record JobState(
        long id,
        JobKind kind,
        String fileName,
        Author author,
        Job.Status status,
        int progress,
        @Nullable String outcome,
        List<String> outputs,
        Instant createdAt,
        Instant updatedAt) {

    public boolean isOpen() {
        return status == Job.Status.QUEUED || status == Job.Status.RUNNING;
    }

    JobState at(Job.Status now, int reached, @Nullable String result, List<String> written, Instant time) {
        return new JobState(id, kind, fileName, author, now, reached, result, written, createdAt, time);
    }
}
