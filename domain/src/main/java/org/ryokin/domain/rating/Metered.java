package org.ryokin.domain.rating;

import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Source;

/** The whole kWh billed in one register over some days, with the rounding that gave them. */
public record Metered(String register, Text name, Days days, Working working, Edition version, Source source) {

    public long kwh() {
        return working.value().toLong();
    }
}
