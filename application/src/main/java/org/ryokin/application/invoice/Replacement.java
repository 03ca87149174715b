package org.ryokin.application.invoice;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoiceLine;
import org.ryokin.domain.invoice.InvoicePart;
import org.ryokin.domain.invoice.PartDraft;
import org.ryokin.domain.invoice.Standing;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

/** A live invoice that is to be replaced: for corrections of its bills, or because a fee or credit on it was reversed. */
final class Replacement {
    private final Invoice original;
    private final Map<String, List<Bill>> corrections = new HashMap<>();

    Replacement(Invoice original) {
        this.original = original;
    }

    Invoice original() {
        return original;
    }

    /** Adds the revisions of one contract's bill, in order. */
    Replacement correct(List<Bill> revisions) {
        corrections.put(revisions.get(0).contractId(), revisions);
        return this;
    }

    Map<String, List<Bill>> corrections() {
        return corrections;
    }

    List<String> contracts() {
        return original.parts().stream().map(InvoicePart::contractId).toList();
    }

    /** The original's account, unless all the contracts that it charged have since moved to one other. */
    static Account account(Invoice original, Function<String, Account> accountOf, InvoicePorts ports) {
        List<Account> now = original.parts().stream()
                .filter(part -> !part.lines().isEmpty() || original.parts().size() == 1)
                .map(part -> accountOf.apply(part.contractId()))
                .distinct()
                .toList();
        return now.size() == 1
                ? now.get(0)
                : ports.accounts().get(original.recipient().accountId());
    }

    /** Its contracts' ledgers are loaded. {@code before} is as for {@link Books#draft}. */
    InvoiceWriter.Draft draft(
            Books books, Account account, CorrectionReasons why, LocalDate today, @Nullable Long before) {
        Set<Invoice.Reason> reasons = EnumSet.noneOf(Invoice.Reason.class);
        List<PartDraft.Drawn> parts = new ArrayList<>();
        LocalDate ifPaid = original.dueDate();
        for (InvoicePart part : original.parts()) {
            String id = part.contractId();
            Ledger ledger = books.ledger(id);
            List<Bill> revisions = corrections.getOrDefault(id, List.of());
            Set<Long> reversed = new HashSet<>();
            for (InvoiceLine line : part.lines()) {
                line.ledgerEntry().filter(ledger::isReversed).ifPresent(entry -> {
                    reversed.add(entry);
                    reasons.add(
                            line instanceof InvoiceLine.Fee
                                    ? Invoice.Reason.FEE_REVERSED
                                    : Invoice.Reason.CREDIT_REVERSED);
                });
            }
            if (revisions.isEmpty()
                    && reversed.isEmpty()
                    && !books.account(id).id().equals(account.id())) {
                parts.add(PartDraft.Drawn.repeating(part));
                continue;
            }
            Posting.Billed correction = null;
            if (!revisions.isEmpty()) {
                Bill last = revisions.get(revisions.size() - 1);
                reasons.addAll(why.of(revisions.get(0), last, books.contract(id)));
                revisions.forEach(bill -> books.waiting(id).remove(bill.number()));
                correction = books.billed(id, last.number());
                ifPaid = ifPaid == null ? last.dueDate() : ifPaid;
            }
            PartDraft draft = books.draft(id, before)
                    .replace(part, correction)
                    .applied(Standing.applied(
                            ledger,
                            posting -> posting instanceof Posting.Billed billed
                                    ? revisions.contains(billed.bill())
                                    : reversed.contains(((Posting.Entry) posting).reverses())));
            if (correction != null
                    && !correction.bill().isCancellation()
                    && why.bill(revisions.get(0).supersedes()).isCancellation()) {
                draft.claim(requireNonNull(correction.rules()).tax().percent());
            }
            parts.add(books.draw(id, draft, books.isOver(id), original.dueDate()));
        }
        parts.removeIf(drawn -> drawn.isBlank() && parts.size() > 1);
        String charged = original.parts().stream()
                .filter(part -> !part.lines().isEmpty())
                .findFirst()
                .orElseThrow()
                .contractId();
        return new InvoiceWriter.Draft(
                original.kind(),
                original.month(),
                account,
                InvoiceWriter.link(original, reasons),
                parts,
                books.tax(charged, original.month(), today).rounding(),
                ifPaid);
    }
}
