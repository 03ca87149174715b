package org.ryokin.rest.files;

import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.server.types.files.StreamedFile;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.DecodingReader;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.files.FileTasks;
import org.ryokin.application.files.Job;
import org.ryokin.application.files.ReadOptions;
import org.ryokin.application.files.TableFormat;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.storage.Labels;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.pricing.Series;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class JobRoutes {
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final Platform platform;
    private final FileTasks tasks;
    private final BackgroundJobs background;

    JobRoutes(Platform platform, FileTasks tasks, BackgroundJobs background) {
        this.platform = platform;
        this.tasks = tasks;
        this.background = background;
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
        XLSX
    })
    @Allow({Role.MIGRATION, Role.BACK_OFFICE})
    HttpResponse<?> start(Call call, @Body InputStream body) throws IOException {
        Function<Upload, FileTask> asked = call.query(node -> task(call, node));
        background.requireRoom();
        Upload upload = Upload.of(call, body);
        List<Job> opened = new ArrayList<>();
        boolean submitted = false;
        try {
            FileTask task = asked.apply(upload);
            HttpResponse<?> response = call.create(upload.hash(), () -> {
                Job job = platform.jobs()
                        .open(task.kind(), requireNonNull(task.files().get(upload.file())), task.author());
                opened.add(job);
                return call.reply(HttpStatus.ACCEPTED, document(job), "/v1/jobs/" + job.id(), null);
            });
            opened.forEach(job -> background.submit(job, task, upload));
            submitted = !opened.isEmpty();
            return response;
        } finally {
            if (!submitted) {
                upload.close();
            }
        }
    }

    @Get("/jobs")
    @Allow({Role.MIGRATION, Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> list(Call call) {
        return call.page(node -> (after, limit) -> readable(call, after, limit), JobRoutes::document);
    }

    @Get("/jobs/{id}")
    @Allow({Role.MIGRATION, Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> get(Call call, @PathVariable String id) {
        return call.ok(document(readable(call, id)));
    }

    @Get("/jobs/{id}/files/{name}")
    @Allow({Role.MIGRATION, Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> file(Call call, @PathVariable String id, @PathVariable String name) {
        InputStream bytes = platform.jobs().output(readable(call, id).id(), name);
        return HttpResponse.ok(
                new StreamedFile(bytes, MediaType.of(name.endsWith(".xlsx") ? XLSX : "text/csv")).attach(name));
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

    private static boolean isCash(FileTask.Kind kind) {
        return kind == FileTask.Kind.PAYMENTS || kind == FileTask.Kind.DEBIT_RESULTS;
    }

    /** A report on payments says who paid what, so only those who may read the ledger may read it. */
    private static boolean mayRead(Call call, Job job) {
        return !isCash(job.kind()) || call.hasAnyOf(Role.BACK_OFFICE, Role.AUDITOR);
    }

    private Job readable(Call call, String id) {
        Job job = platform.jobs().get(Call.number(id));
        if (!mayRead(call, job)) {
            call.require(Role.BACK_OFFICE);
        }
        return job;
    }

    private Page<Job> readable(Call call, String after, int limit) {
        return Page.of(
                limit,
                most -> {
                    List<Job> jobs = new ArrayList<>();
                    for (String next = after; next != null && jobs.size() < most; ) {
                        Page<Job> page = platform.jobs().list(next, most);
                        page.items().stream().filter(job -> mayRead(call, job)).forEach(jobs::add);
                        next = page.next();
                    }
                    return jobs;
                },
                Job::id);
    }

    private Function<Upload, FileTask> task(Call call, Node node) {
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

        if (kind.get() == FileTask.Kind.CONTRACTS) {
            // Importing contracts that are already being supplied skips the eligibility checks, so it needs its own
            // role.
            call.require(Role.MIGRATION);
        }
        if (isCash(kind.get())) {
            call.require(Role.BACK_OFFICE);
        }
        ReadOptions options = new ReadOptions(
                mapping.orNull() == null ? null : platform.mappings().get(mapping.get()), mapping.orElse(""), settings);
        tasks.check(options);
        String extension = format.orElse(TableFormat.CSV) == TableFormat.XLSX ? ".xlsx" : ".csv";
        return upload -> new FileTask(
                kind.get(),
                Map.of(upload.file(), name.orElse("upload")),
                options,
                quality.orElse(Quality.CONFIRMED),
                series.orNull(),
                new ImportMode(dryRun.orElse(false), skipInvalid.orElse(false)),
                who.get(),
                upload.folder().resolve("report" + extension),
                skipInvalid.orElse(false) ? upload.folder().resolve("rejects" + extension) : null,
                format.orElse(TableFormat.CSV),
                call.language());
    }

    private static Tree document(Job job) {
        String outcome = job.outcome();
        return Tree.of("id", job.id())
                .and("kind", job.kind())
                .and("fileName", job.fileName())
                .and("status", job.status())
                .and("percent", job.progress() / 10)
                .and("actor", job.author().actor())
                .and("createdAt", job.createdAt())
                .and("updatedAt", job.updatedAt())
                .and(
                        "files",
                        job.outputs().stream()
                                .map(name -> "/v1/jobs/" + job.id() + "/files/" + name)
                                .toList())
                .and(
                        job.status() == Job.Status.FAILED ? "error" : "report",
                        outcome == null ? null : new Json.Raw(outcome));
    }
}
