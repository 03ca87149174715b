package org.ryokin.domain.contract;

import java.time.LocalDate;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;

/** How a contract stands on a day. */
@Internal
public enum ContractStatus implements Coded {
    /** Supply has yet to start. */
    UPCOMING,
    /** The day is supplied. */
    ACTIVE,
    /** Its end (消滅日) has come. */
    ENDED,
    /** It was called off before supply began. */
    WITHDRAWN;

    public static ContractStatus of(Contract contract, LocalDate day) {
        if (contract.isWithdrawn()) {
            return WITHDRAWN;
        }
        if (day.isBefore(contract.start())) {
            return UPCOMING;
        }
        LocalDate end = contract.supply().end();
        return end == null || day.isBefore(end) ? ACTIVE : ENDED;
    }
}
