package org.ryokin.rest.console;

import static java.util.Objects.requireNonNull;
import static org.ryokin.rest.console.ConsoleMessages.message;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ryokin.application.access.Reply;
import org.ryokin.application.audit.Author;
import org.ryokin.application.files.CheckedUploads;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.files.FileTasks;
import org.ryokin.application.files.Job;
import org.ryokin.application.files.JobKind;
import org.ryokin.application.files.JobOrder;
import org.ryokin.application.files.JobQueue;
import org.ryokin.application.files.JobState;
import org.ryokin.application.files.ReadOptions;
import org.ryokin.application.files.TableFormat;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.supply.Area;
import org.ryokin.rest.http.Call;

/** Imports. The file is sent once, for a dry run. That job's page then offers to store it. */
final class ImportPages {
    private ImportPages() {}

    static Part.Screen show(PageBuilder page) {
        Form form = new Form(page, page.say("import.check"), Form.Step.OPEN);
        ask(form);
        return screen(form, UUID.randomUUID().toString(), false);
    }

    static HttpResponse<?> check(BrowserRequest browser, PageBuilder page, FileTasks files, Path file) {
        Form form = new Form(page, page.say("import.check"), Form.Step.REVIEW);
        Supplier<JobOrder.Import> asked = ask(form);
        if (form.isSound()) {
            try {
                JobOrder.Import order = asked.get();
                files.check(order.options());
                String request = Sha256.ofFields(new TreeMap<>(browser.fields).toString(), digest(file));
                Reply reply = page.platform
                        .idempotency()
                        .once(page.caller, request, request, () -> queueCheck(page, order, file))
                        .reply();
                return browser.goTo(JobPages.afterShortWait(page, Long.parseLong(reply.body())));
            } catch (Refusal refusal) {
                form.refuse(refusal);
            }
        }
        return browser.show(HttpStatus.BAD_REQUEST, screen(form, page.field("ticket"), true));
    }

    /** Offers to store the file of a dry run, if that would store anything. */
    static void offer(PageBuilder page, JobState job, StoredResult report) {
        page.platform
                .jobs()
                .queue()
                .uploads()
                .waiting(job.id(), page.platform.json())
                .filter(order -> Roles.admit(List.of(job.kind().operators()), page.caller))
                .ifPresent(order -> {
                    if (canStore(order, report)) {
                        page.actions(page.action("store-file", "job", job.id()).styled("main"));
                    } else {
                        page.links(page.link(
                                page.say("import.again"),
                                link(page, order.holds()).href()));
                    }
                });
    }

    static Procedure.Work store(Form form) {
        JobQueue queue = form.platform.jobs().queue();
        JobState job = queue.get(Call.number(form.page.field("job")));
        form.page.caller.requireAnyOf(job.kind().operators());
        form.about(form.page.link(job.fileName(), PageBuilder.url("job", "id", job.id())));
        JobOrder.Import order = queue.uploads()
                .waiting(job.id(), form.platform.json())
                .orElseThrow(() -> CheckedUploads.gone(job.id()));
        Supplier<Author> author = order.quality() == Quality.ESTIMATED ? form.reason() : form.note();
        return effects -> {
            StoredResult report = new StoredResult(
                    job.status() == Job.Status.FINISHED
                            ? form.platform
                                    .json()
                                    .read(requireNonNull(job.outcome()))
                                    .content()
                            : null);
            if (job.status() != Job.Status.FINISHED || !canStore(order, report)) {
                throw ConsoleMessages.refusal(ErrorCode.INVALID_REQUEST, "import.not-checked");
            }
            effects.notice("effect", message("import.effect", job.fileName(), JobPages.name(job.kind())));
            JobResults.counts(effects, report, false);
            if (report.number("faultCount") > 0) {
                effects.notice("warning", message("import.skips", report.number("faultCount")));
            }
            return form.isConfirmed()
                    ? PageBuilder.url(
                            "job",
                            "id",
                            queue.uploads()
                                    .start(job.id(), form.platform.json(), author.get(), effects.language)
                                    .id())
                    : "";
        };
    }

    static Part.Cell link(PageBuilder page, FileTask.Kind kind) {
        return page.link(JobPages.name(JobKind.of(kind)), PageBuilder.url("import", "kind", kind.code()));
    }

    static Text about(FileTask.Kind kind) {
        return message(
                switch (kind) {
                    case CONTRACTS -> "import.about.contracts";
                    case ACCOUNTS -> "import.about.accounts";
                    case READINGS -> "import.about.readings";
                    case POWER_FACTORS -> "import.about.power-factors";
                    case PRICES -> "import.about.prices";
                    case PAYMENTS -> "import.about.payments";
                    case DEBIT_RESULTS -> "import.about.debit-results";
                    case ADJUSTMENTS -> "import.about.adjustments";
                    case CHANGES -> "import.about.changes";
                    case CALENDAR -> "import.about.calendar";
                    case BILLS -> "import.about.bills";
                    case BALANCES -> "import.about.balances";
                });
    }

