package org.ryokin.domain.tariff;

import org.ryokin.domain.common.Text;

/** Something that a contract may add to its plan, on which a discount or fee depends. */
public record PlanOption(String id, Text name, Source source) {}
