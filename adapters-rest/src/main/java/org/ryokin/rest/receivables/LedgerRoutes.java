package org.ryokin.rest.receivables;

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
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.receivables.AccountMoney;
import org.ryokin.application.receivables.LedgerDocument;
import org.ryokin.application.receivables.LedgerRequests;
import org.ryokin.application.receivables.Payment;
import org.ryokin.application.receivables.Payments;
import org.ryokin.application.receivables.Receivables;
import org.ryokin.application.receivables.SplitPayment;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class LedgerRoutes {
    private final Platform platform;

    LedgerRoutes(Platform platform) {
        this.platform = platform;
    }

    @Get("/contracts/{id}/ledger")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> ledger(Call call, @PathVariable String id) {
        platform.contracts().get(id);
        return call.ok(LedgerDocument.of(
                platform.receivables().view(id, platform.audit().today()), call.language()));
    }

    @Get("/receivables")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> receivables(Call call) {
        return call.<Ledger.Month>page(
                node -> {
                    YearMonth month = node.required("month", Node::month).get();
                    return (after, limit) -> platform.receivables().list(month, after, limit);
                },
                month -> LedgerDocument.of(month, call.language()));
    }

    @Get("/overdue-bills")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> overdue(Call call) {
        return call.<Receivables.Overdue>page(
                node -> {
                    LocalDate day = node.optional("on", Node::day)
                            .orElse(platform.audit().today());
                    return (after, limit) -> platform.receivables().overdue(day, after, limit);
                },
                LedgerDocument::of);
    }

    @Post("/payments")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> pay(Call call, @Body byte @Nullable [] body) {
        return record(call, platform, call.read(body, node -> {
            Supplier<Author> author = call.reason(node, "payment received");
            Payment payment = Payment.read(node);
            return () -> platform.payments().record(payment, author.get());
        }));
    }

    @Post("/split-payments")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> paySeveralMonths(Call call, @Body byte @Nullable [] body) {
        return share(call, call.read(body, node -> {
            Supplier<Author> author = call.reason(node, "payment received");
            Field<String> contract = node.required("contractId", LedgerRequests::id);
            Field<LocalDate> day = node.required("paidOn", Node::day);
            Field<Long> amount = node.required("amount", LedgerRequests::yen);
            Field<List<SplitPayment.Part>> months = node.required("months", LedgerRequests::months);
            Field<String> reference = node.optional("reference", LedgerRequests::id);
            return () -> platform.payments()
                    .record(
                            new SplitPayment(contract.get(), day.get(), amount.get(), months.get(), reference.orNull()),
                            author.get());
        }));
    }

    @Post("/account-payments")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> payAccount(Call call, @Body byte @Nullable [] body) {
        return share(call, call.read(body, node -> {
            Supplier<Author> author = call.reason(node, "payment received");
            Field<String> account = node.required("accountId", LedgerRequests::id);
            Field<LocalDate> day = node.required("paidOn", Node::day);
            Field<Long> amount = node.required("amount", LedgerRequests::yen);
            Field<YearMonth> month = node.optional("billMonth", Node::month);
            Field<List<SplitPayment.Part>> parts = node.optional("months", LedgerRequests::months);
            Field<String> reference = node.optional("reference", LedgerRequests::id);
            List<SplitPayment.Part> months = parts.orElse(List.of());
            if (!months.isEmpty() && month.orNull() != null) {
                throw Node.fault("billMonth と months はどちらか一方にしてください。", "Give billMonth or months, not both.")
                        .refusal();
            }
            return () -> months.isEmpty()
                    ? platform.accountLedgers()
                            .pay(
                                    new Payment(
                                            account.get(), month.orNull(), day.get(), amount.get(), reference.orNull()),
                                    author.get())
                    : platform.accountLedgers()
                            .pay(
                                    new SplitPayment(
                                            account.get(), day.get(), amount.get(), months, reference.orNull()),
                                    author.get());
        }));
    }

    @Post("/payments/{id}/reversal")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> reverse(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        Author author = call.read(body, node -> call.reason(node).get());
        return record(call, platform, () -> platform.payments().reverse(Call.number(id), author));
    }

    @Post("/refunds")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> refund(Call call, @Body byte @Nullable [] body) {
        return record(call, platform, call.read(body, node -> {
            Field<String> contract = node.required("contractId", value -> Labels.id(value.text()));
            Field<LocalDate> day = node.required("paidOn", Node::day);
            Field<Long> amount = node.required("amount", value -> Payment.yen(value.decimal()));
            Field<String> reference = node.optional("reference", value -> Labels.id(value.text()));
            Field<Author> author = call.reason(node);
            return () -> platform.payments()
                    .refund(contract.get(), day.get(), amount.get(), reference.orNull(), author.get());
        }));
    }

    static HttpResponse<?> record(Call call, Platform platform, Supplier<Payments.Recorded> work) {
        return call.create(() -> {
            Payments.Recorded recorded = work.get();
            return call.reply(
                    recorded.isNew() ? HttpStatus.CREATED : HttpStatus.OK,
                    LedgerDocument.of(recorded, platform.receivables()::isReversed),
                    null,
                    null);
        });
    }

    private HttpResponse<?> share(Call call, Supplier<AccountMoney.Shared> work) {
        return call.create(() -> {
            AccountMoney.Shared paid = work.get();
            return call.reply(
                    paid.isNew() ? HttpStatus.CREATED : HttpStatus.OK,
                    LedgerDocument.of(paid, platform.receivables()::isReversed),
                    null,
                    null);
        });
    }
}
