package org.ryokin.rest.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.ryokin.application.webhook.AddressRule;
import org.ryokin.application.webhook.Attempt;
import org.ryokin.application.webhook.WebhookSender;
import org.ryokin.application.webhook.Webhooks;

/**
 * Posts to receivers. The rule on addresses is applied where the client resolves a name, so the address that is checked
 * is the one that is connected to, whatever the name meant a moment before.
 */
final class HttpSender implements WebhookSender, AutoCloseable {
    private static final int LONGEST_ANSWER = 16 << 10;

    private final AddressRule rule;
    private final Duration timeout;
    private final CloseableHttpClient client;

    private static final class RefusedAddress extends UnknownHostException {
        private static final long serialVersionUID = 1;
    }

    /** {@code timeout} is for a whole attempt, so an answer that trickles in is cut off too. */
    HttpSender(AddressRule rule, Duration timeout) {
        this.rule = rule;
        this.timeout = timeout;
        this.client = HttpClients.custom()
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .setDnsResolver(new SystemDefaultDnsResolver() {
                            @Override
                            public InetAddress[] resolve(String host) throws UnknownHostException {
                                return allowedAddresses(host);
                            }
                        })
                        .setDefaultConnectionConfig(ConnectionConfig.custom()
                                .setConnectTimeout(Timeout.of(timeout.dividedBy(3)))
                                .setSocketTimeout(Timeout.of(timeout))
                                .setValidateAfterInactivity(TimeValue.ofMilliseconds(200))
                                .setTimeToLive(TimeValue.ofMinutes(1))
                                .build())
                        .setMaxConnTotal(2 * Webhooks.MAX_WEBHOOKS)
                        .setMaxConnPerRoute(2 * Webhooks.MAX_WEBHOOKS)
                        .build())
                .setUserAgent("Ryokin")
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableCookieManagement()
                .disableContentCompression()
                .build();
    }

    @Override
    public boolean refuses(URI url) {
        try {
            allowedAddresses(url.getHost());
            return false;
        } catch (UnknownHostException e) {
            // A name that does not resolve yet is judged at each attempt.
            return e instanceof RefusedAddress;
        }
    }

    @Override
    public Attempt.Result send(URI url, Map<String, String> headers, String body) {
        HttpPost post = new HttpPost(url);
        headers.forEach(post::setHeader);
        post.setEntity(new ByteArrayEntity(body.getBytes(UTF_8), ContentType.create("application/json")));
        CompletableFuture<Boolean> inTime =
                new CompletableFuture<Boolean>().completeOnTimeout(false, timeout.toMillis(), TimeUnit.MILLISECONDS);
        var unused = inTime.thenApply(done -> done || post.cancel());
        try (ClassicHttpResponse response = client.executeOpen(null, post, null)) {
            discardBody(response, post);
            return Attempt.Result.of(response.getCode());
        } catch (IOException | IllegalStateException failure) {
            return new Attempt.Result(outcomeOf(failure, post), null);
        } finally {
            inTime.complete(true);
        }
    }

    @Override
    public void close() {
        client.close(CloseMode.IMMEDIATE);
    }

    /** The status has decided the attempt. A short body is read only so that the connection can be used again. */
    private static void discardBody(ClassicHttpResponse response, HttpPost post) {
        try {
            if (response.getEntity() == null
                    || response.getEntity().getContent().readNBytes(LONGEST_ANSWER).length < LONGEST_ANSWER) {
                return;
            }
            post.cancel();
        } catch (IOException cutShort) {
            post.cancel();
        }
        response.setEntity(null);
    }

    private static Attempt.Outcome outcomeOf(Exception failure, HttpPost post) {
        if (failure instanceof RefusedAddress) {
            return Attempt.Outcome.ADDRESS_REFUSED;
        }
        if (post.isCancelled() || failure instanceof InterruptedIOException) {
            return Attempt.Outcome.TIMED_OUT;
        }
        return failure instanceof SSLException ? Attempt.Outcome.TLS_FAILED : Attempt.Outcome.UNREACHABLE;
    }

    private InetAddress[] allowedAddresses(String host) throws UnknownHostException {
        InetAddress[] allowed = Arrays.stream(InetAddress.getAllByName(host))
                .filter(rule::allows)
                .toArray(InetAddress[]::new);
        if (allowed.length == 0) {
            throw new RefusedAddress();
        }
        return allowed;
    }
}
