package org.ryokin.domain.contract;

import java.time.LocalDate;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.supply.Capacity;

/**
 * A change of capacity that waits for the first reading date after it was accepted. It is kept because that date may
 * yet move.
 */
@Internal
public record CapacityOrder(LocalDate acceptedOn, Capacity capacity, boolean fromLoads) {}
