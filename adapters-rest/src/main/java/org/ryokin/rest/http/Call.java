package org.ryokin.rest.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Base64;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Caller;
import org.ryokin.application.access.Idempotency;
import org.ryokin.application.access.Reply;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.storage.Labels;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** One authenticated request, with the ways to read it and to answer it. */
public final class Call {
    public static final int LARGEST_BODY = 4 << 20;
    public static final long LARGEST_FILE = 2L << 30;

    /** The request attribute that holds the {@link Caller}. */
    public static final String CALLER = "ryokin.caller";

    private static final int DEFAULT_PAGE_SIZE = 100;
    private static final int MAX_PAGE_SIZE = 1000;

    private final HttpRequest<?> request;
    private final Caller caller;
    private final Platform platform;
    private final WriteQueue writes;
    private final Set<String> lists = new HashSet<>();
    private String body = "";

    /** Fetches up to {@code limit} items of a list, starting after the item whose key is {@code after}. */
    public interface Pages<T> {
        Page<T> fetch(String after, int limit);
    }

    Call(HttpRequest<?> request, Caller caller, Platform platform, WriteQueue writes) {
        this.writes = writes;
        this.request = request;
        this.caller = caller;
        this.platform = platform;
    }

    public Language language() {
        return languageOf(request);
    }

    /** Refuses a caller who lacks a role that this particular call needs. */
    public void require(Role role) {
        caller.requireAnyOf(role);
    }

    /** Refuses a caller who has none of some roles, and is no admin. */
    @Internal
    public void requireAnyOf(Role... roles) {
        caller.requireAnyOf(roles);
    }

    /** Whether the caller has one of some roles, or is an admin. */
    @Internal
    public boolean hasAnyOf(Role... roles) {
        return !Collections.disjoint(EnumSet.of(Role.ADMIN, roles), caller.roles());
    }

    /** The author of a change for the audit log: this caller, with a reason. */
    @Internal
    public Author author(String reason) {
        return new Author(caller.name(), reason);
    }

    /** Reads a {@code reason} that a call must give. */
    public Field<Author> reason(Node node) {
        return node.required("reason", value -> author(Labels.reason(value)));
    }

    /** Reads an optional {@code reason}, which defaults to {@code usual}. */
    public Supplier<Author> reason(Node node, String usual) {
        Field<String> given = node.optional("reason", Labels::reason);
        return () -> author(given.orElse(usual));
    }

    /**
     * Parses the JSON body. Query parameters are refused, so that one such as {@code ?dryRun=true} is never silently
     * ignored.
     */
    public Node document(byte @Nullable [] sent) {
        query(Call::nothing);
        byte[] bytes = bytes(sent);
        LoadLimit.requireRoom(request, bytes.length);
        try {
            body = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw Refusal.of(ErrorCode.INVALID_REQUEST, "本文は UTF-8 で送ってください。", "The body must be UTF-8.");
        }
        return platform.json().read(body.startsWith("\uFEFF") ? body.substring(1) : body);
    }

