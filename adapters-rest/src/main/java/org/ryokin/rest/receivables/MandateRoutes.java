package org.ryokin.rest.receivables;

import io.micronaut.http.HttpResponse;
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
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.debit.AccountDocument;
import org.ryokin.application.debit.Mandate;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.receivables.BankAccount;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class MandateRoutes {
    private final Platform platform;

    MandateRoutes(Platform platform) {
        this.platform = platform;
    }

    @Get("/contracts/{id}/mandate")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> mandate(Call call, @PathVariable String id) {
        return call.ok(platform.mandates()
                .get(id)
                .document()
                .and("void", platform.mandates().isVoid(id)));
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

    @Put("/accounts/{id}/mandate")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION})
    HttpResponse<?> setMandates(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        Supplier<List<Mandate>> set = call.read(body, node -> {
            Supplier<Author> author = call.reason(node, "mandate received");
            BankAccount account = AccountDocument.read(node, AccountDocument.HOLDER);
            return () -> platform.mandates().setAll(contractsOf(id), account, author.get());
        });
        return call.ok(
                Tree.of("items", set.get().stream().map(Mandate::document).toList()));
    }

    @Post("/accounts/{id}/mandate-previews")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION})
    HttpResponse<?> preview(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        BankAccount account = call.read(body, node -> AccountDocument.read(node, AccountDocument.HOLDER));
        return call.ok(Tree.of(
                "items",
                platform.mandates().preview(contractsOf(id), account).stream()
                        .map(one -> one.document(call.language()))
                        .toList()));
    }

    private List<String> contractsOf(String account) {
        return platform.accounts().contractsOf(platform.accounts().get(account).id());
    }
}
