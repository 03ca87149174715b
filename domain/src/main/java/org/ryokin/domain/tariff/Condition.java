package org.ryokin.domain.tariff;

import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.EquipmentKind;

/**
 * A rule on who may take a plan, or on when its terms may change.
 *
 * @param id the name by which a refusal lists it, and an operator overrides it
 * @param overridable whether the terms say 原則として or やむを得ない, and so allow exceptions
 */
public record Condition(String id, Requirement requirement, boolean overridable, Source source) {

    /** What a condition asks. */
    public sealed interface Requirement {}

    /**
     * The supply point is in the plan's area. This is checked for every plan; listing it lets a refusal cite the
     * clause.
     */
    public record InArea() implements Requirement {}

    /** The customer or retailer has declared a fact, such as that there is a gas contract. */
    public record Declared(String fact, Text meaning) implements Requirement {}

    /** At least one of these kinds of equipment is in use. */
    public record HasEquipment(
            Set<EquipmentKind> anyOf, @Nullable Grandfathering grandfathering) implements Requirement {}

    /**
     * An exception for long-standing customers (経過措置): other equipment is enough, if they joined before a day and
     * have used only that equipment since.
     *
     * @param fact the declaration that the customer was admitted under the earlier terms' exception
     * @param unchangedSince where set, the usual equipment ends the exception only if it was in use on or after this day
     */
    public record Grandfathering(
            Set<EquipmentKind> kinds,
            int volts,
            LocalDate onPlanBefore,
            String fact,
            Source source,
            @Nullable LocalDate unchangedSince) {
        public Grandfathering(Set<EquipmentKind> kinds, int volts, LocalDate onPlanBefore, String fact, Source source) {
            this(kinds, volts, onPlanBefore, fact, source, null);
        }
    }

    /**
     * This contract and any power contract (動力契約) at the premises are under a limit together, unless
     * {@code unlessFact} is declared.
     */
    public record CombinedCapacity(Exact underKw, Exact amperesPerKw, String unlessFact) implements Requirement {}

    /** Capacity comes from a main breaker or limiter, and is not agreed from connected loads (契約負荷設備). */
    public record NotFromLoads() implements Requirement {}

    /**
     * Capacity may be agreed from connected loads (契約負荷設備), unless {@code unsuitedFact} is declared. Once the
     * loads change, a main breaker must set it.
     */
    public record FromLoads(String unsuitedFact) implements Requirement {}

    /** A new contract takes over the capacity that the premises had, or takes it from a main breaker. */
    public record InheritedCapacity() implements Requirement {}

    /** No change to a plan outside {@code family} for so many months after joining. */
    public record FixedTerm(int months, Set<String> family) implements Requirement {}

    /** No joining within so many months of leaving this plan, or one in its {@code family}, for another. */
    public record NoReturn(int months, Set<String> family) implements Requirement {}

    /** A change of capacity takes effect on the first reading date after it is accepted. */
    public record CapacityOnReadingDate() implements Requirement {}

    /**
     * Once set or changed, capacity is locked. The months are counted from the next reading date, and the lock ends on
     * the reading date of the month that they reach.
     */
    public record CapacityLock(int months) implements Requirement {}
}
