package org.ryokin.rest.contract;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.bulk.Calendars;
import org.ryokin.application.calendar.CalendarStore;
import org.ryokin.application.contract.ChangeDocument;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.contract.PlanMove;
import org.ryokin.domain.supply.Area;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;
import org.ryokin.rest.http.IdleTimeout;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class BulkRoutes {
    private final Platform platform;

    private record Asked(PlanMove move, boolean dryRun, Contracts.Request request) {}

    BulkRoutes(Platform platform) {
        this.platform = platform;
    }

    @Post("/plan-moves")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> move(Call call, HttpRequest<?> request, @Body byte @Nullable [] body) {
        Asked asked = call.read(body, node -> {
            Field<String> from = node.required("from", Node::text);
            Field<String> to = node.required("to", Node::text);
            Field<LocalDate> on = node.optional("on", Node::day);
            Field<Boolean> atReading = node.optional("nextReading", Node::flag);
            Field<List<String>> options = node.optional("options", Node.listOf(Node::text));
            Field<Map<String, String>> overrides = ChangeDocument.overrides(node);
            Field<Boolean> dryRun = node.optional("dryRun", Node::flag);
            Field<Author> author = call.reason(node);
            return new Asked(
                    PlanMove.of(
                            from.get(),
                            to.get(),
                            on.orNull(),
                            atReading.orElse(false),
                            Set.copyOf(options.orElse(List.of())),
                            platform.audit().today()),
                    dryRun.orElse(false),
                    new Contracts.Request(author.get(), overrides.orElse(Map.of())));
        });
        return IdleTimeout.suspendedFor(
                request,
                () -> call.create(() -> call.reply(
                        HttpStatus.OK,
                        platform.changes()
                                .move(asked.move, asked.dryRun, asked.request)
                                .document(call.language()),
                        null,
                        null)));
    }

    @Get("/calendars/{area}")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> calendar(Call call, @PathVariable String area) {
        Supplier<List<CalendarStore.Entry>> entries = call.query(node -> {
            Field<String> code = node.optional("scheduleCode", Node::text);
            Field<Integer> version = node.optional("version", Node.between(1, Integer.MAX_VALUE));
            return () -> platform.calendars().list(Coded.parse(Area.class, area), code.orNull(), version.orNull());
        });
        return call.ok(Calendars.document(entries.get()));
    }
}
