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

/** Bounds the requests at hand, and the memory that their bodies take. What is past that gets 429 at once. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
final class LoadLimit implements ApplicationEventListener<HttpRequestTerminatedEvent> {
    private static final int MOST_REQUESTS = 128;
    private static final String PLACE = "ryokin.place";
    private static final int HEAP_KIB =
            (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 1024);

    /** Parsed, a body takes up to a hundred times its size, until the limit on its values stops it at this. */
    private static final int MOST_KIB_PARSED = 64 << 10;

    private final Semaphore requests = new Semaphore(MOST_REQUESTS);

    // Apart, so that bodies on their way in cannot keep every one from being parsed.
    private final Semaphore raw = new Semaphore(HEAP_KIB / 4);
    private final Semaphore parsed = new Semaphore(Math.max(MOST_KIB_PARSED, HEAP_KIB / 3));

    /** One request's share. */
    private final class Place {
        private final Map<Semaphore, Integer> held = new HashMap<>();
        private boolean left;

        synchronized void take(Semaphore from, int count) {
            if (left || !from.tryAcquire(count)) {
                throw Refusal.of(
                        ErrorCode.BUSY,
                        "サーバーが混み合っています。何も行っていません。少し待ってやり直してください。",
                        "The server has too much to do. Nothing was done: try again shortly.");
            }
            held.merge(from, count, Integer::sum);
        }

        void parse(int bytes) {
            take(parsed, Math.min(MOST_KIB_PARSED, bytes / 10));
        }

        synchronized void leave() {
            left = true;
            held.forEach(Semaphore::release);
            held.clear();
        }
    }

    /** Makes room for a body that is about to be parsed, or refuses. */
    static void requireRoom(HttpRequest<?> request, int bytes) {
        request.getAttribute(PLACE, Place.class).ifPresent(place -> place.parse(bytes));
    }

    /** Before the route is matched, since that starts taking in the body. */
    @PreMatching
    @RequestFilter
    void enter(HttpRequest<?> request) {
        String path = request.getPath();
        if (path.equals("/health")) {
            return;
        }
        Place place = new Place();
        request.setAttribute(PLACE, place);
        place.take(requests, 1);
        // A job's file goes straight to disk.
        if (!path.equals("/v1/jobs")) {
            long bytes = request.getHeaders().contains(HttpHeaders.TRANSFER_ENCODING)
                    ? Call.LARGEST_BODY
                    : Math.max(0, request.getContentLength());
            place.take(raw, (int) Math.min(bytes, Call.LARGEST_BODY) / 1024);
        }
    }

    /** This comes however a request ends, also where its client has hung up. */
    @Override
    public void onApplicationEvent(HttpRequestTerminatedEvent ended) {
        ended.getSource().getAttribute(PLACE, Place.class).ifPresent(Place::leave);
    }
}
