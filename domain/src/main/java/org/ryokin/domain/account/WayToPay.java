package org.ryokin.domain.account;

import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;

/** How an account pays: 口座振替, 銀行振込, クレジットカード or 払込票. */
@Internal
public enum WayToPay implements Coded {
    DEBIT,
    TRANSFER,
    CARD,
    SLIP
}
