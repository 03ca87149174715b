package org.ryokin.domain.account;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/**
 * The account that pays for a contract, and the place that the contract supplies (需要場所).
 *
 * @param accountId the contract's own id, where it is its own account
 */
@Internal
public record Placement(
        String contractId, String accountId, @Nullable String siteAddress) {

    /** That of a contract which has been given neither. */
    public static Placement own(String contractId) {
        return new Placement(contractId, contractId, null);
    }

    public boolean isOwn() {
        return accountId.equals(contractId);
    }
}
