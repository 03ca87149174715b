package org.ryokin.bootstrap.lives;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Things that are to happen, by day. */
final class Diary<T> {
    private final NavigableMap<LocalDate, List<T>> days = new TreeMap<>();

    void on(LocalDate day, T event) {
        days.computeIfAbsent(day, key -> new ArrayList<>()).add(event);
    }

    /** Takes out all that has come due. */
    List<T> take(LocalDate today) {
        Map<LocalDate, List<T>> due = days.headMap(today, true);
        List<T> events = due.values().stream().flatMap(List::stream).toList();
        due.clear();
        return events;
    }

    Stream<T> pending() {
        return days.values().stream().flatMap(List::stream);
    }
}
