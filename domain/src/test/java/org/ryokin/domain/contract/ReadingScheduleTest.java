package org.ryokin.domain.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.SupplyPoint;

class ReadingScheduleTest {

    @Test
    void day31DoesNotDriftAfterFebruary() {
        ReadingSchedule schedule = ReadingSchedule.onDay(31);
        assertThat(Stream.of(2, 3, 4, 5)
                        .map(month -> schedule.period(YearMonth.of(2024, month))
                                .days()
                                .to()
                                .toString()))
                .containsExactly("2024-02-29", "2024-03-31", "2024-04-30", "2024-05-31");
    }

    @Property(seed = "1")
    void periodsTileTheDaysOfSupply(
            @ForAll @IntRange(min = 1, max = 31) int day,
            @ForAll @IntRange(max = 800) int offset,
            @ForAll @IntRange(min = 1, max = 800) int length) {
        LocalDate start = LocalDate.of(2023, 1, 1).plusDays(offset);
        Contract contract = contract(new Supply(start, start.plusDays(length), false), ReadingSchedule.onDay(day));
        LocalDate next = start;
        for (YearMonth month = YearMonth.of(2022, 6); month.getYear() < 2029; month = month.plusMonths(1)) {
            Optional<ReadingPeriod> period = contract.periodIn(month);
            if (period.isPresent()) {
                Days supplied = contract.supply().within(period.get().days()).orElseThrow();
                assertThat(supplied.from()).isEqualTo(next);
                next = supplied.to();
            }
        }
        assertThat(next).isEqualTo(start.plusDays(length));
    }

    @Test
    void aListedDateKeepsItsBillMonthAndAnUnlistedOneIsNotGuessed() {
        NavigableMap<YearMonth, LocalDate> dates = new TreeMap<>(Map.of(
                YearMonth.of(2025, 1), LocalDate.of(2025, 1, 6), YearMonth.of(2025, 2), LocalDate.of(2025, 1, 31)));
        Contract contract = contract(
                new Supply(LocalDate.of(2025, 1, 6), null, false), new ReadingSchedule(null, new TreeMap<>(), dates));
        assertThat(contract.periodIn(YearMonth.of(2025, 1))).isEmpty();
        assertThat(contract.periodIn(YearMonth.of(2025, 2)))
                .contains(new ReadingPeriod(
                        new Days(LocalDate.of(2025, 1, 6), LocalDate.of(2025, 1, 31)), YearMonth.of(2025, 2)));
        assertThatThrownBy(() -> contract.periodIn(YearMonth.of(2025, 3))).hasMessageContaining("no date for 2025-03");
    }

    @Test
    void datesOutOfOrderAreRefused() {
        assertThatThrownBy(() -> new ReadingSchedule(
                        10, new TreeMap<>(), new TreeMap<>(Map.of(YearMonth.of(2025, 2), LocalDate.of(2025, 1, 10)))))
                .isInstanceOf(Refusal.class);
    }

    private static Contract contract(Supply supply, ReadingSchedule schedule) {
        Stage stage = new Stage(supply.start(), Terms.of("plan", Capacity.parse("40A")), List.of(), Facts.NONE);
        return new Contract(
                "C", "見本", new SupplyPoint("01" + "0".repeat(20)), supply, schedule, List.of(stage), List.of(), null);
    }
}
