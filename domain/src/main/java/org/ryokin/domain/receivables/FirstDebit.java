package org.ryokin.domain.receivables;

import java.time.LocalDate;
import org.ryokin.domain.common.Internal;

/**
 * The first direct debit that asked for a bill. The retailer chose its day, so waiting for it is not the customer's delay.
 *
 * @param underWay whether the bank's result is still to come
 */
@Internal
public record FirstDebit(long bill, LocalDate day, boolean underWay) {}
