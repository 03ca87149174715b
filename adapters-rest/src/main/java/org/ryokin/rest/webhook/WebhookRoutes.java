package org.ryokin.rest.webhook;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.access.Reply;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.event.EventFilter;
import org.ryokin.application.webhook.Attempt;
import org.ryokin.application.webhook.Webhook;
import org.ryokin.application.webhook.WebhookDocument;
import org.ryokin.application.webhook.Webhooks;
import org.ryokin.rest.http.Call;

/** No route here names a role, so each is an admin's alone. */
@Controller(value = "/v1/webhooks", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class WebhookRoutes {
    private static final int USUAL_OVERLAP_HOURS = 24;
    private static final int MAX_OVERLAP_HOURS = 168;

    private final Webhooks webhooks;

    WebhookRoutes(Webhooks webhooks) {
        this.webhooks = webhooks;
    }

    @Get
    HttpResponse<?> list(Call call) {
        return call.<Webhook>page(node -> webhooks::list, WebhookDocument::of);
    }

    @Post
    HttpResponse<?> create(Call call, @Body byte @Nullable [] body) {
        return withSecret(call, HttpStatus.CREATED, call.read(body, node -> {
            Field<URI> url = node.required("url", value -> Webhook.url(value.text()));
            Field<List<String>> types = node.required("types", Node.someOf(WebhookRoutes::type));
            Supplier<Author> author = call.reason(node, "new webhook");
            return () -> webhooks.create(url.get(), new EventFilter(types.get()), author.get());
        }));
    }

    @Get("/{id}")
    HttpResponse<?> get(Call call, @PathVariable String id) {
        return call.ok(WebhookDocument.of(webhooks.get(Call.number(id))));
    }

    @Patch("/{id}")
    HttpResponse<?> change(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        Supplier<Webhook> change = call.read(body, node -> {
            Field<URI> url = node.optional("url", value -> Webhook.url(value.text()));
            Field<List<String>> types = node.optional("types", Node.listOf(WebhookRoutes::type));
            Field<Boolean> paused = node.optional("paused", Node::flag);
            Supplier<Author> author = call.reason(node, "webhook changed");
            return () -> webhooks.change(
                    Call.number(id),
                    url.orNull(),
                    types.orElse(List.of()).isEmpty() ? null : new EventFilter(types.get()),
                    paused.orNull(),
                    author.get());
        });
        return call.ok(WebhookDocument.of(change.get()));
    }

    @Delete("/{id}")
    HttpResponse<?> remove(Call call, @PathVariable String id) {
        Author author = call.query(node -> call.reason(node, "webhook removed").get());
        return call.ok(WebhookDocument.of(webhooks.remove(Call.number(id), author)));
    }

    @Post("/{id}/secret-rotations")
    HttpResponse<?> rotate(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        return withSecret(call, HttpStatus.OK, call.read(body, node -> {
            Field<Integer> hours = node.optional("overlapHours", Node.between(0, MAX_OVERLAP_HOURS));
            Supplier<Author> author = call.reason(node, "secret rotated");
            return () -> webhooks.rotateSecret(
                    Call.number(id), Duration.ofHours(hours.orElse(USUAL_OVERLAP_HOURS)), author.get());
        }));
    }

    @Post("/{id}/replays")
    HttpResponse<?> replay(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        return once(call, call.read(body, node -> {
            Field<Long> from = node.required("from", WebhookRoutes::sequence);
            Field<Long> through = node.optional("through", WebhookRoutes::sequence);
            Supplier<Author> author = call.reason(node, "events sent again");
            return () -> webhooks.replay(Call.number(id), from.get(), through.orNull(), author.get());
        }));
    }

    @Delete("/{id}/replays")
    HttpResponse<?> cancelReplay(Call call, @PathVariable String id) {
        Author author = call.query(node -> call.reason(node, "replay cancelled").get());
        return call.ok(WebhookDocument.of(webhooks.cancelReplay(Call.number(id), author)));
    }

    @Post("/{id}/skips")
    HttpResponse<?> skip(Call call, @PathVariable String id, @Body byte @Nullable [] body) {
        return once(call, call.read(body, node -> {
            Field<Long> sequence = node.required("sequence", WebhookRoutes::sequence);
            Field<Author> author = call.reason(node);
            return () -> webhooks.skip(Call.number(id), sequence.get(), author.get());
        }));
    }

    @Get("/{id}/attempts")
    HttpResponse<?> attempts(Call call, @PathVariable String id) {
        return call.<Attempt>page(
                node -> {
                    Long sequence =
                            node.optional("sequence", WebhookRoutes::sequence).orNull();
                    return (after, limit) -> webhooks.attempts(Call.number(id), sequence, after, limit);
                },
                WebhookDocument::of);
    }

    private static HttpResponse<?> once(Call call, Supplier<Webhook> work) {
        return call.create(() -> call.reply(HttpStatus.OK, WebhookDocument.of(work.get()), null, null));
    }

    /** The reply that is stored for an Idempotency-Key leaves out the secret, so only the first answer has it. */
    private static HttpResponse<?> withSecret(Call call, HttpStatus status, Supplier<Webhook> work) {
        List<Reply> first = new ArrayList<>();
        HttpResponse<?> remembered = call.create(() -> {
            Webhook webhook = work.get();
            String location = status == HttpStatus.CREATED ? "/v1/webhooks/" + webhook.id() : null;
            first.add(call.reply(
                    status,
                    WebhookDocument.of(webhook).and("secret", webhook.secrets().current()),
                    location,
                    null));
            return call.reply(status, WebhookDocument.of(webhook), location, null);
        });
        return first.isEmpty() ? remembered : call.respond(first.get(0));
    }

    private static String type(Node node) {
        return new EventFilter(List.of(node.text())).patterns().get(0);
    }

    private static long sequence(Node node) {
        if (!node.text().matches("[1-9]\\d{0,17}")) {
            throw Node.fault("イベントの sequence（1 以上の整数）を指定してください。", "Give an event's sequence: a whole number from 1.")
                    .refusal();
        }
        return Long.parseLong(node.text());
    }
}
