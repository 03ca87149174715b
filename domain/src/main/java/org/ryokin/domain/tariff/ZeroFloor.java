package org.ryokin.domain.tariff;

import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;

/** The rule that a bill's charges, less its discounts, never fall below zero. The levy is then added in full. */
@Internal
public record ZeroFloor(Text name, Source source) implements Charge {}
