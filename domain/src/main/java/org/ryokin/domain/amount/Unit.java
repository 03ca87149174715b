package org.ryokin.domain.amount;

import org.ryokin.domain.common.Coded;

/** What a figure in a working measures. */
public enum Unit implements Coded {
    /** A plain number. */
    NUMBER,
    /** A ratio that is shown as a percentage: 0.1 is 10%. */
    RATIO,
    YEN,
    KWH,
    KVA,
    KW,
    DAYS,
    POINTS,
    KWH_PER_KW,
    AMPERE,
    VOLT,
    YEN_PER_KWH,
    YEN_PER_KVA,
    YEN_PER_KW,
    YEN_PER_AMPERE,
    YEN_PER_KL,
    YEN_PER_TONNE
}
