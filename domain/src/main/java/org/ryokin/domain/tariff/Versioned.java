package org.ryokin.domain.tariff;

import org.ryokin.domain.common.Text;

/** Something in the catalog that holds from its effective day until the next version's. */
public sealed interface Versioned permits PlanVersion, GeneralTerms, FuelFormula, HolidayYear {

    Edition edition();

    Text name();
}
