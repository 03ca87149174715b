package org.ryokin.rest.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.ryokin.rest.console.ConsoleMessages.message;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.multipart.CompletedFileUpload;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Caller;
import org.ryokin.application.access.Role;
import org.ryokin.application.files.FileTasks;
import org.ryokin.application.statement.Statement;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.rest.access.Credentials;
import org.ryokin.rest.http.Call;
import org.ryokin.rest.http.Faults;
import org.ryokin.rest.http.Statuses;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Routes the console's pages and forms, and requires the same roles for them as the API does. */
@Controller(value = "/console", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class ConsoleRoutes {
    static final List<Role> ANYONE = List.of(Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR);
    static final List<Role> STAFF = List.of(Role.BACK_OFFICE, Role.AUDITOR);
    private static final List<Role> OPERATORS = List.of(Role.BACK_OFFICE);
    private static final List<Role> AUDITORS = List.of(Role.AUDITOR);
    private static final Logger LOG = LoggerFactory.getLogger(ConsoleRoutes.class);

    private final Platform platform;
    private final Sessions sessions;
    private final Credentials credentials;

    private final FileTasks files;
    private final Statement.Printer printer;

    ConsoleRoutes(
            Platform platform, Sessions sessions, Credentials credentials, FileTasks files, Statement.Printer printer) {
        this.platform = platform;
        this.sessions = sessions;
        this.credentials = credentials;

        this.files = files;
        this.printer = printer;
    }

    @Get
    HttpResponse<?> home() {
        return HttpResponse.seeOther(URI.create(PageBuilder.url("plans")));
    }

    @Get("/{name}")
    HttpResponse<?> get(HttpRequest<?> request, @PathVariable String name) {
        BrowserRequest browser = new BrowserRequest(request, sessions, Map.of());
        return showingFailures(browser, () -> switch (name) {
            case "style.css" -> style();
            case "sign-in" -> signInPage(browser, HttpStatus.OK, null);
            case "enter" -> signIn(browser, sessions.redeem(browser.fields.getOrDefault("code", "")));
            case "plans" -> show(browser, ANYONE, PlanPages::list);
            case "plan" -> show(browser, ANYONE, PlanPages::plan);
            case "diff" -> show(browser, ANYONE, PlanPages::diff);
            case "assumptions" -> show(browser, ANYONE, PlanPages::assumptions);
            case "history" -> show(browser, STAFF, PlanPages::history);
            case "cited" -> show(browser, STAFF, PlanPages::cited);
            case "contracts" -> show(browser, ANYONE, ContractSearchPage::show);
            case "contract" -> show(browser, ANYONE, ContractPages::contract);
            case "bill" -> show(browser, ANYONE, BillPage::show);
            case "next-bill" -> show(browser, STAFF, NextBillPage::show);
            case "runs" -> show(browser, STAFF, RunPages::list);
            case "run" -> show(browser, STAFF, RunPages::run);
            case "remedy" -> show(browser, STAFF, RunPages::remedy);
            case "compare" -> show(browser, ANYONE, UploadPages::compare);
            case "impact" -> show(browser, STAFF, UploadPages::impact);
            case "audit" -> show(browser, AUDITORS, AuditPage::show);
            case "jobs" -> show(browser, ANYONE, JobPages::list);
            case "job" -> show(browser, ANYONE, JobPages::job);
            case "cancel" -> show(browser, ANYONE, JobPages::askToCancel);
            case "job-file" -> withRole(browser, ANYONE, page -> browser.finish(JobPages.file(page)));
            case "statement" ->
                withRole(
                        browser,
                        STAFF,
                        page -> browser.finish(HttpResponse.ok(printer.print(
                                        platform.statements().of(Call.number(page.field("number"))),
                                        Statement.Form.HTML,
                                        browser.language))
                                .contentType("text/html; charset=utf-8")
                                .header(
                                        "Content-Security-Policy",
                                        "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'")));
            case "evidence" ->
                withRole(
                        browser,
                        STAFF,
                        page -> browser.finish(HttpResponse.ok(platform.json()
                                        .write(platform.proofs()
                                                .evidence(Call.number(page.field("number")))
                                                .document())
                                        .getBytes(UTF_8))
                                .contentType(MediaType.APPLICATION_JSON)
                                .header(
                                        HttpHeaders.CONTENT_DISPOSITION,
                                        "attachment; filename=bill-" + Call.number(page.field("number")) + ".json")));
            default ->
                show(browser, ANYONE, page -> {
                    throw noSuchPage();
                });
        });
    }

    @Post(value = "/{name}", consumes = MediaType.APPLICATION_FORM_URLENCODED)
    HttpResponse<?> post(HttpRequest<?> request, @PathVariable String name, @Body Map<String, String> form) {
        BrowserRequest browser = new BrowserRequest(request, sessions, form);
        return showingFailures(browser, () -> {
            browser.requireToken();
            return switch (name) {
                case "sign-in" ->
                    signIn(browser, sessions.start(form.getOrDefault("key", "").strip(), credentials));
                case "sign-out" -> {
                    browser.renew(null);
                    yield browser.goTo(PageBuilder.url("sign-in"));
                }
                case "start" -> withRole(browser, OPERATORS, page -> browser.goTo(RunPages.start(page)));
                case "bill-contract" -> show(browser, OPERATORS, NextBillPage::bill);
                case "hold-contract" -> withRole(browser, OPERATORS, page -> browser.goTo(NextBillPage.hold(page)));
                case "release-contract" -> show(browser, OPERATORS, NextBillPage::release);
                case "estimate" -> withRole(browser, OPERATORS, page -> browser.goTo(RunPages.estimate(page)));
                case "price" -> withRole(browser, OPERATORS, page -> browser.goTo(RunPages.price(page)));
                case "release" -> withRole(browser, OPERATORS, page -> browser.goTo(RunPages.release(page)));
                case "audit" -> startJob(browser, AUDITORS, AuditPage::verify, AuditPage::show);
                case "cancel" -> show(browser, ANYONE, JobPages::cancel);
                default -> throw noSuchPage();
            };
        });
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
        BrowserRequest browser = new BrowserRequest(
                request,
                sessions,
                Map.of(
                        "token",
                        token,
                        "area",
                        area,
                        "capacity",
                        text(capacity),
                        "equipment",
                        text(equipment),
                        "readingDay",
                        text(readingDay),
                        "versionsOn",
                        text(versionsOn)));
        byte[] bytes = file.getBytes();
        return showingFailures(browser, () -> {
            browser.requireToken();
            return startJob(
                    browser,
                    ANYONE,
                    page -> UploadPages.startComparison(page, files, Typed.shortened(file.getFilename()), bytes),
                    UploadPages::compare);
        });
    }

    @Post(value = "/impact", consumes = MediaType.MULTIPART_FORM_DATA)
    HttpResponse<?> impact(
            HttpRequest<?> request,
            CompletedFileUpload file,
            String token,
            @Nullable String from,
            @Nullable String through)
            throws IOException {
        BrowserRequest browser = new BrowserRequest(
                request, sessions, Map.of("token", token, "from", text(from), "through", text(through)));
        byte[] bytes = file.getBytes();
        return showingFailures(browser, () -> {
            browser.requireToken();
            return startJob(browser, STAFF, page -> UploadPages.startImpact(page, bytes), UploadPages::impact);
        });
    }

    private HttpResponse<?> show(BrowserRequest browser, List<Role> roles, Function<PageBuilder, Part.Screen> screen) {
        return withRole(browser, roles, page -> browser.show(HttpStatus.OK, screen.apply(page)));
    }

    /** Goes to the page of the job that a form starts. If the form is refused, it is shown again under the refusal. */
    private HttpResponse<?> startJob(
            BrowserRequest browser,
            List<Role> roles,
            Function<PageBuilder, String> start,
            Function<PageBuilder, Part.Screen> form) {
        return withRole(browser, roles, page -> {
            List<String> started = new ArrayList<>();
            page.attempt(() -> started.add(start.apply(page)));
            return started.isEmpty() ? browser.show(HttpStatus.OK, form.apply(page)) : browser.goTo(started.get(0));
        });
    }

    private HttpResponse<?> withRole(
            BrowserRequest browser, List<Role> roles, Function<PageBuilder, HttpResponse<?>> work) {
        Optional<Caller> caller = browser.identify();
        if (caller.isEmpty()) {
            return browser.goTo(PageBuilder.url("sign-in"));
        }
        platform.settings().rehearsalDay().ifPresent(browser::showRehearsal);
        caller.get().requireAnyOf(roles.toArray(Role[]::new));
        return work.apply(new PageBuilder(platform, browser.language, caller.get(), browser.fields));
    }

    private static HttpResponse<?> signIn(BrowserRequest browser, Optional<String> session) {
        if (session.isEmpty()) {
            return signInPage(browser, HttpStatus.UNAUTHORIZED, message("sign-in.refused"));
        }
        browser.renew(session.get());
        return browser.goTo(PageBuilder.url("plans"));
    }

    private static HttpResponse<?> signInPage(BrowserRequest browser, HttpStatus status, @Nullable Text fault) {
        Text lead = Objects.requireNonNullElse(fault, message("sign-in.lead"));
        String title = message("sign-in.title").in(browser.language);
        return browser.show(
                status,
                new Part.Screen(
                        title,
                        List.of(
                                new Part.Notice(fault == null ? "lead" : "error", lead.in(browser.language)),
                                new Part.Form(
                                        PageBuilder.url("sign-in"),
                                        true,
                                        List.of(new Part.Input(
                                                "key",
                                                message("sign-in.key").in(browser.language),
                                                "password",
                                                "",
                                                true,
                                                List.of())),
                                        title)),
                        false));
    }

    private static HttpResponse<?> showingFailures(BrowserRequest browser, Supplier<HttpResponse<?>> work) {
        try {
            return work.get();
        } catch (RuntimeException failure) {
            Refusal refusal =
                    failure instanceof Refusal own && own.code() != ErrorCode.INTERNAL ? own : Faults.internal();
            if (refusal.code() == ErrorCode.INTERNAL) {
                Faults.log(LOG, "A console page failed", failure);
            }
            List<Part> parts = new ArrayList<>(refusal.problems().stream()
                    .limit(20)
                    .map(problem -> new Part.Notice("error", problem.located().in(browser.language)))
                    .toList());
            parts.add(new Part.Links(
                    "actions",
                    List.of(new Part.Cell(
                            message("failure.home").in(browser.language), PageBuilder.url("plans"), "", ""))));
            return browser.show(
                    Statuses.of(refusal.code()),
                    new Part.Screen(message("failure.title").in(browser.language), parts, false));
        }
    }

    private static HttpResponse<?> style() {
        try (InputStream in = requireNonNull(ConsoleRoutes.class.getResourceAsStream("/ryokin/console/style.css"))) {
            return HttpResponse.ok(in.readAllBytes()).contentType("text/css; charset=utf-8");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Refusal noSuchPage() {
        return Refusal.of(ErrorCode.NOT_FOUND, "このページはありません。", "There is no such page.");
    }

    private static String text(@Nullable String value) {
        return Objects.requireNonNullElse(value, "");
    }
}
