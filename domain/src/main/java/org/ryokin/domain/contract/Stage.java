package org.ryokin.domain.contract;

import java.time.LocalDate;
import java.util.List;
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

    Stage with(Terms other) {
        return new Stage(from, other, awaiting, facts);
    }

    Stage movedTo(LocalDate day) {
        return new Stage(day, terms, awaiting, facts);
    }
}
