package org.ryokin.rest.access;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.ApiKey;
import org.ryokin.application.access.Keys;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.storage.Labels;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1/keys", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class KeyRoutes {
    private final Platform platform;

    KeyRoutes(Platform platform) {
        this.platform = platform;
    }

    @Get
    HttpResponse<?> list(Call call) {
        return call.page(node -> platform.keys()::list, KeyRoutes::document);
    }

    @Post
    HttpResponse<?> create(Call call, @Body byte @Nullable [] body) {
        Supplier<Keys.Created> create = call.read(body, node -> {
            Field<String> name = node.required("name", value -> Labels.id(value.text()));
            Field<Role> role = node.required("role", Node.oneOf(Role.class));
            Supplier<Author> author = call.reason(node, "new key");
            return () -> platform.keys().create(name.get(), role.get(), author.get());
        });
        // The reply that is stored for an Idempotency-Key leaves out the secret, so only the first answer has it.
        AtomicReference<Keys.@Nullable Created> made = new AtomicReference<>();
        HttpResponse<?> remembered = call.create(() -> {
            Keys.Created created = create.get();
            made.set(created);
            return call.reply(HttpStatus.CREATED, document(created.key()), null, null);
        });
        Keys.Created created = made.get();
        return created == null
                ? remembered
                : call.respond(call.reply(
                        HttpStatus.CREATED, document(created.key()).and("secret", created.secret()), null, null));
    }

    @Delete("/{id}")
    HttpResponse<?> revoke(Call call, @PathVariable String id) {
        Author author = call.query(node -> call.reason(node, "key revoked").get());
        return call.ok(document(platform.keys().revoke(id, author)));
    }

    private static Tree document(ApiKey key) {
        return Tree.of("id", key.id())
                .and("name", key.name())
                .and("role", key.role())
                .and("createdAt", key.createdAt())
                .and("revokedAt", key.revokedAt());
    }
}