    /** The body, unpacked if it was sent compressed. Refuses one that is cut short or too large. */
    @Internal
    public byte[] bytes(byte @Nullable [] sent) {
        if (sent == null || !isCompressed()) {
            return sent == null ? new byte[0] : sent;
        }
        ByteArrayOutputStream unpacked = new ByteArrayOutputStream();
        try {
            RequestBody.copy(request, new ByteArrayInputStream(sent), LARGEST_BODY, unpacked);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return unpacked.toByteArray();
    }

    /** As {@link #bytes}, for a body that is a file. */
    @Internal
    public void copyFile(InputStream sent, OutputStream out) throws IOException {
        RequestBody.copy(request, sent, LARGEST_FILE, out);
    }

    /** Whether the body was sent compressed, so that its length says nothing of the work in it. */
    @Internal
    public boolean isCompressed() {
        return RequestBody.isCompressed(request);
    }

    public <T> T read(byte @Nullable [] bytes, Function<Node, T> reader) {
        return document(bytes).read(ErrorCode.INVALID_REQUEST, reader);
    }

    /**
     * Reads the query parameters. An unknown one is refused, because a misspelt filter would otherwise return
     * everything.
     */
    public <T> T query(Function<Node, T> reader) {
        Map<String, Node> parameters = new LinkedHashMap<>();
        request.getParameters().forEach((name, given) -> {
            List<String> values = lists.contains(name) ? List.of(String.join(",", given)) : given;
            if (values.size() != 1 || values.get(0).indexOf(0) >= 0) {
                throw Refusal.of(
                        ErrorCode.INVALID_REQUEST,
                        "パラメータ {0} には値を1つ指定してください。",
                        "Give the parameter {0} one value.",
                        Typed.quote(name));
            }
            parameters.put(name, Node.ofScalar(values.get(0), 0));
        });
        return Node.ofMap(parameters, 0).read(ErrorCode.INVALID_REQUEST, reader);
    }

    /** Lets a query parameter be repeated. Its values are read as one, with commas between them. */
    @Internal
    public Call withList(String parameter) {
        lists.add(parameter);
        return this;
    }

    /** The revision in {@code If-Match}. */
    public int revisionSeen() {
        String tag = request.getHeaders().get(HttpHeaders.IF_MATCH);
        Matcher revision = Pattern.compile("(?:W/)?\"?(\\d{1,9})\"?").matcher(tag == null ? "" : tag.strip());
        if (!revision.matches()) {
            throw Refusal.of(
                    ErrorCode.REVISION_REQUIRED,
                    "If-Match に、契約またはアカウントを読んだときの ETag を指定してください。",
                    "Send If-Match with the ETag that the contract or account was read with.");
        }
        return Integer.parseInt(revision.group(1));
    }

    public HttpResponse<?> ok(Object tree) {
        return HttpResponse.ok(platform.json().writeLine(tree)).contentType(MediaType.APPLICATION_JSON_TYPE);
    }

    public Reply reply(HttpStatus status, Object tree, @Nullable String location, @Nullable Integer revision) {
        return new Reply(
                status.getCode(),
                platform.json().write(tree),
                location,
                revision == null ? null : "\"" + revision + "\"");
    }

    public MutableHttpResponse<?> respond(Reply reply) {
        MutableHttpResponse<?> response = HttpResponse.status(HttpStatus.valueOf(reply.status()))
                .contentType(MediaType.APPLICATION_JSON_TYPE)
                .body((reply.body() + "\n").getBytes(UTF_8));
        Optional.ofNullable(reply.location()).ifPresent(location -> response.header(HttpHeaders.LOCATION, location));
        Optional.ofNullable(reply.etag()).ifPresent(etag -> response.header(HttpHeaders.ETAG, etag));
        return response;
    }

    /**
     * Creates something, at most once for each {@code Idempotency-Key}. Read the body first: a repeat must match it.
     */
    public MutableHttpResponse<?> create(Supplier<Reply> work) {
        return create(body, work);
    }

    /**
     * As {@link #create(Supplier)}, but a repeat is matched by {@code content}, such as an upload's hash, and not by
     * the body.
     */
    public MutableHttpResponse<?> create(String content, Supplier<Reply> work) {
        String key = request.getHeaders().get("Idempotency-Key");
        if (key == null) {
            return respond(writes.inTurn(work));
        }
        if (key.isBlank() || key.length() > 255) {
            throw Refusal.of(
                    ErrorCode.INVALID_REQUEST,
                    "Idempotency-Key は 1〜255 文字にしてください。",
                    "An Idempotency-Key has from 1 to 255 characters.");
        }
        Idempotency.Answer answer =
                writes.inTurn(() -> platform.idempotency().once(caller, key, request.getUri() + "\n" + content, work));
        return answer.replayed()
                ? respond(answer.reply()).header("Idempotency-Replayed", "true")
                : respond(answer.reply());
    }

    /**
     * Answers with one page of a list. {@code filter} reads the route's own query parameters, and returns the matching
     * list.
     */
    public <T> HttpResponse<?> page(Function<Node, Pages<T>> filter, Function<T, Tree> document) {
        Page<T> page = fetch(filter);
        String next = page.next();
        return ok(Tree.of("items", page.items().stream().map(document).toList())
                .andNullable("nextCursor", next == null ? null : cursor(next)));
    }

    /**
     * As {@link #page}, for a list that keeps growing. Even the last page has a cursor, with which a client polls for
     * more.
     */
    public <T> HttpResponse<?> feed(
            Function<Node, Pages<T>> filter, Function<T, Object> key, Function<T, Tree> document) {
        Page<T> page = fetch(filter);
        List<T> items = page.items();
        String next = items.isEmpty()
                ? Objects.requireNonNullElse(request.getParameters().get("cursor"), cursor("0"))
                : cursor(key.apply(items.get(items.size() - 1)).toString());
        return ok(Tree.of("items", items.stream().map(document).toList())
                .and("nextCursor", next)
                .and("more", page.next() != null));
    }

    /** Parses a numeric id from a path. Text that is not a number is refused as not found. */
    public static long number(String text) {
        if (!text.matches("\\d{1,18}")) {
            throw Refusal.of(
                    ErrorCode.NOT_FOUND,
                    "{0} は番号ではありません。",
                    "{0} is not a number, so nothing has it.",
                    Typed.quote(text));
        }
        return Long.parseLong(text);
    }

    public static Language languageOf(HttpRequest<?> request) {
        String wanted = request.getHeaders().get(HttpHeaders.ACCEPT_LANGUAGE);
        return wanted != null && wanted.toLowerCase(Locale.ROOT).startsWith("ja") ? Language.JA : Language.EN;
    }

    private <T> Page<T> fetch(Function<Node, Pages<T>> filter) {
        Supplier<Page<T>> fetch = query(node -> {
            Field<String> after = node.optional("cursor", Call::key);
            Field<Integer> limit = node.optional("limit", Node.between(1, MAX_PAGE_SIZE));
            Pages<T> pages = filter.apply(node);
            return () -> pages.fetch(after.orElse(""), limit.orElse(DEFAULT_PAGE_SIZE));
        });
        return fetch.get();
    }

    private static boolean nothing(Node node) {
        if (!node.keys().isEmpty()) {
            throw Node.fault(
                            "このリクエストはクエリパラメータを取りません。本文に書いてください。",
                            "This request takes no query parameters. Put them in the body.")
                    .refusal();
        }
        return true;
    }

    private static String cursor(String key) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(key.getBytes(UTF_8));
    }

    private static String key(Node cursor) {
        try {
            return Typed.printable(UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(Base64.getUrlDecoder().decode(cursor.text())))
                    .toString());
        } catch (IllegalArgumentException | CharacterCodingException e) {
            throw Page.badKey();
        }
    }
}
