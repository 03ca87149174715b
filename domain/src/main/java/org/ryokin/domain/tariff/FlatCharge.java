package org.ryokin.domain.tariff;

import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Text;

/**
 * A monthly amount (定額料金) that covers an allowance of kWh in one register, and a rate for the rest (従量料金).
 * Both amount and allowance are prorated by the days on which the register is open.
 *
 * @param allowanceRounding how a prorated allowance is rounded
 */
public record FlatCharge(
        Text name,
        String register,
        Money yen,
        int allowance,
        Money rate,
        Sourced<Rounding> allowanceRounding,
        Source source)
        implements UsageCharge {}
