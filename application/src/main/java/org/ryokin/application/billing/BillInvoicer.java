package org.ryokin.application.billing;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.receivables.Posting;

/** The port by which billing has its bills invoiced. The defaults are for storage that keeps no invoices. */
@Internal
public interface BillInvoicer {
    BillInvoicer NONE = new BillInvoicer() {};

    /** Invoices some bills, or leaves them to wait for a combined invoice, in the transaction that has just stored them. */
    interface Prepared {
        void invoice(List<Posting.Billed> bills, Instant at);
    }

    /** Reads what the invoices of some locked contracts need, before other runs are held up. */
    default Prepared prepare(Collection<Contract> contracts, Author author) {
        return (bills, at) -> {};
    }

    /** A contract, and those that may share an invoice with it. Lock them all at once, before billing it alone. */
    default Set<String> invoicedWith(String contract) {
        return Set.of(contract);
    }

    /** Issues the invoices that are ready among some locked contracts, in the transaction at hand. */
    default void complete(List<StoredContract> locked, Author author) {}

    /**
     * Issues every invoice that is ready, in transactions of its own, for as long as {@code goesOn} says so. Gives the
     * months whose invoices had to be left.
     */
    default List<Run.Item> completeAll(Author author, BooleanSupplier goesOn) {
        return List.of();
    }
}
