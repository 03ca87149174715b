package org.ryokin.rest.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpHeaders;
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
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Reply;
import org.ryokin.application.access.Role;
import org.ryokin.application.account.AccountRevision;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.account.CustomerAccountDocument;
import org.ryokin.application.account.FoundAccount;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.ContractFilter;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.storage.Labels;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.ContactForms;
import org.ryokin.domain.common.Typed;
import org.ryokin.rest.contract.IfMatch;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1/accounts", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class AccountRoutes {
    private final Accounts accounts;

    AccountRoutes(Platform platform) {
        this.accounts = platform.accounts();
    }

    @Get
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> search(Call call) {
        return call.<FoundAccount>page(
                node -> {
                    String text = node.optional("q", value -> new ContractFilter.Words(value.text()).typed())
                            .orNull();
                    return (after, limit) -> accounts.search(text, after, limit);
                },
                CustomerAccountDocument::of);
    }

    @Get("/{id}")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> get(Call call, @PathVariable String id) {
        return call.respond(reply(call, accounts.get(Typed.printable(id))));
    }

    @Get("/{id}/revisions")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> revisions(Call call, @PathVariable String id) {
        return call.<AccountRevision>page(
                node -> (after, limit) -> Page.of(
                        limit,
                        most -> accounts.history(Typed.printable(id)).stream()
                                .skip(Page.number(after))
                                .limit(most)
                                .toList(),
                        revision -> revision.account().revision()),
                CustomerAccountDocument::of);
    }

    @Post
    @Allow({Role.BACK_OFFICE, Role.MIGRATION})
    HttpResponse<?> open(Call call, @Body byte @Nullable [] body) {
        Supplier<Account> work = call.read(body, node -> {
            Field<String> id = node.required("id", value -> Labels.id(value.text()));
            Supplier<Author> author = call.reason(node, "new account");
            AccountDetails details = CustomerAccountDocument.read(node);
            return () -> accounts.changes().open(id.get(), details, author.get());
        });
        return call.create(() -> {
            Account account = work.get();
            return call.reply(
                    HttpStatus.CREATED,
                    CustomerAccountDocument.of(account),
                    "/v1/accounts/" + URLEncoder.encode(account.id(), UTF_8).replace("+", "%20"),
                    account.revision());
        });
    }

    @Put("/{id}")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION})
    HttpResponse<?> correct(Call call, HttpHeaders headers, @PathVariable String id, @Body byte @Nullable [] body) {
        Function<IntPredicate, Account> work = call.read(body, node -> {
            // A GET adds these fields. Ignoring them lets a client edit that answer and send it straight back.
            node.ignore(List.of("revision", "names", "erased", "contractIds"));
            node.optional("id", value -> sameId(value, id));
            Field<Author> author = call.reason(node);
            AccountDetails details = CustomerAccountDocument.read(node);
            return seen -> accounts.changes().correct(Typed.printable(id), seen, details, author.get());
        });
        return call.respond(reply(call, work.apply(IfMatch.revisions(call, headers))));
    }

    @Post("/{id}/name-changes")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> changeName(Call call, HttpHeaders headers, @PathVariable String id, @Body byte @Nullable [] body) {
        return change(call, headers, call.read(body, node -> {
            Field<LocalDate> on = node.required("on", Node::day);
            Field<String> name = CustomerAccountDocument.name(node);
            Supplier<@Nullable String> kana = CustomerAccountDocument.text(node, "kana", ContactForms::kana);
            Field<Author> author = call.reason(node);
            return seen -> accounts.changes()
                    .changeName(Typed.printable(id), seen, on.get(), name.get(), kana.get(), author.get());
        }));
    }

    @Post("/{id}/name-corrections")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> correctName(Call call, HttpHeaders headers, @PathVariable String id, @Body byte @Nullable [] body) {
        return change(call, headers, call.read(body, node -> {
            Field<LocalDate> on = node.optional("on", Node::day);
            Field<String> name = CustomerAccountDocument.name(node);
            Field<Author> author = call.reason(node);
            return seen ->
                    accounts.changes().correctName(Typed.printable(id), seen, on.orNull(), name.get(), author.get());
        }));
    }

    @Get("/{id}/erasure")
    @Allow(Role.ADMIN)
    HttpResponse<?> previewErasure(Call call, @PathVariable String id) {
        return call.ok(CustomerAccountDocument.of(accounts.erasure().preview(Typed.printable(id)), call.language()));
    }

    @Post("/{id}/erasure")
    @Allow(Role.ADMIN)
    HttpResponse<?> erase(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        Author author = call.read(body, node -> call.reason(node).get());
        return call.create(() -> call.reply(
                HttpStatus.OK,
                CustomerAccountDocument.of(accounts.erasure().erase(Typed.printable(id), author), call.language()),
                null,
                null));
    }

    private static HttpResponse<?> change(Call call, HttpHeaders headers, Function<IntPredicate, Account> work) {
        IntPredicate seen = IfMatch.revisions(call, headers);
        return call.create(() -> reply(call, work.apply(seen)));
    }

    private static Reply reply(Call call, Account account) {
        return call.reply(HttpStatus.OK, CustomerAccountDocument.of(account), null, account.revision());
    }

    private static String sameId(Node node, String id) {
        if (!node.text().equals(id)) {
            throw Node.fault("アカウント番号は変更できません。", "An account's id cannot be changed.")
                    .refusal();
        }
        return id;
    }
}
