package org.ryokin.application.billing;

import java.time.Instant;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Typed;

/** A clerk's hold (請求保留) on a contract. No bill or correction is issued on it until someone releases it. */
@Internal
public record BillingHold(String contractId, Instant since, Author author) {

    Problem problem() {
        return Problem.of(
                ErrorCode.BILLING_HELD,
                "この契約の請求は保留されています（{0}）。先に契約の保留を解除してください。",
                "This contract's billing is on hold: {0}. Release the contract first.",
                Typed.quote(author.reason()));
    }
}
