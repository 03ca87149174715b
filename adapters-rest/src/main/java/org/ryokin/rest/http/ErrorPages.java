package org.ryokin.rest.http;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/** Shows a refusal to a person whose browser has asked for something that no route answers. */
@Internal
public interface ErrorPages {
    /** Makes a page of the response. It must not wait for the database. */
    MutableHttpResponse<byte[]> fill(MutableHttpResponse<?> response, Refusal refusal, HttpRequest<?> request);
}
