package org.ryokin.rest.http;

import io.micronaut.context.annotation.Primary;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.server.exceptions.response.ErrorContext;
import io.micronaut.http.server.exceptions.response.ErrorResponseProcessor;
import jakarta.inject.Singleton;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.RefusalDocument;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns every failure, ours or the framework's, into {@code application/problem+json} with a stable code. */
@Primary
@Singleton
final class ProblemResponses implements ErrorResponseProcessor<byte[]> {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemResponses.class);

    private final Json json;
    private final ErrorPages pages;

    ProblemResponses(Json json, ErrorPages pages) {
        this.json = json;
        this.pages = pages;
    }

    @Override
    public MutableHttpResponse<byte[]> processResponse(ErrorContext context, MutableHttpResponse<?> response) {
        Refusal refusal = switch (response.code()) {
            case 404 ->
                Refusal.of(
                        ErrorCode.NOT_FOUND,
                        "このパスはありません。/openapi.yaml を見てください。",
                        "There is no such path. See /openapi.yaml.");
            case 405 ->
                Refusal.of(ErrorCode.METHOD_NOT_ALLOWED, "このパスではそのメソッドは使えません。", "This path does not take that method.");
            case 413 ->
                Refusal.of(
                        ErrorCode.LIMIT_EXCEEDED,
                        "リクエストが大きすぎます。本文の上限は {0} バイト、ジョブのファイルは {1} バイトです。",
                        "The request is too large. A body may have {0} bytes, and a job's file {1}.",
                        Call.LARGEST_BODY,
                        Call.LARGEST_FILE);
            case 415 ->
                Refusal.of(
                        ErrorCode.UNSUPPORTED_MEDIA_TYPE,
                        "Content-Type: application/json で（ファイルは application/octet-stream で）送ってください。",
                        "Send Content-Type: application/json, or application/octet-stream for a file.");
            default ->
                response.code() >= 500
                        ? Faults.internal()
                        : Refusal.of(
                                ErrorCode.INVALID_REQUEST,
                                "HTTP リクエストの形式が正しくないか、本文がありません。",
                                "The HTTP request is malformed, or lacks its body.");
        };
        if (response.code() == 413 && RequestBody.isFile(context.getRequest())) {
            // The rest of the file is never read, so the connection cannot carry another request.
            response.header(HttpHeaders.CONNECTION, "close");
        }
        return fill(response, refusal, context.getRequest());
    }

    MutableHttpResponse<byte[]> of(Throwable failure, HttpRequest<?> request) {
        if (failure instanceof Refusal refusal && refusal.code() != ErrorCode.INTERNAL) {
            return fill(HttpResponse.status(Statuses.of(refusal.code())), refusal, request);
        }
        Faults.log(LOG, "A request failed", failure);
        return fill(HttpResponse.serverError(), Faults.internal(), request);
    }

    private MutableHttpResponse<byte[]> fill(MutableHttpResponse<?> response, Refusal refusal, HttpRequest<?> request) {
        Language language = Call.languageOf(request);
        if (refusal.code() == ErrorCode.UNAUTHENTICATED) {
            response.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        } else if (refusal.code() == ErrorCode.DATABASE_UNAVAILABLE || refusal.code() == ErrorCode.BUSY) {
            response.header(HttpHeaders.RETRY_AFTER, "5");
        }
        if (wantsPage(request)) {
            return pages.fill(response, refusal, request);
        }
        Tree problem = Tree.of("type", "urn:ryokin:error:" + refusal.code().code())
                .and("title", response.reason())
                .and("status", response.code())
                .and("code", refusal.code())
                .and("detail", refusal.text().in(language))
                .and("problems", RefusalDocument.of(refusal.problems(), language));
        return response.contentType("application/problem+json").body(json.writeLine(problem));
    }

    /** Whether a person is browsing. The API and the health checks always answer in JSON. */
    private static boolean wantsPage(HttpRequest<?> request) {
        String path = request.getPath();
        String accepted = request.getHeaders().get(HttpHeaders.ACCEPT);
        return path.startsWith("/console/")
                || (accepted != null && accepted.startsWith("text/html") && !path.matches("/(v1|health)(/.*)?"));
    }
}
