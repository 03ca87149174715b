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

/** One stage of a contract, with what came before it: in this contract, and in others on the supply point. */
record History(Contract contract, int index, List<Contract> others) {

    Stage stage() {
        return contract.stages().get(index);
    }

    Optional<Stage> previous() {
        return index == 0 ? Optional.empty() : Optional.of(contract.stages().get(index - 1));
    }

    /** The unbroken run of stages that pass a test and end just before this one. */
    List<Stage> runBefore(Predicate<Stage> test) {
        int first = index;
        while (first > 0 && test.test(contract.stages().get(first - 1))) {
            first--;
        }
        return contract.stages().subList(first, index);
    }

    /** The same customer's stages at the premises up to this one, so that ending and signing anew escapes no rule. */
    List<Stage> customersStages() {
        Stream<Stage> earlier = earlier()
                .filter(other -> sameName(other.customerName(), contract.customerName()))
                .flatMap(other -> other.stages().stream());
        return Stream.concat(earlier, contract.stages().subList(0, index + 1).stream())
                .toList();
    }

    /** The capacity that the premises had: as declared, or else under the last contract here. */
    Optional<Capacity> premisesCapacity() {
        return Optional.ofNullable(stage().facts().previousCapacity())
                .or(() -> earlier()
                        .reduce((a, b) -> b)
                        .map(last -> last.stageOn(contract.start()).terms().capacity()));
    }

    private Stream<Contract> earlier() {
        return others.stream()
                .filter(other -> other.start().isBefore(contract.start()))
                .sorted(Comparator.comparing(Contract::start));
    }

    private static boolean sameName(String one, String other) {
        return Typed.plain(one).replace(" ", "").equals(Typed.plain(other).replace(" ", ""));
    }
}
