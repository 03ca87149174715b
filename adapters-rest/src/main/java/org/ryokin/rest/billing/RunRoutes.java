package org.ryokin.rest.billing;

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
import java.time.YearMonth;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.BillingRuns;
import org.ryokin.application.billing.Run;
import org.ryokin.application.billing.RunDocument;
import org.ryokin.application.billing.RunScope;
import org.ryokin.application.billing.RunStore;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1/billing-runs", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class RunRoutes {
    private final BillingRuns runs;

    RunRoutes(Platform platform) {
        this.runs = platform.runs();
    }

    @Post
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> start(Call call, @Body byte @Nullable [] body) {
        Supplier<Run> open = call.read(body, node -> {
            Field<YearMonth> month = node.optional("month", Node::month);
            Field<LocalDate> readingDate = node.optional("readingDate", Node::day);
            Field<Boolean> dryRun = node.optional("dryRun", Node::flag);
            Supplier<Author> author = call.reason(node, "billing run");
            RunScope scope = new RunScope(month.orNull(), readingDate.orNull());
            return () -> runs.share(scope, dryRun.orElse(false), author.get());
        });
        return call.create(() -> {
            Run run = open.get();
            return call.reply(
                    HttpStatus.ACCEPTED, RunDocument.of(run, call.language()), "/v1/billing-runs/" + run.id(), null);
        });
    }

    @Get
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> list(Call call) {
        return call.<Run>page(node -> runs::list, run -> RunDocument.of(run, call.language()));
    }

    @Get("/{id}")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> get(Call call, @PathVariable String id) {
        return call.ok(RunDocument.of(runs.get(Call.number(id)), call.language()));
    }

    @Post("/{id}/cancellation")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> cancel(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        Author author = call.read(body, node -> call.reason(node).get());
        return call.ok(RunDocument.of(runs.cancel(Call.number(id), author), call.language()));
    }

    @Get("/{id}/items")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> items(Call call, @PathVariable String id) {
        return call.<RunStore.Numbered>page(
                node -> (after, limit) -> runs.items(Call.number(id), after, limit),
                numbered -> RunDocument.of(numbered.item(), call.language()));
    }
}
