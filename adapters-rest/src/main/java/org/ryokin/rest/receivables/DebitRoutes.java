package org.ryokin.rest.receivables;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.debit.Collector;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.debit.Mandate;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class DebitRoutes {
    private final Platform platform;
    private final DebitRequest.Format format;

    DebitRoutes(Platform platform, DebitRequest.Format format) {
        this.platform = platform;
        this.format = format;
    }

    @Get("/settings/collector")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> collector(Call call) {
        return call.ok(platform.debits().collector().document());
    }

    @Put("/settings/collector")
    HttpResponse<?> setCollector(Call call, @Body byte @Nullable [] body) {
        Map.Entry<Author, Collector> change = call.read(body, node -> {
            Field<Author> author = call.reason(node);
            Collector collector = Collector.read(node);
            return Map.entry(author.get(), collector);
        });
        platform.debits().set(change.getValue(), change.getKey());
        return collector(call);
    }

    @Get("/contracts/{id}/mandate")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> mandate(Call call, @PathVariable String id) {
        return call.ok(platform.mandates().get(id).document());
    }

    @Put("/contracts/{id}/mandate")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION})
    HttpResponse<?> setMandate(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        Supplier<Mandate> set = call.read(body, node -> {
            Supplier<Author> author = call.reason(node, "mandate received");
            Function<Author, Mandate> work = platform.mandates().read(id, node);
            return () -> work.apply(author.get());
        });
        return call.ok(set.get().document());
    }

    @Delete("/contracts/{id}/mandate")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> endMandate(Call call, @PathVariable String id) {
        return call.ok(platform.mandates()
                .end(id, call.query(node -> call.reason(node, "mandate ended").get()))
                .document());
    }

    @Post("/debit-requests")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> request(Call call, @Body byte @Nullable [] body) {
        Supplier<DebitRequest> make = call.read(body, node -> {
            Field<YearMonth> month = node.required("month", Node::month);
            Field<LocalDate> day = node.required("debitDate", Node::day);
            Supplier<Author> author = call.reason(node, "debit requested");
            return () -> platform.debits().request(month.get(), day.get(), author.get());
        });
        return call.create(() -> {
            DebitRequest request = make.get();
            return call.reply(HttpStatus.CREATED, request.document(), "/v1/debit-requests/" + request.id(), null);
        });
    }

    @Get("/debit-requests")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> list(Call call) {
        return call.<DebitRequest>page(node -> platform.debits()::list, DebitRequest::document);
    }

    @Get("/debit-requests/{id}")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> get(Call call, @PathVariable String id) {
        return call.ok(platform.debits().get(Call.number(id)).document());
    }

    @Get("/debit-requests/{id}/items")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> items(Call call, @PathVariable String id) {
        return call.<DebitRequest.Item>page(
                node -> {
                    boolean failed = node.optional("failed", Node::flag).orElse(false);
                    return (after, limit) -> platform.debits().items(Call.number(id), failed, after, limit);
                },
                item -> item.document(call.language()));
    }

    @Get("/debit-requests/{id}/file")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> file(Call call, @PathVariable String id) {
        long number = Call.number(id);
        // The bank's format has no place to say that a file is not real, so its name does.
        String name = (platform.settings().isSample() ? "SAMPLE-DO-NOT-SEND-debit-" : "debit-") + number + ".txt";
        return HttpResponse.ok(platform.debits().file(number, format))
                .contentType(MediaType.APPLICATION_OCTET_STREAM)
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + name);
    }

    @Post("/debit-requests/{id}/cancellation")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> cancel(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        return call.ok(platform.debits()
                .cancel(
                        Call.number(id),
                        call.read(body, node -> call.reason(node).get()))
                .document());
    }
}
