package org.ryokin.rest.http;

import io.micronaut.context.event.ApplicationEventListener;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.context.event.HttpRequestTerminatedEvent;
import io.micronaut.http.server.annotation.PreMatching;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** Limits how many requests are in progress, and how much memory their bodies take. Any more get 429 at once. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
final class LoadLimit implements ApplicationEventListener<HttpRequestTerminatedEvent> {
    private static final int MAX_REQUESTS = 128;
    private static final String PERMITS = "ryokin.permits";
    private static final int HEAP_KIB =
            (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 1024);

    /** A parsed body takes up to 100 times its raw size. The JSON parser's limit on tokens keeps it under this. */
    private static final int MAX_PARSED_KIB = 64 << 10;

    private final Semaphore requests = new Semaphore(MAX_REQUESTS);

    // Raw and parsed bodies have separate budgets, so that bodies still arriving cannot use up the room for parsing.
    private final Semaphore rawKib = new Semaphore(HEAP_KIB / 4);
    private final Semaphore parsedKib = new Semaphore(Math.max(MAX_PARSED_KIB, HEAP_KIB / 3));

    /** The permits that one request holds until it ends. */
    private final class Permits {
        private final Map<Semaphore, Integer> held = new HashMap<>();
        private boolean released;

        synchronized void take(Semaphore from, int count) {
            if (released || !from.tryAcquire(count)) {
                throw Refusal.of(
                        ErrorCode.BUSY,
                        "サーバーが混み合っています。何も行っていません。少し待ってやり直してください。",
                        "The server has too much to do. Nothing was done: try again shortly.");
            }
            held.merge(from, count, Integer::sum);
        }

        void takeForParsing(int bytes) {
            take(parsedKib, Math.min(MAX_PARSED_KIB, bytes / 10));
        }

        synchronized void release() {
            released = true;
            held.forEach(Semaphore::release);
            held.clear();
        }
    }

    /** Reserves memory for parsing a body, or refuses if there is not enough. */
    static void requireRoom(HttpRequest<?> request, int bytes) {
        request.getAttribute(PERMITS, Permits.class).ifPresent(permits -> permits.takeForParsing(bytes));
    }

    /** Admits a request or refuses it. This runs before route matching, which starts to read the body. */
    @PreMatching
    @RequestFilter
    void enter(HttpRequest<?> request) {
        String path = request.getPath();
        if (path.equals("/health")) {
            return;
        }
        Permits permits = new Permits();
        request.setAttribute(PERMITS, permits);
        permits.take(requests, 1);
        // A job's file goes straight to disk.
        if (!RequestBody.isFile(request)) {
            long bytes =
                    request.getHeaders().contains(HttpHeaders.TRANSFER_ENCODING) || RequestBody.isCompressed(request)
                            ? Call.LARGEST_BODY
                            : Math.max(0, request.getContentLength());
            permits.take(rawKib, (int) Math.min(bytes, Call.LARGEST_BODY) / 1024);
        }
    }

    /** Releases a request's permits. The event fires however the request ends, even if the client hangs up. */
    @Override
    public void onApplicationEvent(HttpRequestTerminatedEvent ended) {
        ended.getSource().getAttribute(PERMITS, Permits.class).ifPresent(Permits::release);
    }
}
