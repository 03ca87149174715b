package org.ryokin.application.account;

import java.util.Collection;
import java.util.List;
import org.ryokin.domain.common.Internal;

/** The port to every place that keeps a customer's contact or bank details. */
@Internal
public interface ErasureStore {

    /** How many copies are kept: in revisions of the account, placements, mandates, debits, and the results of jobs. */
    record Copies(long contacts, long siteAddresses, long mandates, long debits, long jobs) {
        /** Jobs are left out, since nobody can tell whose details they hold. */
        boolean isEmpty() {
            return contacts + siteAddresses + mandates + debits == 0;
        }
    }

    Copies copies(String account, Collection<String> contracts);

    /** The debit requests that have no result yet, and that name any of some contracts. */
    List<Long> openDebitRequests(Collection<String> contracts);

    /** The bills of some contracts that wait for a combined invoice, which will need the address. */
    List<Long> uninvoicedBills(Collection<String> contracts);

    /** The jobs that are waiting or running, and whose files can hold such details. */
    List<Long> openJobs();

    /** Erases every copy, and gives the ids of the mandates' rows that lost their bank account. */
    List<Long> erase(String account, Collection<String> contracts);
}
