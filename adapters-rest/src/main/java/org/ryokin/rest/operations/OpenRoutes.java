package org.ryokin.rest.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.ryokin.application.Platform;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** The routes that need no key. None of them shows any data. */
@Controller(produces = MediaType.ALL)
final class OpenRoutes {
    private static final byte[] UP = "{\"status\":\"UP\"}\n".getBytes(UTF_8);
    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

    private final Platform platform;

    OpenRoutes(Platform platform) {
        this.platform = platform;
    }

    @Get("/health")
    HttpResponse<?> alive() {
        return HttpResponse.ok(UP).contentType(MediaType.APPLICATION_JSON);
    }

    @Get("/health/ready")
    @ExecuteOn(TaskExecutors.BLOCKING)
    HttpResponse<?> ready() {
        try {
            platform.settings().demo();
        } catch (Refusal unavailable) {
            // The cause is left out: it names the database's address, and this route needs no key.
            throw Refusal.of(ErrorCode.DATABASE_UNAVAILABLE, "データベースを使えません。", "The database cannot be used.");
        }
        return alive();
    }

    @Get("/openapi.yaml")
    @ExecuteOn(TaskExecutors.BLOCKING)
    HttpResponse<?> description() {
        return HttpResponse.ok(ApiDescription.yaml().getBytes(UTF_8)).contentType("application/yaml; charset=utf-8");
    }

    @Get("/")
    HttpResponse<?> root() {
        return HttpResponse.seeOther(URI.create("/console"));
    }

    @Get("/docs")
    HttpResponse<?> docs() throws IOException {
        return resource("docs.html", "text/html").header("Content-Security-Policy", POLICY);
    }

    @Get("/docs/start.js")
    HttpResponse<?> docsScript() throws IOException {
        return resource("docs.js", "text/javascript");
    }

    private static MutableHttpResponse<?> resource(String name, String type) throws IOException {
        try (InputStream in = requireNonNull(OpenRoutes.class.getResourceAsStream("/ryokin/api/" + name))) {
            return HttpResponse.ok(in.readAllBytes()).contentType(type + "; charset=utf-8");
        }
    }
}
