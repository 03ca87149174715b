package org.ryokin.application.invoice;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.invoice.DrawnPart;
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

    /** Whom a readdressed invoice is for: the original's account, unless all the contracts that it charged have since moved to one other. */
    static Account account(Invoice original, Function<String, Account> accountOf, InvoicePorts ports) {
        if (original.kind() == Invoice.Kind.BALANCE) {
            return ports.accounts().get(original.recipient().accountId());
        }
        List<Account> now = original.parts().stream()
                .filter(part -> !part.lines().isEmpty() || original.parts().size() == 1)
                .map(part -> accountOf.apply(part.contractId()))
                .distinct()
                .toList();
        return now.size() == 1
                ? now.get(0)
                : ports.accounts().get(original.recipient().accountId());
    }

    /** The sale stays with the account that it was made to. A contract that was its own account takes it along. */
    Account recipient(Books books, InvoicePorts ports) {
        String id = original.recipient().accountId();
        return contracts().stream()
                .map(books::account)
                .filter(account -> account.id().equals(id) || contracts().equals(List.of(id)))
                .findFirst()
                .orElseGet(() -> ports.accounts().get(id));
    }

    /** The contracts that it changes and that have left an account, whose new accounts each get a paper. */
    List<String> handedOver(Books books, Account account) {
        List<InvoicePart> left = original.parts().stream()
                .filter(part -> !books.account(part.contractId()).id().equals(account.id()))
                .toList();
        books.load(left.stream().map(InvoicePart::contractId).toList());
        return left.stream()
                .filter(part -> corrections.containsKey(part.contractId())
                        || part.lines().stream()
                                .flatMap(line -> line.ledgerEntry().stream())
                                .anyMatch(books.ledger(part.contractId())::isReversed))
                .map(InvoicePart::contractId)
                .toList();
    }

    /**
     * The replacement, and then a balance invoice for the new account of each contract that is {@link #handedOver}. Its contracts' ledgers are
     * loaded. {@code before} is as for {@link Books#draft}.
     */
    List<InvoiceWriter.Draft> drafts(
            Books books, Account account, CorrectionReasons why, LocalDate today, @Nullable Long before) {
        Set<Invoice.Reason> reasons = EnumSet.noneOf(Invoice.Reason.class);
        List<DrawnPart> parts = new ArrayList<>();
        List<InvoiceWriter.Draft> drafts = new ArrayList<>();
        Map<Account, List<DrawnPart>> debts = new LinkedHashMap<>();
        List<String> handedOver = handedOver(books, account);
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
            if (!handedOver.contains(id) && !books.account(id).id().equals(account.id())) {
                if (!part.lines().isEmpty()) {
                    parts.add(DrawnPart.repeating(part));
                }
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
            DrawnPart drawn = books.draw(id, draft, books.isOver(id), original.dueDate());
            if (handedOver.contains(id)) {
                parts.add(drawn.saleOnly(part));
                debts.computeIfAbsent(books.account(id), key -> new ArrayList<>())
                        .add(drawn.debtOnly());
            } else {
                parts.add(drawn);
            }
        }
        parts.removeIf(drawn -> drawn.isBlank() && parts.size() > 1);
        if (original.kind() != Invoice.Kind.SEPARATE) {
            parts.addAll(books.drawOthers(account, contracts()));
            parts.sort(Comparator.comparing(drawn -> drawn.part().contractId()));
        }
        debts.forEach((payer, owed) -> {
            owed.addAll(books.drawOthers(payer, handedOver));
            drafts.add(books.balance(payer, owed));
        });
        String charged = original.parts().stream()
                .filter(part -> !part.lines().isEmpty())
                .findFirst()
                .orElseThrow()
                .contractId();
        drafts.add(
                0,
                new InvoiceWriter.Draft(
                        original.kind(),
                        original.month(),
                        account,
                        InvoiceWriter.link(original, reasons),
                        parts,
                        books.tax(charged, original.month(), today).rounding(),
                        ifPaid));
        return drafts;
    }
}
