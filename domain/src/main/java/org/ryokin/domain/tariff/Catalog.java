package org.ryokin.domain.tariff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Days;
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
    private final VersionIndex<PlanVersion> plans;
    private final VersionIndex<Versioned> generalTerms;
    private final VersionIndex<FuelFormula> formulas;
    private final VersionIndex<HolidayYear> holidays;
    private final List<Days> transitions;
    private final @Nullable LocalDate pinned;
    private final Onset.@Nullable Billed bill;

    /** Refuses two versions on one day. */
    public Catalog(Collection<? extends Versioned> versions) {
        this(versions, null);
    }

    private Catalog(Collection<? extends Versioned> versions, @Nullable LocalDate pinned) {
        this.plans = new VersionIndex<>();
        this.generalTerms = new VersionIndex<>();
        this.formulas = new VersionIndex<>();
        this.holidays = new VersionIndex<>();
        this.transitions = new ArrayList<>();
        this.pinned = pinned;
        this.bill = null;
        for (Versioned version : versions) {
            Sourced<Onset> onset = version.onset();
            if (onset != null && onset.value() instanceof Onset.TransitionThrough transition) {
                transitions.add(
                        new Days(version.edition().effective(), transition.day().plusDays(1)));
            }
            if (version instanceof PlanVersion plan) {
                plans.add(plan);
            } else if (version instanceof GeneralTerms || version instanceof DerivedTerms) {
                generalTerms.add(version);
            } else if (version instanceof HolidayYear year) {
                holidays.add(year);
            } else {
                formulas.add((FuelFormula) version);
            }
        }
    }

    private Catalog(Catalog whole, Onset.Billed bill) {
        this.plans = whole.plans;
        this.generalTerms = whole.generalTerms;
        this.formulas = whole.formulas;
        this.holidays = whole.holidays;
        this.transitions = whole.transitions;
        this.pinned = null;
        this.bill = bill;
    }

    /** The catalog as one bill sees it: a version with an {@link Onset} is in force on all of its days, or on none. */
    @Internal
    public Catalog forBill(Onset.Billed billed) {
        return pinned == null ? new Catalog(this, billed) : this;
    }

    /**
     * A copy with a change applied to each version, for simulations. Terms that extend others get it once they are put
     * together, so that it outranks their own settings too.
     */
    public Catalog map(UnaryOperator<Versioned> change) {
        return new Catalog(
                all().map(version -> version instanceof DerivedTerms derived
                                ? derived.then(terms -> (GeneralTerms) change.apply(terms))
                                : change.apply(version))
                        .toList(),
                pinned);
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
        NavigableMap<LocalDate, HolidayYear> known = holidays.of(HolidayYear.ID);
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
        return holidays.all().toList();
    }

    private Stream<Versioned> all() {
        return Stream.of(plans, generalTerms, formulas, holidays).flatMap(VersionIndex::all);
    }

    /** The plans' ids, in order. */
    public List<String> planIds() {
        return List.copyOf(plans.ids());
    }

    /** The fuel formulas' ids, in order. */
    public List<String> formulaIds() {
        return List.copyOf(formulas.ids());
    }

    /** Every version of every fuel formula. */
    @Internal
    public List<FuelFormula> formulaVersions() {
        return formulas.all().toList();
    }

    /** A plan's versions, oldest first. */
    public List<PlanVersion> versions(String plan) {
        NavigableMap<LocalDate, PlanVersion> versions = plans.of(plan);
        if (versions.isEmpty()) {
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
        return plans.inForce(versions(id).get(0).id(), versionDay(day), bill);
    }

    /** The version whose conditions apply on a day: the one in force, or the earliest if the day is before them all. */
    public PlanVersion governing(String id, LocalDate day) {
        PlanVersion first = versions(id).get(0);
        return versionDay(day).isBefore(first.edition().effective()) ? first : plan(id, day);
    }

    /** The terms in force, with the settings that they take from any terms that they extend. */
    public GeneralTerms generalTerms(String id, LocalDate day) {
        return generalTerms(id, versionDay(day), List.of());
    }

    private GeneralTerms generalTerms(String id, LocalDate day, List<String> extending) {
        Versioned version = generalTerms.inForce(id, day, bill);
        if (version instanceof DerivedTerms derived) {
            List<String> path = Stream.concat(extending.stream(), Stream.of(id)).toList();
            if (extending.contains(id)) {
                throw DerivedTerms.loop(path).refusal();
            }
            return derived.over(generalTerms(derived.base().value(), day, path));
        }
        return (GeneralTerms) version;
    }

    public FuelFormula formula(String id, LocalDate day) {
        return formulas.inForce(id, versionDay(day), null);
    }

    /** The first day after this one on which the version, or a formula that it uses, is replaced. */
    public Optional<LocalDate> nextRevision(PlanVersion version, LocalDate day) {
        // A version that starts with a bill can govern days before its own, and no earlier version then takes over.
        LocalDate from = bill != null && version.edition().effective().isAfter(day)
                ? version.edition().effective()
                : day;
        return Stream.concat(
                        Stream.of(plans.next(version.id(), from, bill)),
                        version.adjustments().formulas().stream().map(id -> formulas.next(id, day, null)))
                .flatMap(Optional::stream)
                .filter(next -> pinned == null)
                .min(Comparator.naturalOrder());
    }

    /**
     * The day through which a version must be known to be current, to price days up to this one. It need not be known
     * past its successor's effective day, though a bill may stay on it until that one's onset.
     */
    @Internal
    public LocalDate neededThrough(PlanVersion version, LocalDate day) {
        LocalDate successor = plans.of(version.id()).higherKey(version.edition().effective());
        return successor == null || successor.isAfter(versionDay(day)) ? versionDay(day) : successor.minusDays(1);
    }

    /** Whether supply begins, and a bill of it is closed, within one version's transition (経過措置). */
    @Internal
    public boolean isInTransition(LocalDate start, LocalDate closed) {
        for (Days days : transitions) {
            if (days.contains(start) && days.contains(closed)) {
                return true;
            }
        }
        return false;
    }
}
