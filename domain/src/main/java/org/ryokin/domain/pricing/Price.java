package org.ryokin.domain.pricing;

import java.time.YearMonth;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Text;

/**
 * One series' figure for one bill month. A trade price is the three-month average that the bill month uses.
 *
 * @param source where it was read
 */
public record Price(Series series, YearMonth billMonth, Exact value, Status status, Text source) {

    /** How a figure is known. */
    public enum Status implements Coded {
        /** Read in a retailer's notice or a news report. */
        PUBLISHED,
        /** Read in a third party's copy. A bill says so. */
        SECONDARY,
        /** Worked back from other figures. Good for a quote, never for a real bill. */
        ESTIMATED,
        /** Stated in the request. */
        GIVEN
    }

    public Price {
        value = series.kind().checked(value);
    }
}
