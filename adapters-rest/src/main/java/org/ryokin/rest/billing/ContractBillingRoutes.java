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
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.BillPreviews;
import org.ryokin.application.billing.BillingHold;
import org.ryokin.application.billing.ContractBilling;
import org.ryokin.application.billing.ContractBillingDocument;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.Typed;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class ContractBillingRoutes {
    private final ContractBilling billing;
    private final BillPreviews previews;

    ContractBillingRoutes(Platform platform) {
        this.billing = platform.runs().oneContract();
        this.previews = platform.runs().previews();
    }

    @Get("/contracts/{id}/next-bill")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> preview(Call call, @PathVariable String id) {
        Supplier<BillPreviews.Preview> preview = call.query(node -> {
            Field<YearMonth> month = node.optional("month", Node::month);
            Field<LocalDate> end = node.optional("end", Node::day);
            return () -> previews.of(Typed.printable(id), month.orNull(), end.orNull());
        });
        return call.ok(ContractBillingDocument.of(preview.get(), call.language()));
    }

    @Post("/contracts/{id}/bills")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> bill(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        return done(call, call.read(body, node -> {
            Field<YearMonth> month = node.optional("month", Node::month);
            Supplier<Author> author = call.reason(node, "contract billed");
            return () -> billing.bill(Typed.printable(id), month.orNull(), author.get());
        }));
    }

    @Post("/contracts/{id}/holds")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> hold(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        Author author = call.read(body, node -> call.reason(node).get());
        return call.create(() -> call.reply(
                HttpStatus.OK, ContractBillingDocument.of(billing.hold(Typed.printable(id), author)), null, null));
    }

    @Post("/contracts/{id}/releases")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> release(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        Author author = call.read(body, node -> call.reason(node).get());
        return done(call, () -> billing.release(Typed.printable(id), author));
    }

    @Get("/holds")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> holds(Call call) {
        return call.<BillingHold>page(
                node -> {
                    String id = node.optional("contractId", Node::text).orNull();
                    return id == null
                            ? billing::holds
                            : (after, limit) ->
                                    new Page<>(billing.hold(id).stream().toList(), null);
                },
                ContractBillingDocument::of);
    }

    private static HttpResponse<?> done(Call call, Supplier<List<ContractBilling.Done>> work) {
        return call.create(
                () -> call.reply(HttpStatus.OK, ContractBillingDocument.of(work.get(), call.language()), null, null));
    }
}
