package org.ryokin.rest.audit;

import io.micronaut.http.HttpRequest;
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
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.history.CatalogHistory;
import org.ryokin.application.history.Publication;
import org.ryokin.application.impact.Impact;
import org.ryokin.application.proof.Evidence;
import org.ryokin.application.proof.Verdict;
import org.ryokin.application.tariff.Assumption;
import org.ryokin.application.tariff.VersionDiff;
import org.ryokin.domain.billing.Bill;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;
import org.ryokin.rest.http.IdleTimeout;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class AuditorRoutes {
    private final Platform platform;

    AuditorRoutes(Platform platform) {
        this.platform = platform;
    }

    @Get("/plans/{id}/diff")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> diff(Call call, @PathVariable String id) {
        List<LocalDate> days =
                call.query(node -> Stream.of("from", "to").map(key -> node.required(key, Node::day)).toList().stream()
                        .map(Field::get)
                        .toList());
        return call.ok(VersionDiff.of(platform.tariffs().current().catalog(), id, days.get(0), days.get(1))
                .document(call.language()));
    }

    @Get("/catalog/assumptions")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> assumptions(Call call) {
        return call.ok(Tree.of(
                "items",
                Assumption.in(platform.tariffs().current().catalog()).stream()
                        .map(one -> one.document(call.language()))
                        .toList()));
    }

    @Get("/catalog/history")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> history(Call call) {
        Supplier<List<Publication>> found = call.query(node -> {
            Field<LocalDate> on = node.optional("on", Node::day);
            Field<LocalDate> believed = node.optional("believedOn", Node::day);
            return () -> platform.history().find(on.orNull(), believed.orNull());
        });
        return call.ok(items(found.get()));
    }

    @Post("/catalog/publications")
    HttpResponse<?> publish(Call call, @Body byte @Nullable [] body) {
        Supplier<List<Publication>> publish = call.read(body, node -> {
            Field<Boolean> correction = node.optional("correction", Node::flag);
            Field<Author> author = call.reason(node);
            return () -> platform.publisher().publish(correction.orElse(false), author.get());
        });
        return call.ok(items(publish.get()));
    }

    @Get("/tariff-contents/{hash}/bills")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> bills(Call call, @PathVariable String hash) {
        return call.<Bill>page(
                node -> (after, limit) -> platform.history().billsCiting(hash, after, limit), CatalogHistory::document);
    }

    @Post("/revision-impacts")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> impact(Call call, HttpRequest<?> request, @Body byte @Nullable [] body) {
        Supplier<Impact> impact = call.read(body, node -> {
            Field<Map<String, String>> files = node.required("files", Node.mapOf(Node::text));
            Field<YearMonth> from = node.optional("from", Node::month);
            Field<YearMonth> through = node.optional("through", Node::month);
            return () -> platform.impacts().of(files.get(), from.orNull(), through.orNull());
        });
        return call.ok(IdleTimeout.suspendedFor(request, impact).document(call.language()));
    }

    @Post("/verifications")
    @Allow(Role.AUDITOR)
    HttpResponse<?> verify(Call call, HttpRequest<?> request, @Body byte @Nullable [] body) {
        Supplier<Verdict> verify = call.read(body, node -> {
            Field<YearMonth> month = node.optional("month", Node::month);
            Field<String> head = node.optional("head", Node::text);
            return () -> platform.proofs().verify(month.orNull(), head.orNull());
        });
        return call.ok(IdleTimeout.suspendedFor(request, verify).document(call.language()));
    }

    @Get("/bills/{number}/evidence")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> evidence(Call call, @PathVariable String number) {
        return call.ok(platform.proofs().evidence(Call.number(number)).document());
    }

    @Post("/evidence-checks")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> check(Call call, @Body byte @Nullable [] body) {
        return call.ok(
                platform.proofs().check(Evidence.read(call.document(body))).document(call.language()));
    }

    private static Tree items(List<Publication> publications) {
        return Tree.of("items", publications.stream().map(Publication::document).toList());
    }
}
