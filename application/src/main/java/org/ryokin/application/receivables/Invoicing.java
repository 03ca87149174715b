package org.ryokin.application.receivables;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.Posting;

/** What invoices and direct debits tell the ledgers. Each method joins the transaction at hand, and locks its contracts. */
@Internal
public final class Invoicing {
    private final Ledgers ledgers;
    private final Transactions transactions;
    private final Audit audit;

    /**
     * A due date that an invoice gives.
     *
     * @param bill the bill whose date it moves; null where it asks for the contract's unclaimed interest and fees
     */
    public record Dated(String contractId, @Nullable Long bill, LocalDate due, long invoice) {}

    Invoicing(Ledgers ledgers, Transactions transactions, Audit audit) {
        this.ledgers = ledgers;
        this.transactions = transactions;
        this.audit = audit;
    }

    /** Posts some due dates, and gives back any interest that a later date undoes. */
    public void date(List<Dated> dates, Author author) {
        write(
                dates.stream().map(Dated::contractId).toList(),
                author,
                writer -> dates.forEach(one -> writer.post(
                        one.contractId,
                        new Posting.Entry(
                                0,
                                Posting.Kind.INVOICE,
                                null,
                                writer.today(),
                                0,
                                "invoice/" + one.invoice + (one.bill == null ? "" : "/" + one.bill),
                                null,
                                Posting.Particulars.ofInvoice(one.due, one.bill)))));
    }

    /** Within each account's contracts, moves credit until none is in credit while a paper asks for money on another. */
    public void pool(Collection<? extends Collection<String>> accounts, Author author) {
        write(
                accounts.stream()
                        .filter(one -> one.size() > 1)
                        .<String>flatMap(Collection::stream)
                        .toList(),
                author,
                writer -> accounts.stream()
                        .filter(one -> one.size() > 1)
                        .forEach(contracts -> AccountMoney.pool(contracts, writer)));
    }

    /** Brings some contracts' interest to what it should be, after a direct debit was requested, withdrawn or answered. */
    public void correctInterest(Collection<String> contracts, Author author) {
        write(contracts, author, writer -> contracts.forEach(writer::correctInterest));
    }

    private void write(Collection<String> contracts, Author author, Consumer<LedgerWriter> work) {
        if (!contracts.isEmpty()) {
            transactions.run(() -> ledgers.write(contracts, audit, author, writer -> {
                work.accept(writer);
                return () -> true;
            }));
        }
    }
}
