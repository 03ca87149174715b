package org.ryokin.rest.console;

import static java.util.Objects.requireNonNull;
import static org.ryokin.rest.console.Roles.ANYONE;
import static org.ryokin.rest.console.Roles.STAFF;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.multipart.CompletedFileUpload;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.files.FileTasks;
import org.ryokin.application.jobs.WorkFolder;
import org.ryokin.domain.common.Typed;
import org.ryokin.rest.http.IdleTimeout;
import org.ryokin.rest.http.SentForm;

/** Routes the console's forms that send a file. */
@Controller(value = "/console", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class UploadRoutes {
    private final Desk desk;
    private final FileTasks files;

    UploadRoutes(Desk desk, FileTasks files) {
        this.desk = desk;
        this.files = files;
    }

    @Post(value = "/compare", consumes = MediaType.MULTIPART_FORM_DATA)
    HttpResponse<?> compare(
            HttpRequest<?> request,
            CompletedFileUpload file,
            String token,
            String area,
            @Nullable String capacity,
            @Nullable String equipment,
            @Nullable String readingDay,
            @Nullable String versionsOn)
            throws IOException {
        Map<String, String> fields = fields(
                "token",
                token,
                "area",
                area,
                "capacity",
                capacity,
                "equipment",
                equipment,
                "readingDay",
                readingDay,
                "versionsOn",
                versionsOn);
        byte[] bytes = file.getBytes();
        return desk.answer(
                request,
                fields,
                browser -> desk.startJob(
                        browser,
                        ANYONE,
                        page -> UploadPages.startComparison(page, files, Typed.shortened(file.getFilename()), bytes),
                        UploadPages::compare));
    }

    @Post(value = "/impact", consumes = MediaType.MULTIPART_FORM_DATA)
    HttpResponse<?> impact(
            HttpRequest<?> request,
            CompletedFileUpload file,
            String token,
            @Nullable String from,
            @Nullable String through)
            throws IOException {
        byte[] bytes = file.getBytes();
        return desk.answer(
                request,
                fields("token", token, "from", from, "through", through),
                browser -> desk.startJob(
                        browser, STAFF, page -> UploadPages.startImpact(page, bytes), UploadPages::impact));
    }

    @Post(value = "/import", consumes = MediaType.MULTIPART_FORM_DATA)
    HttpResponse<?> check(HttpRequest<?> request, @Body InputStream body) throws IOException {
        try (body) {
            // Only someone who is signed in may fill the disk.
            if (!desk.isSignedIn(request)) {
                return HttpResponse.seeOther(URI.create(PageBuilder.url("sign-in")));
            }
            try (WorkFolder folder = WorkFolder.create()) {
                SentForm sent = SentForm.receive(request, body, folder);
                return IdleTimeout.suspendedFor(
                        request,
                        () -> desk.answer(
                                request,
                                sent.fields(),
                                browser -> desk.withRole(
                                        browser,
                                        ANYONE,
                                        page -> ImportPages.check(browser, page, files, sent.file()))));
            }
        }
    }

    /** Alternates between fields' names and their values. */
    private static Map<String, String> fields(@Nullable String... pairs) {
        Map<String, String> fields = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            fields.put(requireNonNull(pairs[i]), Objects.requireNonNullElse(pairs[i + 1], ""));
        }
        return fields;
    }
}
