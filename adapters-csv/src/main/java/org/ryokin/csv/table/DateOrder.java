package org.ryokin.csv.table;

import org.ryokin.domain.common.Coded;

/** The order of day, month and year in an ambiguous date such as {@code 01/04/2024}. */
public enum DateOrder implements Coded {
    DAY_FIRST,
    MONTH_FIRST,
    /** With a year of two digits, as in {@code 24/04/01}. */
    YEAR_FIRST
}
