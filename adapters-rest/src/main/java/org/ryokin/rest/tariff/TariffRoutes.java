package org.ryokin.rest.tariff;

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
import org.ryokin.application.comparison.CompareRequest;
import org.ryokin.application.comparison.PlanComparer;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Tree;
import org.ryokin.application.storage.Page;
import org.ryokin.application.tariff.CatalogDocument;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class TariffRoutes {
    private final Platform platform;

    TariffRoutes(Platform platform) {
        this.platform = platform;
    }

    @Get("/plans")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> plans(Call call) {
        Catalog catalog = platform.tariffs().current().catalog();
        return call.page(
                node -> (after, limit) -> Page.of(
                        limit,
                        most -> catalog.planIds().stream()
                                .filter(id -> id.compareTo(after) > 0)
                                .limit(most)
                                .toList(),
                        id -> id),
                (String id) -> CatalogDocument.plan(catalog.versions(id), call.language()));
    }

    @Get("/plans/{id}")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> plan(Call call, @PathVariable String id) {
        return call.ok(found(() ->
                CatalogDocument.plan(platform.tariffs().current().catalog().versions(id), call.language())));
    }

    @Get("/plans/{id}/versions/{day}")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> version(Call call, @PathVariable String id, @PathVariable String day) {
        Tariffs.Snapshot tariffs = platform.tariffs().current();
        LocalDate on = Dates.day(day);
        return call.ok(found(() -> CatalogDocument.version(tariffs.loaded(), id, on, call.language())
                .and(
                        "hash",
                        tariffs.content(tariffs.catalog().plan(id, on).edition())
                                .hash())));
    }

    @Get("/tariff-contents/{hash}")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> content(Call call, @PathVariable String hash) {
        return call.ok(new Json.Raw(platform.bills().tariffContent(hash)));
    }

    @Post("/comparisons")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> compare(Call call, @Body byte @Nullable [] body) {
        CompareRequest request = CompareRequest.read(call.document(body), null);
        return call.ok(PlanComparer.compare(
                        request,
                        platform.tariffs().current().catalog(),
                        platform.prices().inForce().index())
                .document(call.language()));
    }

    /** Looks up something that the path names, and answers "not found" if the catalog lacks it. */
    private static Tree found(Supplier<Tree> lookup) {
        try {
            return lookup.get();
        } catch (Refusal refusal) {
            throw refusal.map(problem -> problem.as(ErrorCode.NOT_FOUND));
        }
    }
}
