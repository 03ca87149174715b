package org.ryokin.domain.tariff;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;

/** Something in the catalog that holds from its effective day until the next version's. */
public sealed interface Versioned permits PlanVersion, GeneralTerms, DerivedTerms, FuelFormula, HolidayYear {

    Edition edition();

    Text name();

    /** The bills that it starts with, where it splits no period. */
    @Internal
    default @Nullable Sourced<Onset> onset() {
        return null;
    }
}
