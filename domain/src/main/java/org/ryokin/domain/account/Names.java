package org.ryokin.domain.account;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/**
 * An account's names over time. A change of name (名義変更) holds from a day. A misspelling is corrected, for all the days
 * on which that name holds.
 *
 * @param first the name before any change
 * @param changes each later name, under its first day
 */
@Internal
public record Names(String first, NavigableMap<LocalDate, String> changes) {
    private static final int MAX_CHANGES = 100;

    public Names {
        changes = Collections.unmodifiableNavigableMap(new TreeMap<>(changes));
        if (changes.size() > MAX_CHANGES) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "名義変更は1アカウントにつき {0} 回までです。",
                    "An account can have {0} changes of name.",
                    MAX_CHANGES);
        }
    }

    public static Names of(String name) {
        return new Names(name, new TreeMap<>());
    }

    public String on(LocalDate day) {
        Map.Entry<LocalDate, String> change = changes.floorEntry(day);
        return change == null ? first : change.getValue();
    }

    /** The name after every change, though the last may be yet to come. */
    public String latest() {
        return on(LocalDate.MAX);
    }

    public List<String> all() {
        return Stream.concat(Stream.of(first), changes.values().stream()).toList();
    }

    /** With another name from a day until the next change. Giving the name of the day before calls a change off. */
    public Names changedFrom(LocalDate day, String name) {
        NavigableMap<LocalDate, String> changed = new TreeMap<>(changes);
        changed.put(day, name);
        return withoutRepeats(first, changed);
    }

    /** With the name that holds on a day spelt anew. */
    public Names correctedOn(LocalDate day, String name) {
        LocalDate from = changes.floorKey(day);
        return from == null ? withoutRepeats(name, changes) : changedFrom(from, name);
    }

    /** With the latest name spelt anew. */
    public Names corrected(String name) {
        return correctedOn(LocalDate.MAX, name);
    }

    private static Names withoutRepeats(String first, NavigableMap<LocalDate, String> changes) {
        NavigableMap<LocalDate, String> kept = new TreeMap<>();
        changes.forEach((day, name) -> {
            if (!name.equals(kept.isEmpty() ? first : kept.lastEntry().getValue())) {
                kept.put(day, name);
            }
        });
        return new Names(first, kept);
    }
}
