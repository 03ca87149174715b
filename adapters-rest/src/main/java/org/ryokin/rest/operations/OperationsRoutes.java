package org.ryokin.rest.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.settings.Settings;
import org.ryokin.domain.billing.HoldRule;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class OperationsRoutes {
    private final Platform platform;
    private final PrometheusMeterRegistry metrics;

    OperationsRoutes(Platform platform, PrometheusMeterRegistry metrics) {
        this.platform = platform;
        this.metrics = metrics;
    }

    @Get("/metrics")
    @Allow(Role.AUDITOR)
    HttpResponse<?> metrics(Call call) {
        return HttpResponse.ok(metrics.scrape().getBytes(UTF_8))
                .contentType("text/plain; version=0.0.4; charset=utf-8");
    }

    @Get("/audit")
    @Allow(Role.AUDITOR)
    HttpResponse<?> audit(Call call) {
        return call.feed(
                node -> {
                    String subject = node.optional("subject", Node::text).orNull();
                    return (after, limit) -> platform.audit().list(subject, Set.of(), after, limit);
                },
                AuditEntry::sequence,
                OperationsRoutes::document);
    }

    @Get("/settings/today")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> today(Call call) {
        Optional<LocalDate> rehearsed = platform.settings().rehearsalDay();
        return call.ok(
                Tree.of("today", rehearsed.orElseGet(platform.audit()::today)).and("rehearsal", rehearsed.isPresent()));
    }

    @Get("/settings/hold")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> hold(Call call) {
        return call.ok(Settings.document(platform.settings().hold()));
    }

    @Put("/settings/hold")
    HttpResponse<?> setHold(Call call, @Body byte @Nullable [] body) {
        HoldRule current = platform.settings().hold();
        Map.Entry<HoldRule, Author> change = call.read(body, node -> {
            Field<Author> author = call.reason(node);
            return Map.entry(Settings.readHold(node, current), author.get());
        });
        platform.settings().set(change.getKey(), change.getValue());
        return hold(call);
    }

    @Get("/settings/due-dates")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> dueDates(Call call) {
        return call.ok(Tree.of("leastDaysToPay", platform.settings().leastDaysToPay()));
    }

    @Put("/settings/due-dates")
    HttpResponse<?> setDueDates(Call call, @Body byte @Nullable [] body) {
        Map.Entry<Integer, Author> change = call.read(body, node -> {
            Field<Integer> days = node.required("leastDaysToPay", Node.between(0, Settings.LONGEST_TIME_TO_PAY));
            Field<Author> author = call.reason(node);
            return Map.entry(days.get(), author.get());
        });
        platform.settings().setLeastDaysToPay(change.getKey(), change.getValue());
        return dueDates(call);
    }

    private static Tree document(AuditEntry entry) {
        return Tree.of("sequence", entry.sequence())
                .and("at", entry.at())
                .and("actor", entry.author().actor())
                .and("reason", entry.author().reason())
                .and("action", entry.action())
                .and("subject", entry.subject())
                .and("detail", new Json.Raw(entry.detail()))
                .and("hash", entry.hash());
    }
}
