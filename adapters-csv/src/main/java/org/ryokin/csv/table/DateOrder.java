package org.ryokin.csv.table;

import org.ryokin.domain.common.Coded;

/** How to read a date such as {@code 01/04/2024}, which does not say. */
public enum DateOrder implements Coded {
    DAY_FIRST,
    MONTH_FIRST,
    /** With a year of two digits, as in {@code 24/04/01}. */
    YEAR_FIRST
}
