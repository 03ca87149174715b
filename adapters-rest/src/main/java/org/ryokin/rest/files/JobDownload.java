package org.ryokin.rest.files;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.server.types.files.StreamedFile;
import org.ryokin.application.files.JobQueue;
import org.ryokin.application.files.JobState;
import org.ryokin.domain.common.Internal;

/** One of a job's files, as an attachment. */
@Internal
public final class JobDownload {
    static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private JobDownload() {}

    public static MutableHttpResponse<?> of(JobQueue queue, JobState job, String name) {
        // JSON is sent as bytes, which a generated client saves and does not parse.
        String type =
                name.endsWith(".xlsx") ? XLSX : name.endsWith(".csv") ? "text/csv" : MediaType.APPLICATION_OCTET_STREAM;
        return HttpResponse.ok(new StreamedFile(queue.output(job, name), MediaType.of(type)).attach(name));
    }
}
