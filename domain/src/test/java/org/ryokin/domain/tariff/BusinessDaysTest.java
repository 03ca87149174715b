package org.ryokin.domain.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

class BusinessDaysTest {
    private static final Source SOURCE =
            new Source(new Source.Document(Text.of("test"), null), Text.of("1"), Source.Status.PUBLISHED, null);
    private static final Catalog CATALOG =
            new Catalog(List.of(year(2024), year(2025, "2025-01-13", "2025-05-05", "2025-05-06")));
    private static final BusinessDays BANKS = BusinessDays.ofBanks(CATALOG);

    @ParameterizedTest(name = "{2}")
    @CsvSource({
        "2025-01-10, 2025-01-10, a Friday stays",
        "2025-02-08, 2025-02-10, a Saturday",
        "2025-02-09, 2025-02-10, a Sunday",
        "2025-01-13, 2025-01-14, a national holiday",
        "2025-05-03, 2025-05-07, a weekend and two holidays",
        "2024-12-30, 2024-12-30, the last business day of a year",
        "2024-12-31, 2025-01-06, New Year and a weekend",
        "2024-01-03, 2024-01-04, the last day of New Year"
    })
    void aClosedDayMovesToTheNextBusinessDay(LocalDate day, LocalDate expected, String why) {
        assertThat(BANKS.onOrAfter(day)).as(why).isEqualTo(expected);
        assertThat(BANKS.isBusinessDay(day)).as(why).isEqualTo(day.equals(expected));
    }

    @Test
    void aYearWhoseHolidaysAreNotKnownIsRefusedWhereTheyMatter() {
        assertThat(BANKS.isBusinessDay(LocalDate.of(2026, 1, 10))).isFalse();
        assertThatThrownBy(() -> BANKS.onOrAfter(LocalDate.of(2025, 12, 31)))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.UNKNOWN_HOLIDAYS))
                .hasMessageContaining("2026");
    }

    @Test
    void generalTermsMayCloseOtherDaysThanTheBanks() {
        BusinessDays days =
                BusinessDays.except(new Holidays(Set.of(DayOfWeek.SUNDAY), false, List.of(), SOURCE), CATALOG);
        assertThat(days.isBusinessDay(LocalDate.of(2025, 1, 11))).isTrue();
        assertThat(days.onOrAfter(LocalDate.of(2025, 1, 12))).isEqualTo("2025-01-13");
        assertThat(days.isBusinessDay(LocalDate.of(2030, 1, 1))).isTrue();
    }

    @Test
    void aCalendarWithNoBusinessDayIsRefused() {
        BusinessDays never =
                BusinessDays.except(new Holidays(EnumSet.allOf(DayOfWeek.class), false, List.of(), SOURCE), CATALOG);
        assertThatThrownBy(() -> never.onOrAfter(LocalDate.of(2025, 1, 10)))
                .hasMessageContaining("leaves no business day");
    }

    private static HolidayYear year(int year, String... holidays) {
        TreeMap<LocalDate, String> days = new TreeMap<>();
        for (String day : holidays) {
            days.put(LocalDate.parse(day), "祝日");
        }
        Edition edition = new Edition(Edition.Kind.HOLIDAYS, HolidayYear.ID, LocalDate.of(year, 1, 1));
        return new HolidayYear(edition, Text.of("holidays"), days, SOURCE);
    }
}
