package org.ryokin.domain.invoice;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.AllocationOrder;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

/**
 * Where an invoice left a contract, and so what its next invoice runs on from.
 *
 * @param owed as the invoice stated it
 * @param throughEntry the last ledger entry that it took in
 * @param paidAhead money that had gone to charges not yet invoiced
 * @param interest what has been invoiced on each month that was paid late, less what was given back
 * @param fees the entries of the fees that are still to be invoiced
 * @param unpaidBills set where these are the whole state of the ledger, so that it need not be replayed
 * @param promised the unpaid bills whose first debit it promised
 * @param promisedSundries the first due dates of the sums on sundry invoices that it said would be debited
 * @param joinedOn the day on which a paper brought the contract into its present account, if one did
 */
@Internal
public record Carried(
        long owed,
        long throughEntry,
        long paidAhead,
        Map<YearMonth, Long> interest,
        List<Long> fees,
        @Nullable List<Due> unpaidBills,
        List<Long> promised,
        List<LocalDate> promisedSundries,
        @Nullable LocalDate joinedOn) {
    /** Before a contract's first paper. */
    public static final Carried NOTHING =
            new Carried(0, 0, 0, Map.of(), List.of(), List.of(), List.of(), List.of(), null);

    /** Where the last bill from before there were invoices left a contract. */
    public static Carried fromStatement(Ledger ledger, long lastBillWithoutInvoice) {
        int end = 0;
        for (int i = 0; i < ledger.postings().size(); i++) {
            if (ledger.postings().get(i) instanceof Posting.Billed billed && billed.id() <= lastBillWithoutInvoice) {
                end = i + 1;
            }
        }
        Ledger then = ledger.keeping(Set.copyOf(ledger.postings().subList(0, end))::contains);
        Map<YearMonth, Long> interest = new TreeMap<>(Standing.interestOf(then));
        then.dues().stream()
                .filter(due -> due.day() == null && due.kind() == AllocationOrder.Kind.INTEREST)
                .forEach(due -> interest.merge(requireNonNull(due.month()), -due.amount(), Long::sum));
        return new Carried(
                then.balance() - then.unclaimedInterest(),
                then.entries().mapToLong(Posting.Entry::id).max().orElse(0),
                0,
                interest,
                List.of(),
                null,
                List.of(),
                List.of(),
                null);
    }
}
