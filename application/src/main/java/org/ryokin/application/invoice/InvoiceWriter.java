package org.ryokin.application.invoice;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.storage.Sha256;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.invoice.Carried;
import org.ryokin.domain.invoice.DrawnPart;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoicePart;
import org.ryokin.domain.invoice.InvoicePolicy;

/** New invoices on their way to storage. From the first number that it gives, it holds the lock that keeps them gapless. */
final class InvoiceWriter {
    private final InvoicePorts ports;
    private final Author author;
    private final Letterhead letterhead;
    private final String letterheadText;
    private final String letterheadHash;
    private final List<InvoiceCodec.Row> rows = new ArrayList<>();
    private final List<Invoice> invoices = new ArrayList<>();
    private @Nullable Start start;

    /** What is read once the lock is held. */
    private record Start(long lastNumber, Instant at, boolean sample) {}

    /** An invoice before it has a number. {@code ifPaid} is the due date to state if nothing of it is unpaid. */
    record Draft(
            Invoice.Kind kind,
            YearMonth month,
            Account account,
            Invoice.@Nullable Original original,
            List<DrawnPart> parts,
            @Nullable Rounding taxRounding,
            @Nullable LocalDate ifPaid) {}

    InvoiceWriter(InvoicePorts ports, Author author) {
        this.ports = ports;
        this.author = author;
        this.letterhead = ports.letterhead();
        this.letterheadText = InvoiceCodec.write(letterhead);
        this.letterheadHash = Sha256.of(letterheadText);
    }

    /** Takes the lock, unless it is held, and dates the invoices at this moment. */
    void begin(Instant at) {
        ports.audit().locks().lock(WriteLocks.Shared.BILL_NUMBERS);
        start = new Start(ports.store().lastNumber(), at, ports.settings().isSample());
    }

    Author author() {
        return author;
    }

    LocalDate today() {
        return LocalDate.ofInstant(start().at, Dates.JST);
    }

    long nextNumber() {
        return start().lastNumber + rows.size() + 1;
    }

    void add(Draft draft) {
        List<InvoicePart> parts = new ArrayList<>(draft.parts.size());
        Map<String, Carried> carried = new HashMap<>();
        for (DrawnPart drawn : draft.parts) {
            parts.add(drawn.part());
            if (drawn.carried() != null) {
                carried.put(drawn.part().contractId(), drawn.carried());
            }
        }
        LocalDate today = today();
        add(
                new Invoice(
                        nextNumber(),
                        draft.kind,
                        start().at,
                        draft.month,
                        recipient(draft.account, today),
                        letterhead.issuer(),
                        letterhead.instructions(),
                        start().sample,
                        draft.original,
                        today,
                        parts,
                        draft.taxRounding == null ? List.of() : InvoicePolicy.taxes(parts, draft.taxRounding),
                        InvoicePolicy.dueDate(parts, draft.ifPaid)),
                carried);
    }

    /** The same figures, to the account as it is now written. It bears the name that held on the original's day. */
    Invoice readdressed(Invoice original, Account account) {
        return new Invoice(
                nextNumber(),
                original.kind(),
                start().at,
                original.month(),
                recipient(account, original.figuresOn()),
                letterhead.issuer(),
                letterhead.instructions(),
                start().sample,
                link(original, List.of(Invoice.Reason.READDRESSED)),
                original.figuresOn(),
                original.parts(),
                original.taxes(),
                original.dueDate());
    }

    void add(Invoice invoice, Map<String, Carried> carried) {
        rows.add(InvoiceCodec.write(invoice, letterheadHash, carried));
        invoices.add(invoice);
    }

    /** Those added so far, in order. */
    List<Invoice> added() {
        return List.copyOf(invoices);
    }

    /** Stores and records them, and gives them. */
    List<Invoice> save() {
        if (!rows.isEmpty()) {
            ports.store().add(rows, Map.of(letterheadHash, letterheadText));
            ports.audit()
                    .recordAll(
                            rows.stream()
                                    .map(row -> InvoiceEvents.issued(row, author))
                                    .toList(),
                            draft -> draft);
        }
        return invoices;
    }

    static Invoice.Original link(Invoice original, Collection<Invoice.Reason> reasons) {
        return new Invoice.Original(
                original.number(), null, original.issuedOn(), original.total(), original.tax(), List.copyOf(reasons));
    }

    private static Invoice.Recipient recipient(Account account, LocalDate day) {
        return new Invoice.Recipient(account.id(), account.revision(), account.nameOn(day));
    }

    private Start start() {
        if (start == null) {
            ports.audit().locks().lock(WriteLocks.Shared.BILL_NUMBERS);
            begin(ports.audit().clock().latestInstant());
        }
        return requireNonNull(start);
    }
}
