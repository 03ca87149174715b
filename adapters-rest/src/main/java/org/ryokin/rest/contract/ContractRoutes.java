package org.ryokin.rest.contract;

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
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Reply;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.Admission;
import org.ryokin.application.contract.ChangeDocument;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.contract.ContractFilter;
import org.ryokin.application.contract.ContractRevision;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.contract.FoundContract;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.contract.UnmetCondition;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.RefusalDocument;
import org.ryokin.application.document.Tree;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Contract;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class ContractRoutes {
    private final Contracts contracts;

    /**
     * A request's body: the contract or change, with its author, its reason and the eligibility rules that it
     * overrides.
     */
    private record Submission<T>(T value, Contracts.Request request) {}

    ContractRoutes(Platform platform) {
        this.contracts = platform.contracts();
    }

    @Get("/unmet-conditions")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> unmet(Call call) {
        return call.<UnmetCondition>page(node -> contracts::unmetConditions, unmet -> unmet.document(call.language()));
    }

    @Get("/contracts")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> list(Call call) {
        return call.<FoundContract>page(
                node -> {
                    ContractFilter filter = ContractFilter.read(node);
                    return (after, limit) -> contracts.find(filter, after, limit);
                },
                FoundContract::document);
    }

    @Get("/contracts/{id}")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> get(Call call, @PathVariable String id) {
        StoredContract stored = contracts.get(Typed.printable(id));
        return call.respond(call.reply(HttpStatus.OK, ContractDocument.of(stored), null, stored.revision()));
    }

    @Get("/contracts/{id}/revisions")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> revisions(Call call, @PathVariable String id) {
        return call.<ContractRevision>page(
                node -> (after, limit) -> Page.of(
                        limit,
                        most -> contracts.history(Typed.printable(id)).stream()
                                .skip(Page.number(after))
                                .limit(most)
                                .toList(),
                        revision -> revision.stored().revision()),
                ContractDocument::of);
    }

    @Post("/eligibility-checks")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> check(Call call, @Body byte @Nullable [] body) {
        Submission<Contract> submitted = read(
                call,
                body,
                "check",
                node -> ContractDocument.read(node, orElse(node.optional("id", Node::text), "(new)")));
        Admission admission = contracts.check(submitted.value, submitted.request.overrides());
        return call.ok(Tree.of("eligible", admission.refusals().isEmpty())
                .and("problems", RefusalDocument.of(admission.refusals(), call.language()))
                .and("warnings", RefusalDocument.of(admission.warnings(), call.language())));
    }

    @Post("/contracts")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> create(Call call, @Body byte @Nullable [] body) {
        Submission<Contract> submitted = read(call, body, "new contract", ContractDocument::read);
        return call.create(() -> saved(call, HttpStatus.CREATED, contracts.create(submitted.value, submitted.request)));
    }

    @Post("/running-contracts")
    @Allow(Role.MIGRATION)
    HttpResponse<?> adopt(Call call, @Body byte @Nullable [] body) {
        Submission<Contract> submitted = read(call, body, "running contract taken over", ContractDocument::read);
        return call.create(
                () -> saved(call, HttpStatus.CREATED, contracts.adopt(submitted.value, submitted.request.author())));
    }

    @Post("/contracts/{id}/changes")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> change(Call call, HttpHeaders headers, @PathVariable String id, @Body byte @Nullable [] body) {
        Submission<Change> submitted = read(call, body, null, ChangeDocument::read);
        IntPredicate seen = IfMatch.revisions(call, headers);
        return call.create(() -> saved(
                call, HttpStatus.OK, contracts.change(Typed.printable(id), seen, submitted.value, submitted.request)));
    }

    @Put("/contracts/{id}")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> correct(Call call, HttpHeaders headers, @PathVariable String id, @Body byte @Nullable [] body) {
        Submission<Contract> submitted = read(call, body, null, node -> {
            // A GET adds these fields. Ignoring them lets a client edit that answer and send it straight back.
            node.ignore(List.of("revision", "warnings", "changedAt"));
            return ContractDocument.read(
                    node, orElse(node.optional("id", value -> sameId(value, id)), Typed.printable(id)));
        });
        return call.respond(saved(
                call,
                HttpStatus.OK,
                contracts.correct(submitted.value, IfMatch.revisions(call, headers), submitted.request)));
    }

    /** Reads a request's body. It must give a reason if {@code defaultReason} is null. */
    private static <T> Submission<T> read(
            Call call, byte @Nullable [] body, @Nullable String defaultReason, Function<Node, T> reader) {
        return call.read(body, node -> {
            Supplier<Author> author = defaultReason == null ? call.reason(node)::get : call.reason(node, defaultReason);
            Field<Map<String, String>> overrides = ChangeDocument.overrides(node);
            return new Submission<>(
                    reader.apply(node), new Contracts.Request(author.get(), overrides.orElse(Map.of())));
        });
    }

    private static Reply saved(Call call, HttpStatus status, Contracts.Saved saved) {
        String path = "/v1/contracts/"
                + URLEncoder.encode(saved.stored().contract().id(), UTF_8).replace("+", "%20");
        Tree tree = ContractDocument.of(saved.stored())
                .and("warnings", RefusalDocument.of(saved.warnings(), call.language()));
        return call.reply(
                status,
                tree,
                status == HttpStatus.CREATED ? path : null,
                saved.stored().revision());
    }

    private static Supplier<String> orElse(Field<String> id, String absent) {
        return () -> id.orElse(absent);
    }

    private static String sameId(Node node, String id) {
        if (!node.text().equals(id)) {
            throw Node.fault("契約番号は変更できません。", "A contract's id cannot be changed.")
                    .refusal();
        }
        return id;
    }
}
