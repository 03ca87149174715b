package org.ryokin.application.billing;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.ryokin.domain.common.Internal;

/** The port to clerks' holds. Lock a contract before changing its hold. */
@Internal
public interface HoldStore {
    /** By contract. Those with no hold are left out. */
    Map<String, BillingHold> on(Collection<String> contracts);

    List<BillingHold> list(String afterContract, int limit);

    /** Adds a hold, or replaces the contract's. */
    void put(BillingHold hold);

    void remove(String contract);
}
