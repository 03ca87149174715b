package org.ryokin.application.access;

import org.ryokin.domain.common.Coded;

/** What a caller may do. */
public enum Role implements Coded {
    /** Everything, including keys and settings. */
    ADMIN,
    /** The daily work: contracts, readings, prices and runs. */
    BACK_OFFICE,
    /** Loads running contracts, readings and prices. Issues no bills. */
    MIGRATION,
    /** Reads, and changes nothing. */
    AUDITOR
}
