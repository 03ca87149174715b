package org.ryokin.application.webhook;

import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.event.Event;
import org.ryokin.application.event.EventFeed;
import org.ryokin.application.event.EventFilter;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** What an admin does with subscriptions. */
@Internal
public final class Webhooks {
    /** Each has a thread to itself, so that a slow receiver delays no other. */
    public static final int MAX_WEBHOOKS = 20;

    private static final Duration ATTEMPTS_KEPT = Duration.ofDays(30);

    private final WebhookStore store;
    private final WebhookSender sender;
    private final Transactions transactions;
    private final Audit audit;

    public Webhooks(WebhookStore store, WebhookSender sender, Transactions transactions, Audit audit) {
        this.store = store;
        this.sender = sender;
        this.transactions = transactions;
        this.audit = audit;
    }

    /** Subscribes to the events that are committed from now on. */
    public Webhook create(URI url, EventFilter filter, Author author) {
        requireAllowed(url);
        return transactions.call(() -> {
            if (store.lockCount() >= MAX_WEBHOOKS) {
                throw Refusal.of(
                        ErrorCode.LIMIT_EXCEEDED,
                        "Webhook は {0} 件までです。不要なものを削除してください。",
                        "There can be {0} webhooks. Delete one that is not needed.",
                        MAX_WEBHOOKS);
            }
            Webhook added = store.add(new Webhook(
                    0,
                    url,
                    filter,
                    SigningSecrets.fresh(),
                    DeliveryState.after(store.lastSequence()),
                    audit.clock().machineTime()));
            record("created", added, summary(added), author);
            return added;
        });
    }

    public Webhook get(long id) {
        return transactions.call(() -> store.find(id)).orElseThrow(() -> unknown(id));
    }

    public Page<Webhook> list(String after, int limit) {
        return transactions.call(() -> Page.of(limit, most -> store.list(Page.number(after), most), Webhook::id));
    }

    /** Changes what is given. Unless it is left paused, the next attempt is at once. */
    public Webhook change(
            long id, @Nullable URI url, @Nullable EventFilter filter, @Nullable Boolean paused, Author author) {
        Optional.ofNullable(url).ifPresent(this::requireAllowed);
        return edit(
                id,
                "changed",
                author,
                Webhooks::summary,
                old -> new Webhook(
                        id,
                        Objects.requireNonNullElse(url, old.url()),
                        Objects.requireNonNullElse(filter, old.filter()),
                        old.secrets(),
                        old.state()
                                .pausedIf(Objects.requireNonNullElse(
                                        paused, old.state().paused() != null)),
                        old.createdAt()));
    }

    public Webhook rotateSecret(long id, Duration overlap, Author author) {
        return edit(
                id,
                "rotated",
                author,
                any -> StoredObject.of("overlapHours", overlap.toHours()),
                old -> new Webhook(
                        id,
                        old.url(),
                        old.filter(),
                        old.secrets().rotated(audit.clock().machineTime(), overlap),
                        old.state(),
                        old.createdAt()));
    }

    /** Sends some events again, ahead of those that wait. They may be from before the subscription. */
    public Webhook replay(long id, long from, @Nullable Long through, Author author) {
        return edit(id, "replayed", author, any -> StoredObject.of("from", from).with("through", through), old -> {
            long delivered = old.state().deliveredThrough();
            long last = Math.min(delivered, Objects.requireNonNullElse(through, delivered));
            if (from > last) {
                throw Refusal.of(
                        ErrorCode.INVALID_VALUE,
                        "再送できるのは番号 {0} までのイベントです。from は through 以下、かつ {0} 以下にしてください。",
                        "Events up to sequence {0} can be sent again; later ones are still to go. Give a from that is at most {0}, and not above through.",
                        delivered);
            }
            return old.with(old.state().replaying(new DeliveryState.Replay(from - 1, last)));
        });
    }

    /** Ends the replay that is going, if one is. */
    public Webhook cancelReplay(long id, Author author) {
        return edit(
                id,
                "replay-cancelled",
                author,
                any -> new StoredObject(),
                old -> old.state().replay() == null ? old : old.with(old.state().withoutReplay()));
    }

    /** Gives up on the event that is next, which the receiver will not take. Naming it keeps a repeat from skipping another. */
    public Webhook skip(long id, long sequence, Author author) {
        return edit(id, "skipped", author, any -> StoredObject.of("sequence", sequence), old -> {
            Optional<Event> next = new EventFeed(audit)
                    .list(old.filter(), String.valueOf(old.state().position()), 1).items().stream()
                            .findFirst();
            if (next.filter(event -> event.sequence() == sequence).isEmpty()) {
                throw Refusal.of(
                        ErrorCode.INVALID_VALUE,
                        "イベント {0} は次に送るものではありません。飛ばせるのは、失敗し続けているイベントだけです。",
                        "Event {0} is not the next to go. Only that one can be skipped: see the latest attempt.",
                        sequence);
            }
            return old.with(old.state().past(sequence));
        });
    }

    public Webhook remove(long id, Author author) {
        return transactions.call(() -> {
            Webhook old = store.lock(id).orElseThrow(() -> unknown(id));
            store.remove(id);
            record("removed", old, summary(old), author);
            return old;
        });
    }

    /** Newest first. */
    public Page<Attempt> attempts(long id, @Nullable Long sequence, String after, int limit) {
        long before = after.isEmpty() ? Long.MAX_VALUE : Page.number(after);
        return transactions.call(
                () -> Page.of(limit, most -> store.attempts(get(id).id(), sequence, before, most), Attempt::id));
    }

    public void forgetOldAttempts() {
        transactions.run(
                () -> store.forgetAttemptsBefore(audit.clock().machineTime().minus(ATTEMPTS_KEPT)));
    }

    private Webhook edit(
            long id,
            String action,
            Author author,
            Function<Webhook, StoredObject> detail,
            UnaryOperator<Webhook> edit) {
        return transactions.call(() -> {
            Webhook next = edit.apply(store.lock(id).orElseThrow(() -> unknown(id)));
            store.update(next);
            record(action, next, detail.apply(next), author);
            return next;
        });
    }

    private void record(String action, Webhook webhook, StoredObject detail, Author author) {
        audit.record(AuditDraft.of(author, "webhook." + action, "webhook:" + webhook.id(), detail));
    }

    /** A URL's path may hold a token, so the audit log keeps only its host. */
    private static StoredObject summary(Webhook webhook) {
        return StoredObject.of("host", webhook.url().getHost())
                .with("types", webhook.filter().patterns())
                .with("paused", webhook.state().paused());
    }

    private void requireAllowed(URI url) {
        if (sender.refuses(url)) {
            throw Refusal.of(
                    ErrorCode.ADDRESS_REFUSED,
                    "{0} は公開アドレスではありません。送信先にするには、運用者が serve の --webhook-allow で許可してください。",
                    "{0} is not a public address. To send to it, the operator must allow it with serve --webhook-allow.",
                    Typed.quote(url.getHost()));
        }
    }

    private static Refusal unknown(long id) {
        return Refusal.of(ErrorCode.NOT_FOUND, "Webhook {0} はありません。", "There is no webhook {0}.", id);
    }
}
