package org.ryokin.domain.receivables;

import java.time.LocalDate;

/**
 * A sum that was charged, before any money goes to it.
 *
 * @param arises the day from which money goes to it
 */
record Debt(Due charged, LocalDate arises) {
    Debt of(long yen) {
        return new Debt(charged.of(yen), arises);
    }

    long amount() {
        return charged.amount();
    }
}
