package org.ryokin.domain.tariff;

import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Text;

/** A fixed rate on every kWh of every register, such as wheeling (託送料金) or a service fee. It is part of the energy charge. */
public record PerKwhCharge(Text name, Money rate, Source source) implements Charge {}
