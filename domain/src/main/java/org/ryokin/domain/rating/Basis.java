package org.ryokin.domain.rating;

import java.util.ArrayList;
import java.util.List;
import org.ryokin.domain.amount.DayShare;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Source;

/**
 * Everything that a bill was calculated from, apart from its usage: its days, terms, tariff versions and prices.
 *
 * @param supplied the days of the period that are charged for
 * @param share the share of a month that is charged for, such as 21 days of 31
 * @param parts the supplied days, cut wherever terms or tariff changed
 * @param versions every plan version, general terms and formula used
 * @param caveats the rules used that are assumed, secondary or in doubt
 */
public record Basis(
        ReadingPeriod period,
        Days supplied,
        DayShare share,
        List<Part> parts,
        List<Edition> versions,
        List<Price> prices,
        List<Source> caveats,
        List<Warning> warnings) {

    /** Days on one plan version and one set of terms. */
    public record Part(Days days, Edition version, Text planName, Terms terms) {}

    public Basis {
        parts = List.copyOf(parts);
        versions = List.copyOf(versions);
        prices = List.copyOf(prices);
        caveats = List.copyOf(caveats);
        warnings = List.copyOf(warnings);
    }

    Basis withCaveats(List<Source> others) {
        return new Basis(period, supplied, share, parts, versions, prices, others, warnings);
    }

    Basis withWarning(Warning warning) {
        List<Warning> more = new ArrayList<>(warnings);
        more.add(warning);
        return new Basis(period, supplied, share, parts, versions, prices, caveats, more);
    }

    /** Whether an amount depends on an estimated price. It does not where a cap makes the unit price certain. */
    @Internal
    public boolean restsOnEstimates() {
        return warnings.stream().anyMatch(warning -> warning.code() == Warning.Code.ESTIMATED_PRICE);
    }
}
