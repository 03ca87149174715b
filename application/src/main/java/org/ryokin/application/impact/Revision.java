package org.ryokin.application.impact;

import java.time.LocalDate;
import java.util.List;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.tariff.Catalog;

/**
 * What a draft does to one contract.
 *
 * @param day the day whose versions priced every month
 * @param months those that could be priced both ways, in order
 */
@Internal
public record Revision(Contract contract, Catalog without, Catalog with, LocalDate day, List<Month> months) {
    /** One month's usage, priced without the draft and with it. */
    public record Month(ReadingPeriod period, int daysSupplied, long kwh, long before, long after, boolean estimated) {
        /** Whether supply began or ended within it. */
        public boolean isPart() {
            return daysSupplied < period.days().count();
        }
    }
}
