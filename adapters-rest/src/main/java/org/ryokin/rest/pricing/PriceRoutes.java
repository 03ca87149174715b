package org.ryokin.rest.pricing;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.files.FileTasks;
import org.ryokin.application.files.TableFormat;
import org.ryokin.application.pricing.PriceDocument;
import org.ryokin.application.pricing.PriceNeeds;
import org.ryokin.application.pricing.Prices;
import org.ryokin.domain.pricing.Price;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1/prices", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class PriceRoutes {
    private final Prices prices;
    private final Platform platform;
    private final FileTasks files;

    PriceRoutes(Platform platform, FileTasks files) {
        this.platform = platform;
        this.files = files;
        this.prices = platform.prices();
    }

    @Get
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> get(Call call) {
        YearMonth month = call.query(node -> node.required("month", Node::month).get());
        return call.ok(Tree.of(
                        "prices",
                        prices.inForce().in(month).stream()
                                .map(price -> PriceDocument.of(price, call.language()))
                                .toList())
                .and(
                        "history",
                        prices.history(month).stream()
                                .map(entry -> PriceDocument.of(entry.price(), call.language())
                                        .and("at", entry.at())
                                        .and("actor", entry.author().actor())
                                        .and("reason", entry.author().reason()))
                                .toList()));
    }

    @Get("/check")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> check(Call call) {
        return call.ok(needs(call).document(call.language()));
    }

    @Get("/check/file")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> toFill(Call call) {
        return HttpResponse.ok(files.pricesToFill(needs(call), TableFormat.CSV, call.language()))
                .contentType("text/csv; charset=utf-8");
    }

    @Post
    @Allow({Role.BACK_OFFICE, Role.MIGRATION})
    HttpResponse<?> record(Call call, @Body byte @Nullable [] body) {
        Map.Entry<List<Price>, Author> given = call.read(body, node -> {
            Supplier<Author> author = call.reason(node, "prices recorded");
            return Map.entry(
                    node.required("prices", Node.someOf(PriceDocument::read)).get(), author.get());
        });
        return call.create(() -> call.reply(
                HttpStatus.OK, prices.record(given.getKey(), given.getValue()).document(call.language()), null, null));
    }

    private PriceNeeds needs(Call call) {
        return platform.priceNeeds(
                call.query(node -> node.required("month", Node::month).get()));
    }
}
