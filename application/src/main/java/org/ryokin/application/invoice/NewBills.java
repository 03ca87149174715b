package org.ryokin.application.invoice;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.BillInvoicer;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoicePolicy;
import org.ryokin.domain.invoice.PartDraft;
import org.ryokin.domain.invoice.Standing;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.domain.tariff.GeneralTerms;

/**
 * Invoices bills in their own transaction. A bill for a combined invoice only goes on the waiting list, as does a
 * correction of one, or of any bill of a combined account: the account's other contracts may be locked by other workers.
 */
final class NewBills implements BillInvoicer.Prepared {
    private final InvoicePorts ports;
    private final Books books;
    private final InvoiceWriter writer;
    private final Map<String, List<Posting.Entry>> entries;

    NewBills(InvoicePorts ports, Collection<Contract> contracts, Author author) {
        this.ports = ports;
        this.writer = new InvoiceWriter(ports, author);
        this.books = new Books(ports, contracts, writer);
        Map<String, Long> seen = new LinkedHashMap<>();
        contracts.forEach(contract ->
                books.carried(contract.id()).ifPresent(carried -> seen.put(contract.id(), carried.throughEntry())));
        this.entries = ports.store().entriesAfter(seen);
    }

    /** The bills are in order of contract and number. */
    @Override
    public void invoice(List<Posting.Billed> issued, Instant at) {
        writer.begin(at);
        List<Bill> bills = issued.stream().map(Posting.Billed::bill).toList();
        Map<Long, Invoice> originals = ports.originals(bills);
        CorrectionReasons why = new CorrectionReasons(ports, bills);
        Set<Long> waits = new HashSet<>();
        Map<Long, Standing> plain = new HashMap<>();
        Set<String> replayed = new HashSet<>();
        for (int i = 0; i < bills.size(); i++) {
            Bill bill = bills.get(i);
            boolean alone = next(bills, i) == null && (i == 0 || next(bills, i - 1) == null);
            if (waits(bill, originals.get(bill.number()), why)) {
                waits.add(bill.number());
            } else {
                plain(bill)
                        .filter(standing -> alone)
                        .ifPresentOrElse(
                                standing -> plain.put(bill.number(), standing), () -> replayed.add(bill.contractId()));
            }
        }
        books.load(replayed);
        List<InvoiceStore.Waiting> waiting = new ArrayList<>();
        for (int i = 0; i < bills.size(); i++) {
            Bill bill = bills.get(i);
            String id = bill.contractId();
            Invoice original = originals.get(bill.number());
            if (waits.contains(bill.number())) {
                waiting.add(new InvoiceStore.Waiting(bill.number(), id, bill.month()));
                books.waiting(id).add(bill.number());
            } else if (original != null) {
                Replacement replacement = new Replacement(original).correct(List.of(bill));
                replacement
                        .drafts(books, replacement.recipient(books, ports), why, writer.today(), next(bills, i))
                        .forEach(writer::add);
            } else if (correctsStatement(bill, why)) {
                writer.add(inPlaceOfStatement(issued.get(i), why, next(bills, i)));
            } else {
                Standing standing = plain.get(bill.number());
                writer.add(first(
                        issued.get(i),
                        standing == null ? books.draft(id, next(bills, i)) : books.draftFrom(id, standing)));
            }
        }
        ports.store().addWaiting(waiting);
        writer.save();
    }

    private boolean waits(Bill bill, @Nullable Invoice original, CorrectionReasons why) {
        if (books.waiting(bill.contractId()).contains(bill.supersedes())) {
            return true;
        }
        return original != null
                ? original.kind() == Invoice.Kind.COMBINED
                        || books.account(bill.contractId()).isCombined()
                : books.account(bill.contractId()).isCombined() && !correctsStatement(bill, why);
    }

    private boolean correctsStatement(Bill bill, CorrectionReasons why) {
        return books.predatesInvoices(bill.supersedes())
                && !why.bill(bill.supersedes()).isCancellation();
    }

    private Optional<Standing> plain(Bill bill) {
        String id = bill.contractId();
        return books.carried(id)
                .filter(carried -> books.waiting(id).isEmpty() && !books.mayCallOffDebit(id))
                .flatMap(carried -> Standing.plain(carried, entries.getOrDefault(id, List.of()), bill));
    }

    private InvoiceWriter.Draft first(Posting.Billed billed, PartDraft draft) {
        Bill bill = billed.bill();
        String id = bill.contractId();
        GeneralTerms.Tax tax = requireNonNull(billed.rules()).tax();
        boolean last = InvoicePolicy.hasNoNextBill(books.contract(id), bill.month());
        return new InvoiceWriter.Draft(
                Invoice.Kind.SEPARATE,
                bill.month(),
                books.account(id),
                null,
                List.of(books.draw(id, draft.charge(billed).claim(tax.percent()), last, null)),
                tax.rounding(),
                bill.dueDate());
    }

    private InvoiceWriter.Draft inPlaceOfStatement(
            Posting.Billed billed, CorrectionReasons why, @Nullable Long before) {
        Bill bill = billed.bill();
        String id = bill.contractId();
        Bill old = why.bill(bill.supersedes());
        PartDraft draft = books.draft(id, before)
                .replaceStatement(billed)
                .applied(Standing.applied(
                        books.ledger(id),
                        posting -> posting instanceof Posting.Billed && posting.id() == bill.number()));
        return new InvoiceWriter.Draft(
                Invoice.Kind.SEPARATE,
                bill.month(),
                books.account(id),
                new Invoice.Original(
                        null,
                        old.number(),
                        old.issuedOn(),
                        old.amounts().total(),
                        old.amounts().tax(),
                        List.copyOf(why.of(bill, bill, books.contract(id)))),
                List.of(books.draw(id, draft, books.isOver(id), null)),
                books.tax(id, bill.month(), writer.today()).rounding(),
                bill.dueDate());
    }

    /** The number of the same contract's next bill in the batch. */
    private static @Nullable Long next(List<Bill> bills, int i) {
        return i + 1 < bills.size()
                        && bills.get(i + 1).contractId().equals(bills.get(i).contractId())
                ? Long.valueOf(bills.get(i + 1).number())
                : null;
    }
}
