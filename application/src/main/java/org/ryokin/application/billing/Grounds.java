package org.ryokin.application.billing;

import java.time.YearMonth;

/**
 * The terms, tariff contents and prices that a bill was worked out from (算定根拠), as they are stored. All the bills
 * with the same terms and dates share one.
 *
 * @param document JSON: the period and terms, each tariff version's hash, and the prices
 * @param hash of the document
 */
public record Grounds(String hash, YearMonth month, String document) {}
