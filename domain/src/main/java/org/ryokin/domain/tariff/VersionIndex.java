package org.ryokin.domain.tariff;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;

/** The versions of one kind, by id and effective day. */
final class VersionIndex<V extends Versioned> {
    private final Map<String, NavigableMap<LocalDate, V>> byId = new TreeMap<>();

    void add(V version) {
        Edition edition = version.edition();
        if (byId.computeIfAbsent(edition.id(), id -> new TreeMap<>()).put(edition.effective(), version) != null) {
            throw Refusal.of(
                    ErrorCode.INVALID_CATALOG,
                    "{0} には {1} 実施の版が2つあります。",
                    "{0} has two versions that take effect on {1}.",
                    edition.id(),
                    edition.effective());
        }
    }

    Set<String> ids() {
        return byId.keySet();
    }

    NavigableMap<LocalDate, V> of(String id) {
        return byId.getOrDefault(id, Collections.emptyNavigableMap());
    }

    Stream<V> all() {
        return byId.values().stream().flatMap(versions -> versions.values().stream());
    }

    /**
     * The latest version that has started: by its {@link Onset} if it has one and a bill is given, or else by the day.
     * No other version bears on the choice, so the versions that a bill cites are enough to make it again.
     */
    V inForce(String id, LocalDate day, Onset.@Nullable Billed bill) {
        NavigableMap<LocalDate, V> versions = of(id);
        for (V version : versions.descendingMap().values()) {
            LocalDate effective = version.edition().effective();
            Sourced<Onset> onset = version.onset();
            if ((bill == null || onset == null)
                    ? !effective.isAfter(day)
                    : onset.value().reaches(bill, effective)) {
                return version;
            }
        }
        Problem none = bill == null || versions.floorKey(day) == null
                ? Problem.of(
                        ErrorCode.NO_TARIFF_VERSION,
                        "{0} には {1} に有効な版がありません（ある版の実施日: {2}）。その日の版をカタログに追加してください。",
                        "No version of {0} is in force on {1} (versions held: {2}). Add that day's version to the catalog.",
                        id,
                        day,
                        versions.keySet())
                : Problem.of(
                        ErrorCode.NO_TARIFF_VERSION,
                        "{0} の {1} 実施の版は、revision により {2} より後の請求から適用されます。その前の版をカタログに追加してください。",
                        "By its revision, the version of {0} from {1} starts with a later bill than that for {2}. Add the version before it to the catalog.",
                        id,
                        versions.firstKey(),
                        bill.days().text());
        throw none.with("id", id).with("day", day).refusal();
    }

    /** The first day after this one on which a version takes over. For a bill, one with an onset never does midway. */
    Optional<LocalDate> next(String id, LocalDate day, Onset.@Nullable Billed bill) {
        for (V later : of(id).tailMap(day, false).values()) {
            if (bill == null || later.onset() == null) {
                return Optional.of(later.edition().effective());
            }
        }
        return Optional.empty();
    }
}
