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
import java.io.ByteArrayInputStream;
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
import org.ryokin.application.document.DecodingReader;
import org.ryokin.application.document.FileFaults;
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

/** Finds each console page and form, and holds it to the same roles as the API. */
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
        return HttpResponse.seeOther(URI.create(Visit.url("plans")));
    }

    @Get("/{page}")
    HttpResponse<?> get(HttpRequest<?> request, @PathVariable String page) {
        Exchange x = new Exchange(request, sessions, Map.of());
        return guarded(x, () -> switch (page) {
            case "style.css" -> style();
            case "sign-in" -> signInPage(x, HttpStatus.OK, null);
            case "enter" ->
                signIn(x, sessions.redeem(x.fields.getOrDefault("code", "")).orElse(""));
            case "plans" -> page(x, ANYONE, PlanPages::list);
            case "plan" -> page(x, ANYONE, PlanPages::plan);
            case "diff" -> page(x, ANYONE, PlanPages::diff);
            case "assumptions" -> page(x, ANYONE, PlanPages::assumptions);
            case "history" -> page(x, STAFF, PlanPages::history);
            case "cited" -> page(x, STAFF, PlanPages::cited);
            case "contracts" -> page(x, ANYONE, ContractPages::search);
            case "contract" -> page(x, ANYONE, ContractPages::contract);
            case "bill" -> page(x, ANYONE, BillPage::show);
            case "runs" -> page(x, STAFF, RunPages::list);
            case "run" -> page(x, STAFF, RunPages::run);
            case "remedy" -> page(x, STAFF, RunPages::remedy);
            case "compare" -> page(x, ANYONE, v -> UploadPages.compare(v, null));
            case "impact" -> page(x, STAFF, v -> UploadPages.impact(v, null));
            case "audit" -> page(x, AUDITORS, v -> AuditPage.show(v, false));
            case "statement" ->
                as(
                        x,
                        STAFF,
                        v -> x.finish(HttpResponse.ok(printer.print(
                                        platform.statements().of(Call.number(v.get("number"))),
                                        Statement.Form.HTML,
                                        x.language))
                                .contentType("text/html; charset=utf-8")
                                .header(
                                        "Content-Security-Policy",
                                        "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'")));
            case "evidence" ->
                as(
                        x,
                        STAFF,
                        v -> x.finish(HttpResponse.ok(platform.json()
                                        .write(platform.proofs()
                                                .evidence(Call.number(v.get("number")))
                                                .document())
                                        .getBytes(UTF_8))
                                .contentType(MediaType.APPLICATION_JSON)
                                .header(
                                        HttpHeaders.CONTENT_DISPOSITION,
                                        "attachment; filename=bill-" + Call.number(v.get("number")) + ".json")));
            default ->
                page(x, ANYONE, v -> {
                    throw noSuchPage();
                });
        });
    }

    @Post(value = "/{page}", consumes = MediaType.APPLICATION_FORM_URLENCODED)
    HttpResponse<?> post(HttpRequest<?> request, @PathVariable String page, @Body Map<String, String> form) {
        Exchange x = new Exchange(request, sessions, form);
        return guarded(x, () -> {
            x.requireToken();
            return switch (page) {
                case "sign-in" -> signIn(x, form.getOrDefault("key", "").strip());
                case "sign-out" -> {
                    x.renew(null);
                    yield x.goTo(Visit.url("sign-in"));
                }
                case "start" -> as(x, OPERATORS, v -> x.goTo(RunPages.start(v)));
                case "estimate" -> as(x, OPERATORS, v -> x.goTo(RunPages.estimate(v)));
                case "price" -> as(x, OPERATORS, v -> x.goTo(RunPages.price(v)));
                case "release" -> as(x, OPERATORS, v -> x.goTo(RunPages.release(v)));
                case "audit" -> page(x, AUDITORS, v -> AuditPage.show(v, true));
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
        Exchange x = new Exchange(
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
        return guarded(x, () -> {
            x.requireToken();
            return page(
                    x, ANYONE, v -> UploadPages.compare(v, files.readings(Typed.shortened(file.getFilename()), bytes)));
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
        Exchange x =
                new Exchange(request, sessions, Map.of("token", token, "from", text(from), "through", text(through)));
        byte[] bytes = file.getBytes();
        return guarded(x, () -> {
            x.requireToken();
            return page(
                    x,
                    STAFF,
                    v -> UploadPages.impact(v, () -> {
                        try {
                            return DecodingReader.readAll(new ByteArrayInputStream(bytes), 1_000_000);
                        } catch (IOException e) {
                            throw FileFaults.unreadable("draft", e);
                        }
                    }));
        });
    }

    private HttpResponse<?> page(Exchange x, List<Role> roles, Function<Visit, Part.Screen> page) {
        return as(x, roles, v -> x.show(HttpStatus.OK, page.apply(v)));
    }

    private HttpResponse<?> as(Exchange x, List<Role> roles, Function<Visit, HttpResponse<?>> work) {
        Optional<Caller> caller = x.identify(credentials);
        if (caller.isEmpty()) {
            return x.goTo(Visit.url("sign-in"));
        }
        caller.get().requireAnyOf(roles.toArray(Role[]::new));
        return work.apply(new Visit(platform, x.language, caller.get(), x.fields));
    }

    private HttpResponse<?> signIn(Exchange x, String credential) {
        if (credential.isEmpty() || credentials.authenticate(credential).isEmpty()) {
            return signInPage(x, HttpStatus.UNAUTHORIZED, message("sign-in.refused"));
        }
        x.renew(credential);
        return x.goTo(Visit.url("plans"));
    }

    private static HttpResponse<?> signInPage(Exchange x, HttpStatus status, @Nullable Text fault) {
        Text lead = Objects.requireNonNullElse(fault, message("sign-in.lead"));
        String title = message("sign-in.title").in(x.language);
        return x.show(
                status,
                new Part.Screen(
                        title,
                        List.of(
                                new Part.Notice(fault == null ? "lead" : "error", lead.in(x.language)),
                                new Part.Form(
                                        Visit.url("sign-in"),
                                        true,
                                        List.of(new Part.Input(
                                                "key",
                                                message("sign-in.key").in(x.language),
                                                "password",
                                                "",
                                                true,
                                                List.of())),
                                        title)),
                        false));
    }

    private static HttpResponse<?> guarded(Exchange x, Supplier<HttpResponse<?>> work) {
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
                    .map(problem -> new Part.Notice("error", problem.located().in(x.language)))
                    .toList());
            parts.add(new Part.Links(
                    "actions",
                    List.of(new Part.Cell(message("failure.home").in(x.language), Visit.url("plans"), "", ""))));
            return x.show(
                    Statuses.of(refusal.code()),
                    new Part.Screen(message("failure.title").in(x.language), parts, false));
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
