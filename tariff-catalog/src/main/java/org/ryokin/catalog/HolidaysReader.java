package org.ryokin.catalog;

import java.time.LocalDate;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.HolidayYear;
import org.ryokin.domain.tariff.Source;

/** Reads one year's national holidays. */
final class HolidaysReader {
    private final FileScope scope;

    HolidaysReader(FileScope scope) {
        this.scope = scope;
    }

    HolidayYear read(Node node, Supplier<Edition> edition) {
        Field<Source> source = scope.sourceOf(node);
        Field<Map<String, String>> days = node.required("days", Node.mapOf(Node::text));
        return node.from("days", () -> {
            SortedMap<LocalDate, String> byDay = new TreeMap<>();
            days.get().forEach((day, name) -> byDay.put(Dates.day(day), name));
            int year = edition.get().effective().getYear();
            return new HolidayYear(
                    edition.get(), Text.of("{0} 年の祝日・休日", "National holidays of {0}", year), byDay, source.get());
        });
    }
}
