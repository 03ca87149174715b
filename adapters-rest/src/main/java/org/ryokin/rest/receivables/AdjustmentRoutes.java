package org.ryokin.rest.receivables;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.LocalDate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.receivables.Balances;
import org.ryokin.application.receivables.LedgerDocument;
import org.ryokin.application.receivables.LedgerRequests;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.receivables.Adjustment;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

/** Puts ledgers right, and lists their balances. */
@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class AdjustmentRoutes {
    private final Platform platform;

    AdjustmentRoutes(Platform platform) {
        this.platform = platform;
    }

    @Post("/adjustments")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> adjust(Call call, @Body byte @Nullable [] body) {
        Adjustment adjustment = call.read(body, LedgerRequests::adjustment);
        return LedgerRoutes.record(
                call,
                platform,
                () -> byField(
                        () -> platform.payments().adjustments().record(adjustment, call.author(adjustment.reason()))));
    }

    @Post("/adjustment-previews")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> preview(Call call, @Body byte @Nullable [] body) {
        Adjustment adjustment = call.read(body, LedgerRequests::adjustment);
        return call.ok(LedgerDocument.of(
                byField(() -> platform.payments().adjustments().preview(adjustment, call.author(adjustment.reason()))),
                call.language()));
    }

    @Post("/ledger-entries/{id}/reversal")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> reverse(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        Author author = call.read(body, node -> call.reason(node).get());
        return LedgerRoutes.record(
                call, platform, () -> platform.payments().adjustments().reverse(Call.number(id), author));
    }

    @Post("/credit-moves")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> move(Call call, @Body byte @Nullable [] body) {
        return LedgerRoutes.record(call, platform, call.read(body, node -> {
            Field<String> from = node.required("from", LedgerRequests::id);
            Field<String> to = node.required("to", LedgerRequests::id);
            Field<Long> amount = node.required("amount", LedgerRequests::yen);
            Field<String> reference = node.optional("reference", LedgerRequests::id);
            Field<Author> author = call.reason(node);
            return () -> platform.accountLedgers()
                    .move(from.get(), to.get(), amount.get(), reference.orNull(), author.get());
        }));
    }

    @Get("/balances")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> balances(Call call) {
        LocalDate today = platform.audit().today();
        return call.<Balances.Balance>page(
                node -> {
                    Field<Balances.Which> only = node.optional("only", Node.oneOf(Balances.Which.class));
                    Field<String> account = node.optional("accountId", LedgerRequests::id);
                    return (after, limit) -> platform.receivables()
                            .balances()
                            .list(only.orElse(Balances.Which.ALL), account.orNull(), today, after, limit);
                },
                LedgerDocument::of);
    }

    /** The ledger calls {@code taxExempt} by its name in files. */
    private static <T> T byField(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw refusal.map(problem ->
                    "tax".equals(problem.attributes().get("field")) ? problem.with("field", "taxExempt") : problem);
        }
    }
}
