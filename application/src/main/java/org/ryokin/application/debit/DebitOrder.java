package org.ryokin.application.debit;

import java.time.LocalDate;
import java.time.YearMonth;
import org.ryokin.domain.common.Internal;

/**
 * What the retailer wants debited.
 *
 * @param arrears whether to ask for earlier months too, and for the debts of no month
 */
@Internal
public record DebitOrder(YearMonth month, LocalDate day, boolean arrears) {}
