package org.ryokin.rest;

import static java.util.Objects.requireNonNull;

import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.server.EmbeddedServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.files.FileTasks;
import org.ryokin.application.statement.Statement;
import org.ryokin.rest.access.IdentityProvider;
import org.ryokin.rest.console.Sessions;
import org.ryokin.rest.files.BackgroundJobs;
import org.ryokin.rest.http.Call;

/** Configures and starts the API in a Micronaut context. */
public final class RestServer {

    private RestServer() {}

    /** Micronaut's settings for listening at an address. Port 0 takes any that is free. */
    public static Map<String, Object> properties(String host, int port) {
        Map<String, Object> properties = new HashMap<>(Map.of(
                "micronaut.server.multipart.max-file-size",
                Call.LARGEST_BODY,
                "micronaut.server.host",
                host,
                "micronaut.server.port",
                port == 0 ? -1 : port,
                "micronaut.server.max-request-size",
                Call.LARGEST_FILE,
                "micronaut.server.max-request-buffer-size",
                Call.LARGEST_BODY,
                "micronaut.server.netty.responses.file.cache-seconds",
                0,
                "micronaut.router.static-resources.swagger.paths",
                "classpath:META-INF/resources/webjars/swagger-ui/" + swaggerVersion(),
                "micronaut.router.static-resources.swagger.mapping",
                "/docs/assets/**",
                "micronaut.metrics.enabled",
                true,
                // Micronaut's built-in endpoints would skip our role checks, so health and metrics are our own routes.
                "endpoints.all.enabled",
                false));
        // The routes unpack bodies themselves, so as to refuse one that is cut short.
        properties.put("micronaut.server.netty.request-decompression-enabled", false);
        return Map.copyOf(properties);
    }

    /** Starts listening and doing jobs, and gives the port. */
    public static int start(
            ApplicationContext context,
            Platform platform,
            FileTasks files,
            Statement.Printer printer,
            DebitRequest.Format debits,
            @Nullable IdentityProvider identityProvider) {
        context.registerSingleton(Platform.class, platform);
        context.registerSingleton(FileTasks.class, files);
        context.registerSingleton(Statement.Printer.class, printer);
        context.registerSingleton(DebitRequest.Format.class, debits);
        if (identityProvider != null) {
            context.registerSingleton(IdentityProvider.class, identityProvider);
        }
        int port = context.getBean(EmbeddedServer.class).start().getPort();
        context.getBean(BackgroundJobs.class).start(platform, files);
        return port;
    }

    private static String swaggerVersion() {
        Properties about = new Properties();
        try (InputStream in = requireNonNull(
                RestServer.class.getResourceAsStream("/META-INF/maven/org.webjars/swagger-ui/pom.properties"))) {
            about.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return about.getProperty("version");
    }

    /** A path that signs in to the console with a key, once. */
    public static String signInLink(ApplicationContext context, String key) {
        return context.getBean(Sessions.class).oneTimeLink(key);
    }
}
