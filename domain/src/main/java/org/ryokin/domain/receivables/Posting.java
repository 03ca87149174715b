package org.ryokin.domain.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.PaymentTerms;

/** One line of a contract's ledger. An amount above 0 is owed to the retailer. */
public sealed interface Posting {
    long amount();

    /** A bill's number, or an entry's id. */
    long id();

    LocalDate day();

    @Nullable
    YearMonth month();

    /** The rules under which a bill was issued. */
    record Rules(Edition version, PaymentTerms terms, GeneralTerms.Tax tax) {}

    /**
     * A bill, which posts its difference from the one that it supersedes.
     *
     * @param rules null on a cancellation
     */
    record Billed(Bill bill, @Nullable Rules rules) implements Posting {
        @Override
        public long amount() {
            return bill.difference();
        }

        @Override
        public long id() {
            return bill.number();
        }

        @Override
        public LocalDate day() {
            return bill.issuedOn();
        }

        @Override
        public YearMonth month() {
            return bill.month();
        }
    }

    /** What an {@link Entry} records. */
    enum Kind implements Coded {
        PAYMENT,
        REVERSAL,
        REFUND,
        INTEREST
    }

    /**
     * Money that moved, or interest.
     *
     * @param month the bill month that it is for; null on a refund
     * @param reference what tells a repeat of it; unique on its contract
     * @param reverses on a reversal, the payment's id
     */
    record Entry(
            long id,
            Kind kind,
            @Nullable YearMonth month,
            LocalDate day,
            long amount,
            @Nullable String reference,
            @Nullable Long reverses)
            implements Posting {}
}
