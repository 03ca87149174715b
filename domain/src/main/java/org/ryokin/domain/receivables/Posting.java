package org.ryokin.domain.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;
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

    /**
     * The rules under which a bill was issued.
     *
     * @param untaxed the yen in its total that hold no tax, as a penalty for leaving does not
     */
    record Rules(
            Edition version,
            PaymentTerms terms,
            GeneralTerms.Tax tax,
            @Internal long untaxed) {
        public Rules(Edition version, PaymentTerms terms, GeneralTerms.Tax tax) {
            this(version, terms, tax, 0);
        }
    }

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
        /** Undoes a payment, a refund, an adjustment or a move. */
        REVERSAL,
        REFUND,
        INTEREST,
        /** Arrears, or credit, from another system. */
        OPENING_BALANCE,
        /** A one-off fee. */
        CHARGE,
        /** A rebate, or goodwill. */
        CREDIT,
        /** Interest that is let off. */
        WAIVER,
        /** A debt that is given up (貸倒れ). */
        WRITE_OFF,
        /** Money that came after a write-off (償却債権取立益). */
        RECOVERY,
        /** Credit that goes to, or comes from, another contract of the account. */
        MOVE,
        /** No money: an invoice has given a due date to a bill, or to the interest and fees that had none. */
        INVOICE
    }

    /**
     * What only some kinds of entry have.
     *
     * @param taxExempt whether a charge or credit holds no consumption tax
     * @param soldOn on a credit, the day of the sale that it is given on
     * @param due on an invoice's entry, the due date
     * @param bill on an invoice's entry, the bill whose due date it moves
     * @param otherContract on a move, the contract at its other end
     * @param group shared by entries on several contracts that are one event, and are reversed together
     */
    @Internal
    record Particulars(
            boolean taxExempt,
            @Nullable LocalDate soldOn,
            @Nullable LocalDate due,
            @Nullable Long bill,
            @Nullable String otherContract,
            @Nullable String group) {
        public static final Particulars NONE = new Particulars(false, null, null, null, null, null);

        public static Particulars ofAdjustment(boolean taxExempt, @Nullable LocalDate soldOn) {
            return new Particulars(taxExempt, soldOn, null, null, null, null);
        }

        public static Particulars ofInvoice(LocalDate due, @Nullable Long bill) {
            return new Particulars(false, null, due, bill, null, null);
        }

        public static Particulars ofGroup(String group, @Nullable String otherContract) {
            return new Particulars(false, null, null, null, otherContract, group);
        }
    }

    /**
     * Money that moved, interest, or an adjustment.
     *
     * @param month the bill month that it is for, if any
     * @param reference what tells a repeat of it; unique on its contract and month
     * @param reverses on a reversal, the id of what it undoes
     */
    record Entry(
            long id,
            Kind kind,
            @Nullable YearMonth month,
            LocalDate day,
            long amount,
            @Nullable String reference,
            @Nullable Long reverses,
            @Internal Particulars particulars)
            implements Posting {
        public Entry(
                long id,
                Kind kind,
                @Nullable YearMonth month,
                LocalDate day,
                long amount,
                @Nullable String reference,
                @Nullable Long reverses) {
            this(id, kind, month, day, amount, reference, reverses, Particulars.NONE);
        }

        @Internal
        public Entry withId(long other) {
            return new Entry(other, kind, month, day, amount, reference, reverses, particulars);
        }

        /** The entry that undoes this one. */
        @Internal
        public Entry reversal(LocalDate today) {
            return new Entry(0, Kind.REVERSAL, month, today, -amount, null, id);
        }
    }
}
