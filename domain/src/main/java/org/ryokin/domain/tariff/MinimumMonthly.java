package org.ryokin.domain.tariff;

import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Text;

/** 最低月額料金: where basic, energy and adjustments come to less than this, it replaces them. Prorated, and never halved. */
public record MinimumMonthly(Text name, Money yen, Source source) implements Charge {}
