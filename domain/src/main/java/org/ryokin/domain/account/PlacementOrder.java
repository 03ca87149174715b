package org.ryokin.domain.account;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/**
 * What is asked of a contract's account and site. What is null stays as it was.
 *
 * @param siteAddress empty to remove it
 */
@Internal
public record PlacementOrder(
        @Nullable String accountId, @Nullable String siteAddress) {
    public static final PlacementOrder NONE = new PlacementOrder(null, null);

    public Placement applyTo(Placement old) {
        return new Placement(
                old.contractId(),
                accountId == null ? old.accountId() : accountId,
                siteAddress == null ? old.siteAddress() : siteAddress.isEmpty() ? null : siteAddress);
    }

    /** This order, with a later one's values where it has any. */
    public PlacementOrder then(PlacementOrder later) {
        return new PlacementOrder(
                later.accountId == null ? accountId : later.accountId,
                later.siteAddress == null ? siteAddress : later.siteAddress);
    }
}
