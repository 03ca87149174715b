package org.ryokin.rest.files;

import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.files.Export;
import org.ryokin.application.files.JobOrder;
import org.ryokin.application.files.TableFormat;
import org.ryokin.application.proof.Proofs;
import org.ryokin.application.receivables.Balances;
import org.ryokin.application.receivables.LedgerRequests;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

/** Starts the jobs that only read: verifications, impacts and exports. */
@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class ReportJobRoutes {
    private final Platform platform;

    ReportJobRoutes(Platform platform) {
        this.platform = platform;
    }

    @Post("/verification-jobs")
    @Allow(Role.AUDITOR)
    HttpResponse<?> verify(Call call, @Body byte @Nullable [] body) {
        return start(call, body, "verification", node -> {
            Field<YearMonth> month = node.optional("month", Node::month);
            Field<String> head = node.optional("head", value -> requireNonNull(Proofs.checkedHead(value.text())));
            return new JobOrder.Verification(month.orNull(), head.orNull());
        });
    }

    @Post("/revision-impact-jobs")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> impact(Call call, @Body byte @Nullable [] body) {
        JobOrder.RevisionImpact order = call.read(body, node -> {
            Field<Map<String, String>> files = node.required("files", Node.mapOf(Node::text));
            Field<YearMonth> from = node.optional("from", Node::month);
            Field<YearMonth> through = node.optional("through", Node::month);
            return new JobOrder.RevisionImpact(files.get(), from.orNull(), through.orNull());
        });
        platform.impacts().check(order.files(), order.from(), order.through());
        return start(call, order, "impact of a revision");
    }

    @Post("/exports/bills")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> bills(Call call, @Body byte @Nullable [] body) {
        return export(
                call,
                body,
                node -> new Export.Bills(node.required("month", Node::month).get()));
    }

    @Post("/exports/contracts")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> contracts(Call call, @Body byte @Nullable [] body) {
        return export(
                call,
                body,
                node -> new Export.Contracts(
                        node.optional("history", Node::flag).orElse(false)));
    }

    @Post("/exports/accounts")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> accounts(Call call, @Body byte @Nullable [] body) {
        return export(call, body, node -> new Export.Accounts());
    }

    @Post("/exports/receivables")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> receivables(Call call, @Body byte @Nullable [] body) {
        return export(
                call,
                body,
                node -> new Export.Receivables(
                        node.required("month", Node::month).get()));
    }

    @Post("/exports/invoices")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> invoices(Call call, @Body byte @Nullable [] body) {
        return export(
                call,
                body,
                node -> new Export.Invoices(node.required("month", Node::month).get()));
    }

    @Post("/exports/overdue")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> overdue(Call call, @Body byte @Nullable [] body) {
        LocalDate today = platform.audit().today();
        return export(
                call,
                body,
                node -> new Export.Overdue(node.optional("on", Node::day).orElse(today)));
    }

    @Post("/exports/balances")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> balances(Call call, @Body byte @Nullable [] body) {
        return export(call, body, node -> {
            Field<Balances.Which> only = node.optional("only", Node.oneOf(Balances.Which.class));
            Field<String> account = node.optional("accountId", LedgerRequests::id);
            return new Export.ContractBalances(only.orElse(Balances.Which.ALL), account.orNull());
        });
    }

    @Post("/exports/write-offs")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> writeOffs(Call call, @Body byte @Nullable [] body) {
        return export(
                call,
                body,
                node -> new Export.WriteOffs(node.required("month", Node::month).get()));
    }

    @Post("/exports/unmet-conditions")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> unmetConditions(Call call, @Body byte @Nullable [] body) {
        return export(call, body, node -> new Export.UnmetConditions());
    }

    @Post("/exports/evidence")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> evidence(Call call, @Body byte @Nullable [] body) {
        long bill = call.read(
                body, node -> node.required("bill", StoredFields::whole).get());
        platform.bills().get(bill);
        return start(call, new JobOrder.Exporting(new Export.Evidence(bill), TableFormat.CSV), "export");
    }

    private HttpResponse<?> export(Call call, byte @Nullable [] body, Function<Node, Export> reader) {
        return start(call, body, "export", node -> {
            Field<TableFormat> format = node.optional("format", Node.oneOf(TableFormat.class));
            return new JobOrder.Exporting(reader.apply(node), format.orElse(TableFormat.CSV));
        });
    }

    private HttpResponse<?> start(Call call, byte @Nullable [] body, String reason, Function<Node, JobOrder> reader) {
        return start(call, call.read(body, reader), reason);
    }

    private HttpResponse<?> start(Call call, JobOrder order, String reason) {
        return call.create(() -> JobDocument.accepted(
                call, platform.jobs().queue().submit(order, call.author(reason), call.language())));
    }
}
