package org.ryokin.domain.tariff;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The monthly unit prices that a plan adds to every kWh. Each is left out where the plan does not have it.
 *
 * @param fuel the id of the formula for 燃料費調整
 * @param island the id of the formula for 離島ユニバーサルサービス調整
 * @param subsidy the rule that the government's subsidy is passed on
 */
public record Adjustments(
        @Nullable Sourced<String> fuel,
        @Nullable Sourced<String> island,
        @Nullable Source subsidy) {

    /** The ids of the formulas in use. */
    public List<String> formulas() {
        return Stream.of(fuel, island)
                .filter(Objects::nonNull)
                .map(Sourced::value)
                .toList();
    }
}
