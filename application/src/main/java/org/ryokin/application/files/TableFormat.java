package org.ryokin.application.files;

import org.ryokin.domain.common.Coded;

/** How a table is written out. */
public enum TableFormat implements Coded {
    /** UTF-8, for programs. */
    CSV,
    /** UTF-8 with a byte-order mark, and identifiers written so that Excel keeps them whole. */
    EXCEL,
    /** As {@link #EXCEL}, in Windows' Shift_JIS. */
    CP932,
    XLSX
}
