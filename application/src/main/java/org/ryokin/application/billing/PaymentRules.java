package org.ryokin.application.billing;

import org.ryokin.application.document.Node;
import org.ryokin.domain.receivables.Posting;

/**
 * The payment terms as a bill's grounds keep them.
 *
 * @deprecated a bill's terms come with its {@link Posting.Billed}, from its ledger
 */
@Deprecated(since = "0.2.0")
public final class PaymentRules {
    private PaymentRules() {}

    public static Posting.Rules read(Node grounds) {
        return GroundsCodec.readPaymentRules(grounds);
    }
}
