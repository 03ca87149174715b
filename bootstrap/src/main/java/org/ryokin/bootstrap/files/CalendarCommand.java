package org.ryokin.bootstrap.files;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.bulk.Calendars;
import org.ryokin.application.calendar.CalendarStore;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Columns;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.Area;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin calendar}. */
@Internal
@Command(name = "calendar", description = "List the reading dates that have been imported.", sortOptions = false)
public final class CalendarCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "AREA", arity = "0..1", description = "Such as tohoku. Default: every area.")
    @Nullable
    String area;

    @Option(names = "--code", paramLabel = "CODE", description = "Only this schedule code.")
    @Nullable
    String code;

    @Option(names = "--as-of", paramLabel = "VERSION", description = "As the calendar stood at this version.")
    @Nullable
    Integer version;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Mixin
    DataOptions data = new DataOptions();

    CalendarCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Area> areas = area == null ? List.of(Area.values()) : List.of(Coded.parse(Area.class, area));
        List<CalendarStore.Entry> entries;
        try (Session session = data.open(terminal)) {
            entries = areas.stream()
                    .flatMap(one -> session.platform().calendars().list(one, code, version).stream())
                    .toList();
        }
        if (json) {
            terminal.print(new JacksonJson().writePretty(Calendars.document(entries)));
        } else if (entries.isEmpty()) {
            terminal.tell(new Text(
                    "該当する検針日はありません。import calendar で取り込めます。",
                    "There are no such reading dates. Load them with import calendar."));
        } else {
            Columns table = new Columns()
                    .row(new Text("エリア,日程,料金月,検針日,版", "area,code,month,reading date,version")
                            .in(terminal.language())
                            .split(",", -1));
            entries.forEach(one -> table.row(
                    one.area().code(),
                    one.code(),
                    one.month().toString(),
                    one.date().toString(),
                    String.valueOf(one.version())));
            table.lines().forEach(terminal::print);
        }
        return Terminal.DONE;
    }
}
