package org.ryokin.application.calendar;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.NextReading;
import org.ryokin.domain.contract.ReadingCalendar;
import org.ryokin.domain.supply.Area;

/** The port to grid operators' reading calendars. Every version of a date is kept. */
@Internal
public interface CalendarStore {
    /** One date, and the version of its area's calendar that last set it. */
    record Entry(Area area, String code, YearMonth month, LocalDate date, int version) {}

    /** Holds off deliveries, billing and all changes to contracts until the transaction ends. */
    void lockForImport();

    /** Holds off imports of calendars until the transaction ends. */
    void keepStill();

    /** An area's dates as they stood at a version, by code and month; or only one code's. */
    List<Entry> entries(Area area, @Nullable String code, int version);

    void add(List<Entry> entries);

    /** What earlier messages about the same readings named. */
    List<NextReading> earlier(Collection<NextReading> readings);

    /** Keeps what some messages name, in place of what earlier ones about the same readings did. */
    void put(Collection<NextReading> readings);

    /** A code's calendar as it stands. It has no dates if the code is unknown. */
    default ReadingCalendar find(Area area, String code) {
        NavigableMap<YearMonth, LocalDate> dates = new TreeMap<>();
        entries(area, code, Integer.MAX_VALUE).forEach(entry -> dates.put(entry.month, entry.date));
        return new ReadingCalendar(area, code, dates);
    }
}
