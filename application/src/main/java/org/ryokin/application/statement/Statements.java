package org.ryokin.application.statement;

import java.time.YearMonth;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.Bills;
import org.ryokin.application.debit.Mandates;
import org.ryokin.application.receivables.Receivables;
import org.ryokin.application.settings.Settings;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

/** Gathers what statements show. */
public final class Statements {
    private static final String ISSUER = "issuer";

    private final Bills bills;
    private final Receivables receivables;
    private final Mandates mandates;
    private final Settings settings;

    public Statements(Bills bills, Receivables receivables, Mandates mandates, Settings settings) {
        this.bills = bills;
        this.receivables = receivables;
        this.mandates = mandates;
        this.settings = settings;
    }

    public Optional<InvoiceIssuer> issuer() {
        return settings.get(ISSUER, InvoiceIssuer::read);
    }

    public void set(InvoiceIssuer issuer, Author author) {
        settings.put(ISSUER, issuer.document(), issuer.document(), author);
    }

    /** A bill's statement. Its figures are those of the moment at which the bill was issued. */
    public Statement of(long number) {
        Bills.Detail detail = bills.get(number);
        Bill bill = detail.listed().issued().bill();
        Ledger ledger = receivables.ledger(bill.contractId());
        NavigableMap<YearMonth, Long> kwh = new TreeMap<>();
        for (Posting posting : ledger.postings()) {
            if (posting instanceof Posting.Billed billed && billed.bill().number() <= number) {
                kwh.compute(
                        billed.bill().month(),
                        (month, old) -> billed.bill().isCancellation()
                                ? null
                                : Long.valueOf(billed.bill().amounts().kwh()));
            }
        }
        return new Statement(
                issuer().orElse(null),
                detail,
                ledger.claim(number),
                kwh.subMap(bill.month().minusMonths(Statement.CHART_MONTHS), false, bill.month(), true),
                mandates.find(bill.contractId()).isPresent(),
                settings.isSample());
    }
}
