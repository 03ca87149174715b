package org.ryokin.rest.http;

import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs the requests that change data, and those that end in a server error. Paths are logged without their ids. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
final class RequestLog {
    private static final Logger LOG = LoggerFactory.getLogger(RequestLog.class);
    private static final Set<String> READING = Set.of("/v1/quotes", "/v1/comparisons");

    @ResponseFilter
    void log(HttpRequest<?> request, HttpResponse<?> response) {
        String route = BasicHttpAttributes.getUriTemplate(request).orElse("");
        boolean changes = request.getMethod() != HttpMethod.GET && !route.isEmpty() && !READING.contains(route);
        if (changes || response.code() >= 500) {
            LOG.atInfo()
                    .addKeyValue("method", request.getMethod().name())
                    .addKeyValue("route", route)
                    .addKeyValue("status", response.code())
                    .log("A request is answered");
        }
    }
}
