package org.ryokin.rest.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Reply;
import org.ryokin.application.access.Role;
import org.ryokin.application.account.Accounts;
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
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Contract;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class ContractRoutes {
    private final Contracts contracts;
    private final Accounts accounts;

    /**
     * A request's body: the contract or change, with its author, its reason and the eligibility rules that it
     * overrides.
     */
    private record Submission<T>(T value, Contracts.Request request) {}

    ContractRoutes(Platform platform) {
        this.contracts = platform.contracts();
        this.accounts = platform.accounts();
    }

    @Get("/unmet-conditions")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> unmet(Call call) {
        return call.<UnmetCondition>page(node -> contracts::unmetConditions, unmet -> unmet.document(call.language()));
    }

    @Get("/contracts")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> list(Call call) {
        return call.<Tree>page(
                node -> {
                    ContractFilter filter = ContractFilter.read(node);
                    return (after, limit) -> placed(contracts.find(filter, after, limit));
                },
                tree -> tree);
    }

    @Get("/contracts/{id}")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> get(Call call, @PathVariable String id) {
        StoredContract stored = contracts.get(Typed.printable(id));
        return call.respond(call.reply(HttpStatus.OK, document(stored), null, stored.revision()));
    }

    @Get("/contracts/{id}/revisions")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> revisions(Call call, @PathVariable String id) {
        IntFunction<Placement> placements = accounts.placementsOver(Typed.printable(id));
        return call.<ContractRevision>page(
                node -> (after, limit) -> Page.of(
                        limit,
                        most -> contracts.history(Typed.printable(id)).stream()
                                .skip(Page.number(after))
                                .limit(most)
                                .toList(),
                        revision -> revision.stored().revision()),
                revision -> ContractDocument.of(revision)
                        .and(
                                "contract",
                                ContractDocument.of(revision.stored().contract())
                                        .andAll(ContractDocument.of(placements.apply(
                                                revision.stored().revision())))));
    }

    @Get("/accounts/{id}/contracts")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> ofAccount(Call call, @PathVariable String id) {
        return call.<Tree>page(
                node -> (after, limit) -> {
                    List<String> all = accounts.contractsOf(
                            accounts.get(Typed.printable(id)).id());
                    Page<String> ids = Page.of(
                            limit,
                            most -> all.stream()
                                    .filter(one ->
                                            Arrays.compareUnsigned(one.getBytes(UTF_8), after.getBytes(UTF_8)) > 0)
                                    .limit(most)
                                    .toList(),
                            one -> one);
                    return placed(new Page<>(
                            contracts.find(ids.items()).stream()
                                    .map(stored -> new FoundContract(stored, null))
                                    .toList(),
                            ids.next()));
                },
                tree -> tree);
    }

    @Put("/contracts/{id}/account")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION})
    HttpResponse<?> place(Call call, HttpHeaders headers, @PathVariable String id, @Body byte @Nullable [] body) {
        Contracts.Request request = call.read(body, node -> {
            Field<Author> author = call.reason(node);
            Supplier<PlacementOrder> order = ContractDocument.placement(node);
            return new Contracts.Request(author.get(), Map.of(), order.get());
        });
        return call.respond(saved(
                call,
                HttpStatus.OK,
                contracts.place(
                        Typed.printable(id), IfMatch.revisions(call, headers), request.placement(), request.author())));
    }

    @Post("/eligibility-checks")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> check(Call call, @Body byte @Nullable [] body) {
        Submission<Contract> submitted = readContract(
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
        Submission<Contract> submitted = readContract(call, body, "new contract", ContractDocument::read);
        return call.create(() -> saved(call, HttpStatus.CREATED, contracts.create(submitted.value, submitted.request)));
    }

    @Post("/running-contracts")
    @Allow(Role.MIGRATION)
    HttpResponse<?> adopt(Call call, @Body byte @Nullable [] body) {
        Submission<Contract> submitted =
                readContract(call, body, "running contract taken over", ContractDocument::read);
        return call.create(() -> saved(call, HttpStatus.CREATED, contracts.adopt(submitted.value, submitted.request)));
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
        Submission<Contract> submitted = readContract(call, body, null, node -> {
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

    /** As {@link #read}, for a whole contract, which may name its account and site. */
    private static Submission<Contract> readContract(
            Call call, byte @Nullable [] body, @Nullable String defaultReason, Function<Node, Contract> reader) {
        Submission<Map.Entry<Contract, PlacementOrder>> read = read(call, body, defaultReason, node -> {
            Supplier<PlacementOrder> order = ContractDocument.placement(node);
            return Map.entry(reader.apply(node), order.get());
        });
        return new Submission<>(
                read.value.getKey(),
                new Contracts.Request(read.request.author(), read.request.overrides(), read.value.getValue()));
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

    private Tree document(StoredContract stored) {
        return ContractDocument.of(stored)
                .andAll(ContractDocument.of(accounts.placement(stored.contract().id())));
    }

    private Page<Tree> placed(Page<FoundContract> page) {
        Map<String, Placement> placements = accounts.placements(page.items().stream()
                .map(found -> found.stored().contract().id())
                .toList());
        return new Page<>(
                page.items().stream()
                        .map(found -> found.document()
                                .andAll(ContractDocument.of(requireNonNull(
                                        placements.get(found.stored().contract().id())))))
                        .toList(),
                page.next());
    }

    private Reply saved(Call call, HttpStatus status, Contracts.Saved saved) {
        String path = "/v1/contracts/"
                + URLEncoder.encode(saved.stored().contract().id(), UTF_8).replace("+", "%20");
        Tree tree = document(saved.stored()).and("warnings", RefusalDocument.of(saved.warnings(), call.language()));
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
