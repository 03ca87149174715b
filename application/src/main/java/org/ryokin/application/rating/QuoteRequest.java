package org.ryokin.application.rating;

import java.util.function.Function;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.rating.BillingCase;

/**
 * A bill to work out without issuing it.
 *
 * @param usage gives the usage, once the days that need readings are known
 */
public record QuoteRequest(BillingCase billed, Function<Days, Usage> usage, GivenPrices prices) {}