    private static Reply queueCheck(PageBuilder page, JobOrder.Import order, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            JobState job =
                    page.platform.jobs().queue().uploads().check(order, page.author("file checked"), page.language, in);
            return new Reply(HttpStatus.SEE_OTHER.getCode(), String.valueOf(job.id()), null, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String digest(Path file) {
        MessageDigest digest = Sha256.digest();
        try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            Files.copy(file, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static boolean canStore(JobOrder.Import order, StoredResult report) {
        return !onlyCompares(order.holds())
                && (report.number("faultCount") == 0 || order.mode().skipInvalid());
    }

    static boolean onlyCompares(FileTask.Kind kind) {
        return kind == FileTask.Kind.BILLS || kind == FileTask.Kind.BALANCES;
    }

    private static FileTask.Kind kind(PageBuilder page) {
        FileTask.Kind kind = Coded.parse(FileTask.Kind.class, page.field("kind"));
        page.caller.requireAnyOf(JobKind.of(kind).operators());
        return kind;
    }

    private static Supplier<JobOrder.Import> ask(Form form) {
        FileTask.Kind kind = kind(form.page);
        Answer<String> name = form.ask("file", message("import.file"), "file")
                .hint("import.file-hint", Call.LARGEST_FILE >> 30)
                .required(typed -> typed);
        Answer<Quality> quality = kind == FileTask.Kind.READINGS
                ? form.field("quality", "import.quality")
                        .initially(Quality.CONFIRMED)
                        .oneOf(Quality.class, ImportPages::name)
                : new Answer<>(null);
        Answer<Series> series = kind == FileTask.Kind.PRICES
                ? RemedyForms.seriesChoice(form).hint("import.unless-stated").optional(Series::parse)
                : new Answer<>(null);
        boolean skipInvalid = !onlyCompares(kind)
                && form.field("skipInvalid", "import.skip-invalid").ticked();
        Supplier<ReadOptions> options =
                kind == FileTask.Kind.DEBIT_RESULTS ? () -> new ReadOptions(null, "", Map.of()) : layout(form, kind);
        return () -> new JobOrder.Import(
                kind,
                name.get(),
                options.get(),
                quality.orElse(Quality.CONFIRMED),
                series.orNull(),
                new ImportMode(true, skipInvalid),
                TableFormat.EXCEL);
    }

    private static Supplier<ReadOptions> layout(Form form, FileTask.Kind kind) {
        form.section("import.layout");
        Question named = form.field("mapping", "import.mapping");
        Answer<String> mapping = named.optional(form.platform.mappings()::get);
        List<Question> questions = new ArrayList<>(List.of(
                form.field("dates", "import.dates")
                        .choice("year-first", message("import.year-first"))
                        .choice("month-first", message("import.month-first"))
                        .choice("day-first", message("import.day-first")),
                form.field("sheet", "import.sheet"),
                form.field("encoding", "import.encoding").hint("import.encoding-hint")));
        if (kind == FileTask.Kind.CALENDAR) {
            Question area = form.field("area", "import.area").hint("import.unless-stated");
            Stream.of(Area.values()).forEach(one -> area.choice(one.code(), one.text()));
            questions.add(area);
            questions.add(form.field("fiscalYear", "import.fiscal-year").hint("import.unless-stated"));
        }
        if (kind == FileTask.Kind.READINGS) {
            questions.add(form.field("times", "import.times")
                    .choice("start", message("import.times-start"))
                    .choice("end", message("import.times-end")));
            questions.add(form.field("supplyPoint", "contract.supply-point").hint("import.unless-stated"));
        }
        Map<String, String> settings = new HashMap<>();
        questions.forEach(question ->
                question.optional(typed -> typed).sound().ifPresent(value -> settings.put(question.name, value)));
        return () -> new ReadOptions(mapping.orNull(), named.typed(), settings);
    }

    private static Part.Screen screen(Form form, String ticket, boolean refused) {
        PageBuilder page = form.page;
        FileTask.Kind kind = kind(page);
        Part.Cell files = page.link(page.say("menu.files"), PageBuilder.url("files"));
        page.add(new Part.Links("subject", List.of(files)));
        if (refused) {
            page.notice("error", message("import.refused"));
            form.faults().forEach(fault -> page.notice("error", fault));
        }
        page.notice("lead", about(kind));
        page.add(new Part.Sheet(
                link(page, kind).href(),
                Map.of("ticket", ticket),
                form.sections(refused),
                List.of(page.cell("review").noted(page.say("import.check"))),
                page.link(page.say("form.leave"), files.href())));
        return page.screen(JobPages.name(JobKind.of(kind)).in(page.language));
    }

    private static Text name(Quality quality) {
        return message(
                switch (quality) {
                    case ESTIMATED -> "import.quality.estimated";
                    case PRELIMINARY -> "import.quality.preliminary";
                    case CONFIRMED -> "import.quality.confirmed";
                });
    }
}
