package org.ryokin.domain.account;

import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;

/** Whether each bill is an invoice of its own, or an account's bills of a month make one together (おまとめ請求). */
@Internal
public enum InvoiceMode implements Coded {
    SEPARATE,
    COMBINED
}
