package org.ryokin.domain.invoice;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.invoice.InvoicePart.Change;

/** A finished part, and where it leaves its contract. That is null where the part only repeats its original's lines. */
@Internal
public record DrawnPart(InvoicePart part, @Nullable Carried carried) {
    /** The lines of a contract that has left the account. Its balance is no longer this customer's to see. */
    public static DrawnPart repeating(InvoicePart original) {
        return handedOver(
                original, original.lines().stream().map(PartDraft::unchanged).toList(), original.last());
    }

    /** Of a replacement's part, what is for the account that the contract has left: the sale, and no debt. */
    public DrawnPart saleOnly(InvoicePart original) {
        return handedOver(original, part.lines(), part.last());
    }

    /** Of a replacement's part, what is for the contract's new account: the debt, and no sale. */
    public DrawnPart debtOnly() {
        List<Change> changes = new ArrayList<>();
        long difference = part.total();
        for (Change change : part.changes()) {
            if (change.kind() == Change.Kind.REPLACED) {
                difference += change.amount();
            } else {
                changes.add(change);
            }
        }
        changes.add(new Change(Change.Kind.TAKEN_OVER, null, null, difference, null));
        List<InvoicePart.Due> dues = part.dues().stream()
                .map(due -> new InvoicePart.Due(
                        due.owed(),
                        due.month(),
                        due.day(),
                        due.amount(),
                        true,
                        due.debitOn(),
                        due.debitPromised(),
                        due.undebited()))
                .toList();
        return new DrawnPart(
                new InvoicePart(
                        part.contractId(),
                        part.payBy(),
                        part.last(),
                        List.of(),
                        part.previous(),
                        List.copyOf(changes),
                        dues,
                        part.credit(),
                        part.applied(),
                        part.excess()),
                carried);
    }

    /** Of a part that charges nothing, what is for the account that the contract has just left: its balance goes. */
    public DrawnPart leaving() {
        List<Change> changes = new ArrayList<>(part.changes());
        changes.add(new Change(Change.Kind.HANDED_OVER, null, null, -part.owed(), null));
        return new DrawnPart(
                new InvoicePart(
                        part.contractId(),
                        part.payBy(),
                        part.last(),
                        List.of(),
                        part.previous(),
                        List.copyOf(changes),
                        List.of(),
                        0,
                        List.of(),
                        List.of()),
                null);
    }

    private static DrawnPart handedOver(InvoicePart original, List<InvoiceLine> lines, boolean last) {
        long total = lines.stream().mapToLong(InvoiceLine::amount).sum();
        List<Change> off = List.of(
                new Change(Change.Kind.REPLACED, null, null, -original.total(), null),
                new Change(Change.Kind.HANDED_OVER, null, null, original.total() - total, null));
        return new DrawnPart(
                new InvoicePart(
                        original.contractId(),
                        original.payBy(),
                        last,
                        lines,
                        0,
                        off,
                        List.of(),
                        0,
                        List.of(),
                        List.of()),
                null);
    }

    /** Whether it has nothing to tell. */
    public boolean isBlank() {
        return part.lines().isEmpty()
                && part.changes().isEmpty()
                && part.previous() == 0
                && part.excess().isEmpty();
    }
}
