package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.catalog.Scenario.amounts;
import static org.ryokin.catalog.Scenario.period;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.rating.Warning;

/** Adjustments as utilities publish them. The subsidy for 2026-03 is 4.50 yen, and the levy 3.98. */
class NetPricesTest {
    private static final YearMonth MARCH = YearMonth.of(2026, 3);
    private static final String TOKYO = "tepco-juryo-b";

    @Test
    void aNetPriceTakesTheSubsidyOnceAndTheBillStillShowsIt() {
        Calculation bill =
                march(TOKYO, "30A", "net-unit-price:tokyo-capped=-12.09").usingKwh("269");

        assertThat(bill.total()).isEqualTo(7_752);
        assertThat(amounts(bill, Line.Kind.FUEL_ADJUSTMENT)).containsExactly("-2041.71");
        assertThat(amounts(bill, Line.Kind.SUBSIDY)).containsExactly("-1210.5");
        assertThat(warnings(bill)).doesNotContain(Warning.Code.PRICE_LOOKS_NET);
        assertThat(march(TOKYO, "30A").prices("net_fuel=-12.09").usingKwh("269").total())
                .isEqualTo(7_752);
    }

    @Test
    void aPlainPriceThatLooksNetIsWarnedOfUntilANetOneOutranksIt() {
        assertThat(warnings(
                        march(TOKYO, "30A", "unit-price:tokyo-capped=-12.09").usingKwh("269")))
                .contains(Warning.Code.PRICE_LOOKS_NET);
        assertThat(warnings(march(TOKYO, "30A").prices("fuel=-12.09").usingKwh("269")))
                .contains(Warning.Code.PRICE_LOOKS_NET);
        assertThat(warnings(march(TOKYO, "30A").prices("fuel=-12.09 subsidy=0").usingKwh("269")))
                .doesNotContain(Warning.Code.PRICE_LOOKS_NET);
        assertThat(warnings(march(TOKYO, "30A", "unit-price:tokyo-capped=-7.59").usingKwh("269")))
                .doesNotContain(Warning.Code.PRICE_LOOKS_NET);

        Calculation mended = march(TOKYO, "30A", "unit-price:tokyo-capped=-12.09", "net-unit-price:tokyo-capped=-12.09")
                .usingKwh("269");
        assertThat(mended.total()).isEqualTo(7_752);
        assertThat(warnings(mended)).doesNotContain(Warning.Code.PRICE_LOOKS_NET);
    }

    @Test
    void itHoldsTheIslandAdjustmentToo() {
        Calculation bill = march(Scenario.ECHITEN, "40A", "net-unit-price:tohoku=-13", "unit-price:island=0.5")
                .usingKwh("200");

        assertThat(bill.sum(Line.Group.ADJUSTMENTS)).isEqualTo(Money.of(-13 * 200));
        assertThat(amounts(bill, Line.Kind.ISLAND_ADJUSTMENT)).isEmpty();
    }

    @Test
    void theKwhUnderAMinimumChargePayTheirOwnNetAmountUsedOrNot() {
        Scenario kansai =
                march("kepco-juryo-a", null, "net-unit-price:kansai-capped=-2", "net-covered-price:kansai-capped=-31");

        assertThat(kansai.usingKwh("115").sum(Line.Group.ADJUSTMENTS)).isEqualTo(Money.of(-31 - 2 * 100));
        assertThat(kansai.usingKwh("4").sum(Line.Group.ADJUSTMENTS)).isEqualTo(Money.of(-31));
    }

    @Test
    void aQuoteThatAsksAboutAnotherSubsidyOrFuelPriceGetsWhatItAsksFor() {
        String net = "net-unit-price:tokyo-capped=-12.09";

        assertThat(march(TOKYO, "30A", net).prices("subsidy=0").usingKwh("100").sum(Line.Group.ADJUSTMENTS))
                .isEqualTo(Money.of(-759));
        assertThat(march(TOKYO, "30A", net).prices("fuel=1").usingKwh("100").sum(Line.Group.ADJUSTMENTS))
                .isEqualTo(Money.of(100 - 450));
    }

    /** The shipped prices, and some more written like {@code unit-price:tohoku=-7}. */
    private static Scenario march(String plan, String capacity, String... stored) {
        LoadedCatalog shipped = Scenario.SHIPPED;
        List<Price> prices = new ArrayList<>(shipped.prices());
        for (String pair : stored) {
            String[] sides = pair.split("=", -1);
            prices.add(new Price(
                    Series.parse(sides[0]), MARCH, Exact.parse(sides[1]), Price.Status.PUBLISHED, Text.of("test")));
        }
        return period("2026-02-10", "2026-03-10")
                .on(plan, capacity)
                .shippedPrices()
                .in(new LoadedCatalog(shipped.catalog(), prices, shipped.contents(), shipped.files(), shipped.own()));
    }

    private static List<Warning.Code> warnings(Calculation bill) {
        return bill.basis().warnings().stream().map(Warning::code).toList();
    }
}
