package org.ryokin.domain.eligibility;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.supply.Capacity;

/**
 * One stage of a contract and what came before it, in this contract and in earlier ones at the supply point. Rules such
 * as "no return within a year" look back through it.
 */
record CustomerHistory(Contract contract, int index, List<Contract> others) {

    Stage stage() {
        return contract.stages().get(index);
    }

    /** The customer's stage before this one, in this contract or in one that it carries on from. */
    Optional<Stage> previous() {
        return unbroken().stream().reduce((earlier, later) -> later);
    }

    /** The customer's consecutive stages that pass a test, ending just before this one. */
    List<Stage> runBefore(Predicate<Stage> test) {
        return lastPassing(unbroken(), test);
    }

    /** As {@link #runBefore}, within this contract alone. */
    List<Stage> ownRunBefore(Predicate<Stage> test) {
        return lastPassing(contract.stages().subList(0, index), test);
    }

    /** The same customer's stages at the premises up to this one, however long the breaks between them. */
    List<Stage> customersStages() {
        return Stream.concat(
                        customersContracts().flatMap(other -> other.stages().stream()),
                        contract.stages().subList(0, index + 1).stream())
                .toList();
    }

    /** The capacity that the premises had: as declared, or else under the last contract here. */
    Optional<Capacity> premisesCapacity() {
        return Optional.ofNullable(stage().facts().previousCapacity())
                .or(() -> earlier()
                        .reduce((a, b) -> b)
                        .map(last -> last.stageOn(contract.start()).terms().capacity()));
    }

    /**
     * The customer's earlier stages. A contract that ended within a month of this one's start counts too, so that
     * cancelling and signing again avoids no rule.
     */
    private List<Stage> unbroken() {
        Stream<Stage> carriedOn = customersContracts()
                .filter(other -> !other.endOf(other.stages().size() - 1)
                        .isBefore(contract.start().minusMonths(1)))
                .flatMap(other -> other.stages().stream());
        return Stream.concat(carriedOn, contract.stages().subList(0, index).stream())
                .toList();
    }

    private Stream<Contract> customersContracts() {
        return earlier().filter(other -> nameOf(other).equals(nameOf(contract)));
    }

    private Stream<Contract> earlier() {
        return others.stream()
                .filter(other -> other.start().isBefore(contract.start()) && !other.isWithdrawn())
                .sorted(Comparator.comparing(Contract::start));
    }

    private static List<Stage> lastPassing(List<Stage> stages, Predicate<Stage> test) {
        int first = stages.size();
        while (first > 0 && test.test(stages.get(first - 1))) {
            first--;
        }
        return stages.subList(first, stages.size());
    }

    private static String nameOf(Contract contract) {
        return Typed.plain(contract.customerName()).replace(" ", "");
    }
}
