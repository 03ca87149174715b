package org.ryokin.domain.tariff;

import java.time.LocalDate;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/** One year's national holidays (国民の祝日・休日), by day and name. Its edition takes effect on 1 January. */
public record HolidayYear(Edition edition, Text name, SortedMap<LocalDate, String> days, Source source)
        implements Versioned {
    public static final String ID = "national";

    public HolidayYear {
        days = Collections.unmodifiableSortedMap(new TreeMap<>(days));
        int year = edition.effective().getYear();
        if (!edition.id().equals(ID)
                || edition.effective().getDayOfYear() != 1
                || days.keySet().stream().anyMatch(day -> day.getYear() != year)) {
            throw Refusal.of(
                    ErrorCode.INVALID_CATALOG,
                    "祝日のファイルは、id を national、effective を1月1日とし、その年の日だけを書いてください。",
                    "A file of holidays has the id national, takes effect on 1 January, and lists days of that year only.");
        }
    }
}
