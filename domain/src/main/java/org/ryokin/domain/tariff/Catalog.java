package org.ryokin.domain.tariff;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/**
 * Every version of every plan, general terms and fuel formula, found by id and day. A day with no version in force is
 * refused, and never priced by a version from another day.
 */
public final class Catalog {
    private final VersionIndex<PlanVersion> plans = new VersionIndex<>();
    private final VersionIndex<GeneralTerms> generalTerms = new VersionIndex<>();
    private final VersionIndex<FuelFormula> formulas = new VersionIndex<>();
    private final VersionIndex<HolidayYear> holidays = new VersionIndex<>();
    private final @Nullable LocalDate pinned;

    /** Refuses two versions on one day. */
    public Catalog(Collection<? extends Versioned> versions) {
        this(versions, null);
    }

    private Catalog(Collection<? extends Versioned> versions, @Nullable LocalDate pinned) {
        this.pinned = pinned;
        for (Versioned version : versions) {
            if (version instanceof PlanVersion plan) {
                plans.add(plan);
            } else if (version instanceof GeneralTerms terms) {
                generalTerms.add(terms);
            } else if (version instanceof HolidayYear year) {
                holidays.add(year);
            } else {
                formulas.add((FuelFormula) version);
            }
        }
    }

    /** A copy with a change applied to each version, for simulations. */
    public Catalog map(UnaryOperator<Versioned> change) {
        return new Catalog(all().map(change).toList(), pinned);
    }

    /** A copy with more versions. Each replaces any that has the same edition. */
    public Catalog with(List<Versioned> more) {
        return new Catalog(
                Stream.concat(
                                all().filter(held -> more.stream()
                                        .noneMatch(one -> one.edition().equals(held.edition()))),
                                more.stream())
                        .toList(),
                pinned);
    }

    /** A copy without one version, so that the version before it stays in force. */
    public Catalog without(Edition edition) {
        return new Catalog(
                all().filter(version -> !version.edition().equals(edition)).toList(), pinned);
    }

    /**
     * A copy in which one day's versions are in force on every day, such as to price last year's usage at today's
     * rates.
     */
    public Catalog pinnedTo(LocalDate day) {
        return new Catalog(all().toList(), day);
    }

    /** The day whose versions price a day: itself, unless the catalog is pinned. */
    public LocalDate versionDay(LocalDate day) {
        return pinned == null ? day : pinned;
    }

    /** A year's national holidays. Refuses a year that is not known, since a holiday cannot be worked out ahead of the law. */
    public HolidayYear holidays(int year) {
        NavigableMap<LocalDate, HolidayYear> known =
                holidays.byId.getOrDefault(HolidayYear.ID, Collections.emptyNavigableMap());
        HolidayYear found = known.get(LocalDate.of(year, 1, 1));
        if (found == null) {
            throw Refusal.of(
                    ErrorCode.UNKNOWN_HOLIDAYS,
                    "{0} 年の祝日がカタログにありません（あるのは {1} 年）。内閣府の syukujitsu.csv から ryokin catalog holidays で追加してください。",
                    "The national holidays of {0} are not known (those of {1} are). Add them from the Cabinet Office's syukujitsu.csv with 'ryokin catalog holidays'.",
                    year,
                    known.keySet().stream().map(LocalDate::getYear).toList());
        }
        return found;
    }

    /** Every year of national holidays that is known. */
    public List<HolidayYear> holidayYears() {
        return holidays.byId.values().stream()
                .flatMap(years -> years.values().stream())
                .toList();
    }

    private Stream<Versioned> all() {
        return Stream.of(plans, generalTerms, formulas, holidays)
                .flatMap(index -> index.byId.values().stream())
                .flatMap(versions -> versions.values().stream());
    }

    /** The plans' ids, in order. */
    public List<String> planIds() {
        return List.copyOf(plans.byId.keySet());
    }

    /** The fuel formulas' ids, in order. */
    public List<String> formulaIds() {
        return List.copyOf(formulas.byId.keySet());
    }

    /** Every version of every fuel formula. */
    @Internal
    public List<FuelFormula> formulaVersions() {
        return formulas.byId.values().stream()
                .flatMap(versions -> versions.values().stream())
                .toList();
    }

    /** A plan's versions, oldest first. */
    public List<PlanVersion> versions(String plan) {
        NavigableMap<LocalDate, PlanVersion> versions = plans.byId.get(plan);
        if (versions == null) {
            throw Problem.of(
                            ErrorCode.UNKNOWN_PLAN,
                            "プラン {0} はカタログにありません。あるのは {1} です。",
                            "The catalog has no plan {0}. It has {1}.",
                            Typed.quote(plan),
                            planIds())
                    .with("plan", plan)
                    .refusal();
        }
        return List.copyOf(versions.values());
    }

    public PlanVersion plan(String id, LocalDate day) {
        return plans.inForce(versions(id).get(0).id(), versionDay(day));
    }

    /** The version whose conditions apply on a day: the one in force, or the earliest if the day is before them all. */
    public PlanVersion governing(String id, LocalDate day) {
        PlanVersion first = versions(id).get(0);
        return versionDay(day).isBefore(first.edition().effective()) ? first : plan(id, day);
    }

    public GeneralTerms generalTerms(String id, LocalDate day) {
        return generalTerms.inForce(id, versionDay(day));
    }

    public FuelFormula formula(String id, LocalDate day) {
        return formulas.inForce(id, versionDay(day));
    }

    /** The first day after this one on which the version, or a formula that it uses, is replaced. */
    public Optional<LocalDate> nextRevision(PlanVersion version, LocalDate day) {
        return Stream.concat(
                        Stream.of(plans.next(version.id(), day)),
                        version.adjustments().formulas().stream().map(id -> formulas.next(id, day)))
                .flatMap(Optional::stream)
                .filter(next -> pinned == null)
                .min(Comparator.naturalOrder());
    }

    private static final class VersionIndex<V extends Versioned> {
        final Map<String, NavigableMap<LocalDate, V>> byId = new TreeMap<>();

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

        V inForce(String id, LocalDate day) {
            NavigableMap<LocalDate, V> versions = byId.getOrDefault(id, Collections.emptyNavigableMap());
            Map.Entry<LocalDate, V> found = versions.floorEntry(day);
            if (found == null) {
                throw Problem.of(
                                ErrorCode.NO_TARIFF_VERSION,
                                "{0} には {1} に有効な版がありません（ある版の実施日: {2}）。その日の版をカタログに追加してください。",
                                "No version of {0} is in force on {1} (versions held: {2}). Add that day's version to the catalog.",
                                id,
                                day,
                                versions.keySet())
                        .with("id", id)
                        .with("day", day)
                        .refusal();
            }
            return found.getValue();
        }

        Optional<LocalDate> next(String id, LocalDate day) {
            return Optional.ofNullable(byId.get(id)).map(versions -> versions.higherKey(day));
        }
    }
}
