package org.ryokin.application.billing;

import java.time.YearMonth;

/**
 * The terms, tariff contents and prices that a bill was worked out from. Like bills share one.
 *
 * @param document JSON: the case in the form of a quote request, each tariff version's hash, and the prices
 * @param hash of the document
 */
public record Grounds(String hash, YearMonth month, String document) {}
