package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.ryokin.domain.rating.Calculation;

/** Whole bills on the shipped plans. The table's figures are model-labelled, each with its arithmetic above it. */
class WorkedBillsTest {

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/worked-bills.csv", delimiter = '|')
    void isRightToTheYen(
            String name,
            String plan,
            String capacity,
            String equipment,
            String from,
            String to,
            int wh,
            String prices,
            long kwh,
            long total,
            long levy,
            long tax) {
        Calculation bill = Scenario.period(from, to)
                .on(plan, capacity, equipment == null ? "" : equipment)
                .prices(prices)
                .usingEveryHalfHour(wh);
        assertThat(List.of(bill.kwh(), bill.total(), bill.levy(), bill.tax())).containsExactly(kwh, total, levy, tax);
    }
}
