package org.ryokin.rest.http;

import io.micronaut.context.event.ApplicationEventListener;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.context.event.HttpRequestTerminatedEvent;
import io.micronaut.http.server.annotation.PreMatching;
import java.util.concurrent.Semaphore;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** Bounds the requests at hand, and the memory that their bodies will take. What is past that gets 429 at once. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
final class LoadLimit implements ApplicationEventListener<HttpRequestTerminatedEvent> {
    private static final int MOST_REQUESTS = 128;
    private static final String PLACE = "ryokin.place";

    /** Parsed, a body takes up to a hundred times its size, until the limit on its values stops it at this many KiB. */
    private static final int MOST_KIB_A_BODY = 64 << 10;

    private static final int MOST_KIB =
            (int) Math.max(MOST_KIB_A_BODY * 5L / 4, Runtime.getRuntime().maxMemory() / 2 / 1024);

    /** The size that a body of unstated length is taken for until it has arrived, which leaves room for any as raw bytes. */
    private static final int UNSTATED = Call.LARGEST_BODY / 50;

    private final Semaphore requests = new Semaphore(MOST_REQUESTS);
    private final Semaphore memory = new Semaphore(MOST_KIB);

    /** One request's share. */
    private final class Place {
        private int kib;
        private boolean left;

        synchronized void grow(long bytes) {
            int more = (int) Math.min(bytes / 10, MOST_KIB_A_BODY) - kib;
            if (more > 0 && !left) {
                if (!memory.tryAcquire(more)) {
                    throw busy();
                }
                kib += more;
            }
        }

        synchronized void leave() {
            if (!left) {
                left = true;
                memory.release(kib);
                requests.release();
            }
        }
    }

    /** Makes room for a body that is about to be parsed, or refuses. */
    static void requireRoom(HttpRequest<?> request, int length) {
        request.getAttribute(PLACE, Place.class).ifPresent(place -> place.grow(length));
    }

    /** Before the route is matched, since that starts taking in the body. */
    @PreMatching
    @RequestFilter
    void enter(HttpRequest<?> request) {
        String path = request.getPath();
        if (path.equals("/health")) {
            return;
        }
        if (!requests.tryAcquire()) {
            throw busy();
        }
        Place place = new Place();
        request.setAttribute(PLACE, place);
        // A job's file goes straight to disk.
        if (!path.equals("/v1/jobs")) {
            place.grow(
                    request.getHeaders().contains(HttpHeaders.TRANSFER_ENCODING)
                            ? UNSTATED
                            : request.getContentLength());
        }
    }

    /** This comes however a request ends, also where its client has hung up. */
    @Override
    public void onApplicationEvent(HttpRequestTerminatedEvent ended) {
        ended.getSource().getAttribute(PLACE, Place.class).ifPresent(Place::leave);
    }

    private static Refusal busy() {
        return Refusal.of(
                ErrorCode.BUSY,
                "サーバーが混み合っています。何も行っていません。少し待ってやり直してください。",
                "The server has too much to do. Nothing was done: try again shortly.");
    }
}
