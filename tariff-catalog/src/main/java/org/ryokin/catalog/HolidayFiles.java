package org.ryokin.catalog;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.tariff.HolidayYear;

/** Writes the catalog's files of national holidays, one a year, from the Cabinet Office's list. */
public final class HolidayFiles {
    private static final String HEAD = """
            format: 1
            kind: holidays
            id: national
            effective: %d-01-01
            %sdocuments:
              cabinet-office:
                title: {ja: 内閣府「国民の祝日」について, en: "Cabinet Office of Japan, list of national holidays"}
                url: https://www8.cao.go.jp/chosei/shukujitsu/gaiyou.html
            source: {document: cabinet-office, clause: syukujitsu.csv, status: published}
            days:
            """;

    private HolidayFiles() {}

    /**
     * The text of a file for each year of the list that the shipped catalog lacks or disagrees with. Years before the
     * first shipped one are left out.
     */
    public static SortedMap<Integer, String> updates(SortedMap<LocalDate, String> list) {
        NavigableMap<Integer, HolidayYear> shipped = new TreeMap<>();
        YamlCatalog.shipped()
                .load()
                .catalog()
                .holidayYears()
                .forEach(year -> shipped.put(year.edition().effective().getYear(), year));
        SortedMap<Integer, String> files = new TreeMap<>();
        for (int year : list.keySet().stream()
                .map(LocalDate::getYear)
                .distinct()
                .filter(year -> year >= shipped.firstKey())
                .toList()) {
            SortedMap<LocalDate, String> days = list.subMap(LocalDate.of(year, 1, 1), LocalDate.of(year + 1, 1, 1));
            requireWhole(year, days);
            HolidayYear held = shipped.get(year);
            if (held == null || !held.days().keySet().equals(days.keySet())) {
                files.put(
                        year,
                        HEAD.formatted(year, held == null ? "" : "replaces-shipped: true\n")
                                + days.entrySet().stream()
                                        .map(day -> "  " + day.getKey() + ": '"
                                                + day.getValue().replace("'", "''") + "'\n")
                                        .collect(joining()));
            }
        }
        return files;
    }

    /** Every year has New Year's Day and 23 November, so a list without either has been cut short. */
    private static void requireWhole(int year, SortedMap<LocalDate, String> days) {
        if (!days.containsKey(LocalDate.of(year, 1, 1)) || !days.containsKey(LocalDate.of(year, 11, 23))) {
            throw Refusal.of(
                    ErrorCode.INVALID_FILE,
                    "{0} 年の祝日が途中までしかありません。ファイル全体を指定してください。",
                    "The list has only part of {0}. Give the whole file.",
                    year);
        }
    }
}
