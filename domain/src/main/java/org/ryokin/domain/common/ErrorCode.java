package org.ryokin.domain.common;

/** Why something was refused. Codes are stable: programs may branch on them. */
public enum ErrorCode implements Coded {
    INVALID_VALUE,
    INVALID_REQUEST,
    INVALID_PERIOD,
    INVALID_TERMS,
    INVALID_FILE,
    INVALID_CATALOG,
    INVALID_USAGE,
    UNREADABLE_FILE,
    LIMIT_EXCEEDED,
    UNKNOWN_PLAN,
    NO_TARIFF_VERSION,
    CAPACITY_NOT_OFFERED,
    OPTION_NOT_OFFERED,
    NO_DISCOUNT_CLASS,
    MISSING_READINGS,
    MISSING_PRICE
}
