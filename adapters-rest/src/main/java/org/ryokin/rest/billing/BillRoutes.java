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
import java.time.YearMonth;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.BillDocument;
import org.ryokin.application.billing.BillRanges;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.Bills;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.billing.MonthState;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.receivables.LedgerDocument;
import org.ryokin.application.receivables.Receivables;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.common.Coded;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class BillRoutes {
    private final Platform platform;

    private enum StatusFilter implements Coded {
        LIVE,
        ALL
    }

    BillRoutes(Platform platform) {
        this.platform = platform;
    }

    @Get("/bills")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> list(Call call) {
        return call.<Receivables.Claimed>page(
                node -> {
                    Field<YearMonth> month = node.optional("month", Node::month);
                    Field<String> contract = node.optional("contractId", Node::text);
                    Field<StatusFilter> status = node.optional("status", Node.oneOf(StatusFilter.class));
                    BillRanges ranges = BillRanges.read(node);
                    BillStore.Filter filter = new BillStore.Filter(
                            month.orNull(),
                            contract.orNull(),
                            status.orElse(StatusFilter.LIVE) == StatusFilter.LIVE,
                            ranges);
                    return (after, limit) -> platform.receivables().claims(filter, after, limit);
                },
                claimed -> BillDocument.summary(claimed.listed()).and("lateInterest", claimed.lateInterest()));
    }

    @Get("/bills/{number}")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> get(Call call, @PathVariable String number) {
        return call.ok(bill(call, Call.number(number)));
    }

    @Get("/pending-bills")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> pending(Call call) {
        return call.<MonthState>page(
                node -> {
                    YearMonth month = node.optional("month", Node::month).orNull();
                    return (after, limit) -> platform.bills().pending(month, after, limit);
                },
                state -> BillDocument.of(state, call.language()));
    }

    @Post("/bill-releases")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> release(Call call, @Body byte @Nullable [] body) {
        Supplier<IssuedBill> release = call.read(body, node -> {
            Field<String> contract = node.required("contractId", value -> Labels.id(value.text()));
            Field<YearMonth> month = node.required("month", Node::month);
            Field<Long> total = node.optional(
                    "total", Node.between(Integer.MIN_VALUE, Integer.MAX_VALUE).andThen(Long::valueOf));
            Field<Author> author = call.reason(node);
            return () -> platform.releases().release(contract.get(), month.get(), total.orNull(), author.get());
        });
        return call.create(() -> {
            long number = release.get().bill().number();
            return call.reply(HttpStatus.CREATED, bill(call, number), "/v1/bills/" + number, null);
        });
    }

    private Tree bill(Call call, long number) {
        Bills.Detail detail = platform.bills().get(number);
        return BillDocument.of(detail, call.language(), platform.json())
                .andAll(LedgerDocument.of(
                        platform.receivables().claim(detail.listed().issued().bill()), call.language()));
    }
}
