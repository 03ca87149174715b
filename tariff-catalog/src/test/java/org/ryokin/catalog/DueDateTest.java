package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.tariff.BusinessDays;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.GeneralTerms;

class DueDateTest {
    @ParameterizedTest
    @CsvSource({
        "2024-12-01, 2025-01-06",
        "2025-04-03, 2025-05-07",
        "2024-01-30, 2024-02-29",
        "2025-01-10, 2025-02-10",
        "2025-04-01, 2025-05-01"
    })
    void aDueDateMovesPastBankHolidays(LocalDate read, LocalDate due) {
        Catalog catalog = YamlCatalog.shipped().load().catalog();
        GeneralTerms terms = catalog.generalTerms("low-voltage", read);
        assertThat(terms.payment().dueAfter(read, terms.bankHolidays(), catalog))
                .isEqualTo(due);
    }

    @Test
    void theShippedTermsPutDueDatesOnTheDaysThatADebitCanBeTaken() {
        Catalog catalog = YamlCatalog.shipped().load().catalog();
        LocalDate first = LocalDate.of(2024, 1, 1);
        BusinessDays terms =
                BusinessDays.except(catalog.generalTerms("low-voltage", first).bankHolidays(), catalog);
        BusinessDays banks = BusinessDays.ofBanks(catalog);
        assertThat(first.datesUntil(first.plusYears(4)))
                .allMatch(day -> terms.isBusinessDay(day) == banks.isBusinessDay(day));
    }
}
