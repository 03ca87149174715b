package org.ryokin.rest.invoice;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.invoice.InvoiceDocument;
import org.ryokin.application.invoice.InvoiceFilter;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.application.invoice.Invoices;
import org.ryokin.application.invoice.PaymentInstructions;
import org.ryokin.application.invoice.WaitingInvoice;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class InvoiceRoutes {
    private final Platform platform;

    InvoiceRoutes(Platform platform) {
        this.platform = platform;
    }

    @Get("/invoices")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> search(Call call) {
        return call.<InvoiceView>page(
                node -> {
                    InvoiceFilter filter = InvoiceFilter.read(node);
                    return (after, limit) -> platform.invoices().search(filter, after, limit);
                },
                InvoiceDocument::summary);
    }

    @Get("/invoices/{number}")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> get(Call call, @PathVariable String number) {
        return call.ok(InvoiceDocument.withAddress(platform.invoices().get(Call.number(number))));
    }

    @Get("/bills/{number}/invoice")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> ofBill(Call call, @PathVariable String number) {
        long bill = platform.bills()
                .get(Call.number(number))
                .listed()
                .issued()
                .bill()
                .number();
        return call.ok(InvoiceDocument.withAddress(platform.invoices()
                .forBill(bill)
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.NOT_FOUND,
                        "請求 {0} を載せた請求書はありません。合算請求書を待っているか、その前に差し替えられたか、0.1.0 で発行された請求です。",
                        "No invoice has charged bill {0}. It waits for a combined invoice, was superseded while it did, or was issued by release 0.1.0.",
                        number))));
    }

    @Get("/waiting-invoices")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> waiting(Call call) {
        return call.<WaitingInvoice>page(
                node -> {
                    String account = node.optional("accountId", Node::text).orNull();
                    return (after, limit) -> platform.invoices().waiting(account, after, limit);
                },
                waiting -> InvoiceDocument.of(waiting, call.language()));
    }

    @Post("/accounts/{id}/invoices")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> issueWaiting(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        return issue(call, body, node -> {
            Field<YearMonth> month = node.optional("month", Node::month);
            Field<Author> author = call.reason(node);
            return invoices -> invoices.issueWaiting(Labels.id(id), month.orNull(), author.get());
        });
    }

    @Post("/contracts/{id}/invoices")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> issueCharges(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        return issue(call, body, node -> {
            Field<Author> author = call.reason(node);
            return invoices -> invoices.issueCharges(Labels.id(id), author.get());
        });
    }

    @Post("/invoices/{number}/copies")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> copy(Call call, @PathVariable String number, @Body byte @Nullable [] body) {
        Author author = call.read(body, call::reason).get();
        return call.create(() -> call.reply(
                HttpStatus.CREATED,
                InvoiceDocument.of(platform.invoices().copy(Call.number(number), author)),
                null,
                null));
    }

    @Post("/invoices/{number}/replacements")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> readdress(Call call, @PathVariable String number, @Body byte @Nullable [] body) {
        Author author = call.read(body, call::reason).get();
        return call.create(() -> {
            InvoiceView issued = platform.invoices().readdress(Call.number(number), author);
            return call.reply(
                    HttpStatus.CREATED,
                    InvoiceDocument.of(issued),
                    "/v1/invoices/" + issued.invoice().number(),
                    null);
        });
    }

    @Get("/settings/payment-instructions")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> instructions(Call call) {
        return call.ok(Tree.of("text", platform.invoices().instructions().get().orElse(null)));
    }

    @Put("/settings/payment-instructions")
    HttpResponse<?> setInstructions(Call call, @Body byte @Nullable [] body) {
        call.<Runnable>read(body, node -> {
                    Field<String> text = node.optional("text", value -> PaymentInstructions.checked(value.text()));
                    Field<Author> author = call.reason(node);
                    return () -> platform.invoices().instructions().set(text.orNull(), author.get());
                })
                .run();
        return instructions(call);
    }

    private HttpResponse<?> issue(
            Call call, byte @Nullable [] body, Function<Node, Function<Invoices, List<InvoiceView>>> reader) {
        return call.<Supplier<HttpResponse<?>>>read(body, node -> {
                    Field<Boolean> dryRun = node.optional("dryRun", Node::flag);
                    Function<Invoices, List<InvoiceView>> work = reader.apply(node);
                    return () -> dryRun.orElse(false)
                            ? call.ok(InvoiceDocument.of(platform.invoices().preview(work)))
                            : call.create(() -> call.reply(
                                    HttpStatus.CREATED,
                                    InvoiceDocument.of(work.apply(platform.invoices())),
                                    null,
                                    null));
                })
                .get();
    }
}
