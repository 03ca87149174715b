package org.ryokin.application.debit;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.receivables.Payments;
import org.ryokin.application.receivables.Receivables;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/**
 * What each piece of work on debit requests needs.
 *
 * @param accounts null where each contract stands alone
 */
record DebitPorts(
        DebitStore store,
        Receivables receivables,
        Payments payments,
        Transactions transactions,
        Audit audit,
        @Nullable Accounts accounts) {
    static final int AT_ONCE = 1_000;

    DebitBook book() {
        return store.book();
    }

    void lockRequests() {
        audit.locks().lock(WriteLocks.Shared.DEBIT_REQUESTS);
    }

    DebitRequest request(long id) {
        return store.find(id)
                .orElseThrow(() ->
                        Refusal.of(ErrorCode.NOT_FOUND, "振替依頼 {0} はありません。", "There is no debit request {0}.", id));
    }

    DebitRequest openRequest(long id) {
        DebitRequest request = request(id);
        if (request.status() != DebitRequest.Status.OPEN) {
            throw Refusal.of(
                    ErrorCode.INVALID_DEBIT,
                    "依頼 {0} は終了しています（{1}）。",
                    "Request {0} is already {1}.",
                    id,
                    request.status().code());
        }
        return request;
    }

    /** Visits a request's debits a batch at a time, in order of contract. */
    void inBatches(long request, Consumer<List<Debit>> visitor) {
        List<Debit> batch = book().debits(request, false, "", AT_ONCE);
        while (!batch.isEmpty()) {
            visitor.accept(batch);
            batch = book().debits(request, false, batch.get(batch.size() - 1).contractId(), AT_ONCE);
        }
    }

    /** A bill's first debit keeps it free of interest, so interest follows each change to a debit. Give contracts in order. */
    void followInterest(Collection<String> contracts, Author author) {
        payments.invoicing().correctInterest(contracts, author);
    }

    /** Stores what has become of a request, and records it. */
    DebitRequest save(String action, DebitRequest request, Author author) {
        book().update(request);
        audit.record(DebitEvents.of(action, request, author));
        return request;
    }

    static List<String> contractsOf(List<Debit> debits) {
        return debits.stream().map(Debit::contractId).toList();
    }
}
