package org.ryokin.rest.files;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.DecodingReader;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.files.FileTasks;
import org.ryokin.application.files.JobKind;
import org.ryokin.application.files.JobOrder;
import org.ryokin.application.files.JobQueue;
import org.ryokin.application.files.JobState;
import org.ryokin.application.files.ReadOptions;
import org.ryokin.application.files.TableFormat;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.jobs.WorkFolder;
import org.ryokin.application.storage.Labels;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.pricing.Series;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;
import org.ryokin.rest.http.IdleTimeout;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class JobRoutes {
    private static final String EVERY_KIND = "all";

    private final Platform platform;
    private final FileTasks tasks;
    private final JobQueue queue;

    private record Asked(JobOrder order, Author author) {}

    JobRoutes(Platform platform, FileTasks tasks) {
        this.platform = platform;
        this.tasks = tasks;
        this.queue = platform.jobs().queue();
    }

    /** The body is the file. Its name is only a label: no path is ever made from it. */
    @Post("/jobs")
    @Consumes({
        MediaType.APPLICATION_OCTET_STREAM,
        "text/csv",
        "text/tab-separated-values",
        MediaType.TEXT_PLAIN,
        MediaType.APPLICATION_XML,
        MediaType.TEXT_XML,
        "application/zip",
        "application/gzip",
        JobDownload.XLSX
    })
    @Allow({Role.MIGRATION, Role.BACK_OFFICE})
    HttpResponse<?> start(Call call, HttpRequest<?> request, @Body InputStream body) throws IOException {
        // Left open, a refused body would stall a client that sends it whole before it reads the answer.
        try (body) {
            return take(call, request, body);
        }
    }

    private HttpResponse<?> take(Call call, HttpRequest<?> request, InputStream body) throws IOException {
        Asked asked = call.query(node -> asked(call, node));
        queue.requireRoom(asked.order.kind());
        // The file goes to disk first, so that a slow client holds no connection to the database.
        try (WorkFolder folder = WorkFolder.create()) {
            MessageDigest digest = Sha256.digest();
            try (OutputStream out = new DigestOutputStream(Files.newOutputStream(folder.upload()), digest)) {
                call.copyFile(body, out);
            }
            try (InputStream file = Files.newInputStream(folder.upload())) {
                return IdleTimeout.suspendedFor(
                        request,
                        () -> call.create(
                                HexFormat.of().formatHex(digest.digest()),
                                () -> JobDocument.accepted(
                                        call, queue.submit(asked.order, asked.author, call.language(), file))));
            }
        }
    }

    /** With no {@code kind}, it lists only the kinds and statuses that release 0.1.0 had. */
    @Get("/jobs")
    @Allow({Role.MIGRATION, Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> list(Call call) {
        return call.<JobState>page(
                node -> {
                    List<JobKind> asked =
                            node.optional("kind", JobRoutes::kinds).orNull();
                    List<JobKind> kinds = (asked == null ? JobKind.Lane.IMPORTS.kinds() : asked)
                            .stream()
                                    .filter(kind -> call.hasAnyOf(kind.readers()))
                                    .toList();
                    return (after, limit) -> queue.list(kinds, asked != null, after, limit);
                },
                JobDocument::of);
    }

    @Get("/jobs/{id}")
    @Allow({Role.MIGRATION, Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> get(Call call, @PathVariable String id) {
        return call.ok(JobDocument.of(readable(call, id)));
    }

    @Get("/jobs/{id}/files/{name}")
    @Allow({Role.MIGRATION, Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> file(Call call, @PathVariable String id, @PathVariable String name) {
        return JobDownload.of(queue, readable(call, id), name);
    }

    @Post("/jobs/{id}/cancellation")
    @Allow({Role.MIGRATION, Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> cancel(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        Author author = call.read(body, node -> call.reason(node).get());
        JobState job = readable(call, id);
        call.requireAnyOf(job.kind().operators());
        JobQueue.Cancellation done = queue.cancel(job.id(), author);
        return call.ok(Tree.of("result", done.result())
                .and("message", done.message().in(call.language()))
                .and("job", JobDocument.of(done.job())));
    }

    @Put("/mappings/{name}")
    @Consumes({MediaType.APPLICATION_YAML, "application/yaml", MediaType.TEXT_PLAIN, MediaType.APPLICATION_OCTET_STREAM
    })
    @Allow(Role.MIGRATION)
    HttpResponse<?> saveMapping(Call call, @PathVariable String name, @Body byte[] body) throws IOException {
        Author author = call.query(node -> call.reason(node, "mapping saved").get());
        String text = DecodingReader.readAll(new ByteArrayInputStream(call.bytes(body)), ReadOptions.LONGEST_MAPPING);
        tasks.check(new ReadOptions(text, Labels.id(name), Map.of()));
        platform.mappings().save(name, text, author);
        return mapping(call, name);
    }

    @Get("/mappings/{name}")
    @Allow({Role.MIGRATION, Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> mapping(Call call, @PathVariable String name) {
        return call.ok(Tree.of("name", name).and("text", platform.mappings().get(name)));
    }

    private JobState readable(Call call, String id) {
        JobState job = queue.get(Call.number(id));
        call.requireAnyOf(job.kind().readers());
        return job;
    }

    private static List<JobKind> kinds(Node node) {
        return node.text().equals(EVERY_KIND)
                ? List.of(JobKind.values())
                : List.of(Node.oneOf(JobKind.class).apply(node));
    }

    private Asked asked(Call call, Node node) {
        Field<FileTask.Kind> kind = node.required("kind", Node.oneOf(FileTask.Kind.class));
        Field<String> name = node.optional("fileName", value -> Typed.printable(Labels.checked(value.text(), 255)));
        Field<String> mapping = node.optional("mapping", Node::text);
        Field<Boolean> dryRun = node.optional("dryRun", Node::flag);
        Field<Boolean> skipInvalid = node.optional("skipInvalid", Node::flag);
        Field<Quality> quality = node.optional("quality", Node.oneOf(Quality.class));
        Field<Series> series = node.optional("series", value -> Series.parse(value.text()));
        Field<TableFormat> format = node.optional("format", Node.oneOf(TableFormat.class));
        Map<String, String> settings = new HashMap<>();
        ReadOptions.SETTINGS.forEach(
                key -> node.optional(key, Node::text).sound().ifPresent(value -> settings.put(key, value)));
        Supplier<Author> who = quality.sound().equals(Optional.of(Quality.ESTIMATED))
                ? call.reason(node)::get
                : call.reason(node, "file handed in");

        call.requireAnyOf(JobKind.of(kind.get()).operators());
        ReadOptions options = new ReadOptions(
                mapping.orNull() == null ? null : platform.mappings().get(mapping.get()), mapping.orElse(""), settings);
        tasks.check(options);
        return new Asked(
                new JobOrder.Import(
                        kind.get(),
                        name.orElse("upload"),
                        options,
                        quality.orElse(Quality.CONFIRMED),
                        series.orNull(),
                        new ImportMode(dryRun.orElse(false), skipInvalid.orElse(false)),
                        format.orElse(TableFormat.CSV)),
                who.get());
    }
}
