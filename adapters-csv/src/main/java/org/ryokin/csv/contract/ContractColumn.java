package org.ryokin.csv.contract;

import java.util.Locale;

/** The columns of our own layout for contracts. */
enum ContractColumn {
    CONTRACT_ID,
    CUSTOMER_NAME,
    SUPPLY_POINT,
    PLAN,
    CAPACITY,
    START_DATE,
    READING_DAY,
    EQUIPMENT,
    END_DATE,
    INCLUDE_END_DAY,
    VALID_FROM,
    FIRST_BILL_MONTH,
    READING_DATES,
    LEVY_RELIEF,
    OPTIONS,
    FACTS;

    String header() {
        return name().toLowerCase(Locale.ROOT);
    }
}
