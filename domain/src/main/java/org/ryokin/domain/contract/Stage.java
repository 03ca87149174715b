package org.ryokin.domain.contract;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;

/**
 * A contract's terms, equipment and declared facts from one day until the next change. A contract that starts at 30 A
 * in April and goes to 40 A in July has two stages.
 *
 * @param awaiting equipment that the customer has reported and the retailer has not confirmed; it earns no discount yet
 */
public record Stage(LocalDate from, Terms terms, List<Equipment> awaiting, Facts facts) {

    public Stage {
        awaiting = List.copyOf(awaiting);
    }

    /** The equipment in use, confirmed or not. */
    public List<Equipment> installed() {
        return Stream.concat(terms.equipment().stream(), awaiting.stream()).toList();
    }

    Stage withCapacity(Capacity capacity, boolean fromLoads) {
        return new Stage(
                from,
                terms.withCapacity(capacity),
                awaiting,
                new Facts(facts.declared(), facts.powerContractKw(), facts.previousCapacity(), fromLoads));
    }

    Stage movedTo(LocalDate day) {
        return new Stage(day, terms, awaiting, facts);
    }

    /**
     * Carries a backdated change into this later stage. The stage before it went from {@code before} to {@code after};
     * this one takes the new values, except where it had made a change of its own.
     */
    Stage following(Stage before, Stage after) {
        boolean samePlan = terms.plan().equals(before.terms.plan());
        boolean sameEquipment = terms.equipment().equals(before.terms.equipment()) && awaiting.equals(before.awaiting);
        Terms followed = new Terms(
                samePlan ? after.terms.plan() : terms.plan(),
                Objects.equals(terms.capacity(), before.terms.capacity()) ? after.terms.capacity() : terms.capacity(),
                sameEquipment ? after.terms.equipment() : terms.equipment(),
                samePlan && terms.options().equals(before.terms.options()) ? after.terms.options() : terms.options(),
                Objects.equals(terms.powerFactor(), before.terms.powerFactor())
                        ? after.terms.powerFactor()
                        : terms.powerFactor());
        return new Stage(
                from,
                followed,
                sameEquipment ? after.awaiting : awaiting,
                facts.equals(before.facts) ? after.facts : facts);
    }
}
