package org.ryokin.application.bulk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.calendar.CalendarSource;
import org.ryokin.application.calendar.CalendarStore;
import org.ryokin.application.document.Tree;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.ReadingCalendar;
import org.ryokin.domain.supply.Area;

/** Imports and lists grid operators' reading calendars. */
@Internal
public final class Calendars {
    private final BulkPorts ports;

    public Calendars(BulkPorts ports) {
        this.ports = ports;
    }

    /** Stores what is new or different as its area's next version, and passes it on to the contracts on those codes. */
    public ImportReport load(CalendarSource source, ImportMode mode, Author author) {
        return ports.transactions()
                .tentatively(() -> new CalendarImport(ports, source, mode, author).run(), ImportReport::isApplied);
    }

    /** An area's dates by code and month, as they stand or as they stood at a version. */
    public List<CalendarStore.Entry> list(Area area, @Nullable String code, @Nullable Integer version) {
        return ports.transactions()
                .call(() -> ports.store()
                        .calendars()
                        .entries(
                                area,
                                code == null ? null : ReadingCalendar.key(code),
                                version == null ? Integer.MAX_VALUE : version));
    }

    public static Tree document(List<CalendarStore.Entry> entries) {
        return Tree.of(
                "dates",
                entries.stream()
                        .map(one -> Tree.of("area", one.area())
                                .and("scheduleCode", one.code())
                                .and("billMonth", one.month())
                                .and("readingDate", one.date())
                                .and("version", one.version()))
                        .toList());
    }
}
