package org.ryokin.domain.metering;

import org.ryokin.domain.supply.SupplyPoint;

/**
 * The readings of one supply point for consecutive days, as they arrived in one delivery. A block is never changed: a
 * correction is a later block.
 *
 * @param id rises in the order of arrival; 0 until it is stored
 * @param revision the sender's own revision number, or {@link #UNNUMBERED}
 */
public record Block(long id, SupplyPoint supplyPoint, Quality quality, int revision, HalfHours values) {
    public static final int UNNUMBERED = -1;

    /** The most days in a block. Any ordinary month fits, and a search for a day's blocks need look back no further. */
    public static final int MOST_DAYS = 36;
}
