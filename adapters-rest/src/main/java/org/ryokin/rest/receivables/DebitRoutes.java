package org.ryokin.rest.receivables;

import io.micronaut.http.HttpHeaders;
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
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.debit.Collector;
import org.ryokin.application.debit.Debit;
import org.ryokin.application.debit.DebitHistory;
import org.ryokin.application.debit.DebitOrder;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.debit.OmissionDocument;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.debit.Omission;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class DebitRoutes {
    private static final int PREVIEWED = 1_000;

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

    @Post("/debit-requests")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> request(Call call, @Body byte @Nullable [] body) {
        Supplier<DebitRequest> make = call.read(body, node -> {
            Supplier<DebitOrder> order = order(node);
            Supplier<Author> author = call.reason(node, "debit requested");
            return () -> platform.debits().request(order.get(), author.get());
        });
        return call.create(() -> {
            DebitRequest request = make.get();
            return call.reply(HttpStatus.CREATED, request.document(), "/v1/debit-requests/" + request.id(), null);
        });
    }

    @Post("/debit-request-previews")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> preview(Call call, @Body byte @Nullable [] body) {
        DebitOrder order = call.read(body, DebitRoutes::order).get();
        return call.ok(platform.debits().preview(order, PREVIEWED).document(call.language()));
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
        return call.<Debit>page(
                node -> {
                    boolean failed = node.optional("failed", Node::flag).orElse(false);
                    return (after, limit) -> platform.debits().debitsOf(Call.number(id), failed, after, limit);
                },
                debit -> debit.itemDocument(call.language()));
    }

    @Get("/debit-requests/{id}/left-out")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> leftOut(Call call, @PathVariable String id) {
        return call.<Omission>page(
                node -> (after, limit) -> platform.debits().leftOut(Call.number(id), after, limit),
                one -> OmissionDocument.of(one, call.language()));
    }

    @Get("/debit-requests/{id}/warnings")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> warnings(Call call, @PathVariable String id) {
        return call.<Omission>page(
                node -> (after, limit) -> platform.debits().warnings(Call.number(id), after, limit),
                one -> OmissionDocument.of(one, call.language()));
    }

    @Get("/debit-requests/{id}/file")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> file(Call call, @PathVariable String id) {
        long number = Call.number(id);
        // The bank's format has no place to say that a file is not real, so its name does.
        String name = (platform.settings().isSample() ? "SAMPLE-DO-NOT-SEND-debit-" : "debit-") + number + ".txt";
        return HttpResponse.ok(platform.debits().file(number, format, call.author("debit file fetched")))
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

    @Post("/debit-requests/{id}/withdrawals")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> withdraw(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        Supplier<DebitRequest> withdraw = call.read(body, node -> {
            Field<String> contract = node.required("contractId", value -> Labels.id(value.text()));
            Field<Author> author = call.reason(node);
            return () -> platform.debits().withdraw(Call.number(id), contract.get(), author.get());
        });
        return call.ok(withdraw.get().document());
    }

    @Post("/debit-requests/{id}/results")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> settle(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        long number = platform.debits().get(Call.number(id)).id();
        Supplier<ImportReport> settle = call.query(node -> {
            Field<Boolean> dryRun = node.optional("dryRun", Node::flag);
            Supplier<Author> author = call.reason(node, "debit result");
            return () -> platform.debits()
                    .settleAs(number, format.read(call.bytes(body)), dryRun.orElse(false), author.get());
        });
        ImportReport report = settle.get();
        Refusal.ifAny(report.faults());
        return call.ok(report.document(call.language()));
    }

    @Get("/failed-debits")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> failures(Call call) {
        return call.<DebitHistory.Failure>page(
                node -> platform.debits().history()::unpaidFailures, failure -> failure.document(call.language()));
    }

    @Get("/contracts/{id}/debits")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> history(Call call, @PathVariable String id) {
        platform.contracts().get(id);
        return call.<Debit>page(
                node -> (after, limit) -> platform.debits().history().of(id, after, limit),
                debit -> debit.document(call.language()));
    }

    private static Supplier<DebitOrder> order(Node node) {
        Field<YearMonth> month = node.required("month", Node::month);
        Field<LocalDate> day = node.required("debitDate", Node::day);
        Field<Boolean> arrears = node.optional("arrears", Node::flag);
        return () -> new DebitOrder(month.get(), day.get(), arrears.orElse(false));
    }
}
