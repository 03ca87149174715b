package org.ryokin.rest.receivables;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Field;
import org.ryokin.application.statement.InvoiceIssuer;
import org.ryokin.application.statement.Statement;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class StatementRoutes {
    private final Platform platform;
    private final Statement.Printer printer;

    StatementRoutes(Platform platform, Statement.Printer printer) {
        this.platform = platform;
        this.printer = printer;
    }

    @Get("/bills/{number}/statement")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> statement(Call call, @PathVariable String number) {
        PrintOptions options = call.query(node -> PrintOptions.read(node, Statement.Form.HTML));
        return options.answer(
                printer.print(platform.statements().of(Call.number(number)), options.form(), options.language()));
    }

    @Get("/settings/issuer")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> issuer(Call call) {
        return call.ok(platform.statements()
                .issuer()
                .orElseThrow(() -> Refusal.of(ErrorCode.NOT_FOUND, "発行者は未設定です。", "No issuer is set."))
                .document());
    }

    @Put("/settings/issuer")
    HttpResponse<?> setIssuer(Call call, @Body byte @Nullable [] body) {
        Map.Entry<Author, InvoiceIssuer> change = call.read(body, node -> {
            Field<Author> author = call.reason(node);
            InvoiceIssuer issuer = InvoiceIssuer.read(node);
            return Map.entry(author.get(), issuer);
        });
        platform.statements().set(change.getValue(), change.getKey());
        return issuer(call);
    }
}
