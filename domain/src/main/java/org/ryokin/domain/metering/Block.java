package org.ryokin.domain.metering;

import org.ryokin.domain.supply.SupplyPoint;

/**
 * One delivery's run of days for one supply point. Blocks are never changed: a correction is a later block.
 *
 * @param id rises in the order of arrival; 0 until it is stored
 * @param revision the sender's own revision number, or {@link #UNNUMBERED}
 */
public record Block(long id, SupplyPoint supplyPoint, Quality quality, int revision, HalfHours values) {
    public static final int UNNUMBERED = -1;

    /** The longest run. Any ordinary month fits in one block, and a search need look back no further. */
    public static final int MOST_DAYS = 36;
}
