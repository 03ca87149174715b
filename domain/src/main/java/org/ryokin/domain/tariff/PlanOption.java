package org.ryokin.domain.tariff;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;

/**
 * Something that a contract may add to its plan, on which a discount or fee depends.
 *
 * @param needsFact where set, the option ends when this fact is declared false, as a gas bundle does with the gas contract
 */
public record PlanOption(
        String id,
        Text name,
        Source source,
        @Internal @Nullable String needsFact) {
    public PlanOption(String id, Text name, Source source) {
        this(id, name, source, null);
    }
}
