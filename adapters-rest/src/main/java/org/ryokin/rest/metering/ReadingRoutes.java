package org.ryokin.rest.metering;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.metering.DailyReadings;
import org.ryokin.application.metering.Metering;
import org.ryokin.application.metering.PowerFactors;
import org.ryokin.application.metering.ReadingsDocument;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.metering.PowerFactor;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class ReadingRoutes {
    private final Metering metering;

    private record SupplyPointDays(SupplyPoint point, Days days) {}

    ReadingRoutes(Platform platform) {
        this.metering = platform.metering();
    }

    @Get("/readings")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> get(Call call) {
        SupplyPointDays selection = call.query(ReadingRoutes::selection);
        return call.ok(Tree.of("supplyPoint", selection.point)
                .and("readings", ReadingsDocument.of(metering.record(selection.point, selection.days))));
    }

    @Post("/readings")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION})
    HttpResponse<?> deliver(Call call, @Body byte @Nullable [] body) {
        Supplier<ImportReport> deliver = call.read(body, node -> {
            Field<SupplyPoint> point = supplyPoint(node);
            Field<Quality> quality = node.optional("quality", Node.oneOf(Quality.class));
            Field<DailyReadings> readings =
                    node.required("readings", list -> ReadingsDocument.read(list, limits(point)));
            // Someone chose to estimate, so the audit log needs their reason.
            Supplier<Author> author = quality.sound().equals(Optional.of(Quality.ESTIMATED))
                    ? call.reason(node)::get
                    : call.reason(node, "readings delivered");
            return () -> metering.deliver(
                    readings.get().asSource("API", point.get(), quality.orElse(Quality.CONFIRMED)),
                    ImportMode.ALL_OR_NOTHING,
                    author.get());
        });
        return call.create(() -> call.reply(HttpStatus.OK, deliver.get().document(call.language()), null, null));
    }

    @Get("/power-factors")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    HttpResponse<?> powerFactors(Call call) {
        String id = call.query(node -> node.required("contractId", Node::text).get());
        return call.ok(Tree.of("contractId", id)
                .and(
                        "powerFactors",
                        metering.powerFactors().of(id).stream()
                                .map(PowerFactors.OfMonth::document)
                                .toList()));
    }

    @Post("/power-factors")
    @Allow({Role.BACK_OFFICE, Role.MIGRATION})
    HttpResponse<?> recordPowerFactor(Call call, @Body byte @Nullable [] body) {
        Supplier<ImportReport> record = call.read(body, node -> {
            Field<String> id = node.required("contractId", value -> Labels.id(value.text()));
            Field<YearMonth> month = node.required("billMonth", Node::month);
            Field<Integer> percent = node.optional("powerFactor", Node.between(1, 100));
            Field<Exact> active = node.optional("activeKwh", Node::decimal);
            Field<Exact> reactive = node.optional("reactiveKvarh", Node::decimal);
            Supplier<Author> author = call.reason(node, "power factor measured");
            PowerFactor.Value value = PowerFactor.Value.of(percent.orNull(), active.orNull(), reactive.orNull());
            return () -> metering.powerFactors().record(id.get(), month.get(), value, "API", author.get());
        });
        return call.create(() -> call.reply(HttpStatus.OK, record.get().document(call.language()), null, null));
    }

    @Post("/reading-estimates")
    @Allow(Role.BACK_OFFICE)
    HttpResponse<?> estimate(Call call, @Body byte @Nullable [] body) {
        Supplier<ImportReport> estimate = call.read(body, node -> {
            Field<Author> author = call.reason(node);
            SupplyPointDays selection = selection(node);
            return () -> metering.estimate(selection.point, selection.days, author.get());
        });
        return call.create(() -> call.reply(HttpStatus.OK, estimate.get().document(call.language()), null, null));
    }

    /** Looks for the supply point's contracts at most once, and not at all for a home's values. */
    private Function<LocalDate, ReadingLimit> limits(Field<SupplyPoint> point) {
        Map<SupplyPoint, Function<LocalDate, ReadingLimit>> found = new HashMap<>();
        return day -> point.sound()
                .map(known -> found.computeIfAbsent(known, metering::limits).apply(day))
                .orElse(ReadingLimit.HIGH_VOLTAGE);
    }

    private static SupplyPointDays selection(Node node) {
        Field<SupplyPoint> point = supplyPoint(node);
        Field<LocalDate> from = node.required("from", Node::day);
        Field<LocalDate> to = node.required("to", Node::day);
        return new SupplyPointDays(point.get(), new Days(from.get(), to.get()));
    }

    private static Field<SupplyPoint> supplyPoint(Node node) {
        return node.required("supplyPoint", value -> SupplyPoint.parse(value.text()));
    }
}
