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

    /** As a later paper asks for it. Neither of its days ever moves back. */
    Debt askedFor(LocalDate day, LocalDate due) {
        return new Debt(
                charged.day() != null && charged.day().isAfter(due) ? charged : charged.on(due),
                arises.isAfter(day) ? arises : day);
    }
}
