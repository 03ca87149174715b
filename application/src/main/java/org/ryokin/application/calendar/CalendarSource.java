package org.ryokin.application.calendar;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.Consumer;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.supply.Area;

/** A table of schedule codes and reading dates on its way in. */
@Internal
public interface CalendarSource {
    /** One date, and the line that gives it. */
    record Cell(int line, Area area, String code, YearMonth month, LocalDate date) {}

    /** What reports and the audit log call it, such as a file's name. */
    String name();

    void read(Consumer<Cell> sink, ImportReport report);
}
