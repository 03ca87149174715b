package org.ryokin.rest.rating;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.pricing.Prices;
import org.ryokin.application.rating.CalculationDocument;
import org.ryokin.application.rating.QuoteRequest;
import org.ryokin.application.rating.QuoteRequestDocument;
import org.ryokin.application.rating.Quotes;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;
import org.ryokin.rest.http.Offload;

@Controller(value = "/v1/quotes", produces = MediaType.ALL)
final class QuoteRoutes {
    /**
     * A body up to this size has a period and terms but no readings, so it is quick enough to rate on the event loop.
     */
    private static final int SHORT_BODY_BYTES = 1_000;

    private final Platform platform;
    private final Offload offload;
    private volatile @Nullable Quotes last;

    QuoteRoutes(Platform platform, Offload offload) {
        this.platform = platform;
        this.offload = offload;
    }

    @Post
    @Allow({Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR})
    CompletableFuture<HttpResponse<?>> quote(Call call, @Body byte @Nullable [] body) {
        return offload.unless(
                body != null && body.length <= SHORT_BODY_BYTES && !call.isCompressed()
                        ? platform.prices().recent()
                        : Optional.empty(),
                platform.prices()::inForce,
                prices -> quote(call, call.document(body), prices));
    }

    private HttpResponse<?> quote(Call call, Node document, Prices.InForce prices) {
        QuoteRequest request = QuoteRequestDocument.read(document, (path, supplyPoint) -> {
            throw Node.fault(
                            "readingsFile は API では使えません。readings で値を送ってください。",
                            "readingsFile works only on the command line. Send the values as readings.")
                    .refusal();
        });
        Calculation bill = quotesOn(prices.index()).quote(request);
        return call.ok(new Tree()
                .andNullable("id", document.peek("id").orElse(null))
                .andAll(CalculationDocument.of(bill, call.language())));
    }

    private Quotes quotesOn(PriceIndex prices) {
        Catalog catalog = platform.tariffs().current().catalog();
        Quotes quotes = last;
        if (quotes == null || !quotes.restsOn(catalog, prices)) {
            quotes = new Quotes(catalog, prices);
            last = quotes;
        }
        return quotes;
    }
}
