package org.ryokin.application.debit;

import java.util.List;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.debit.Omission;

/** What a request would ask for. The totals are whole, and the two lists may be cut short. */
@Internal
public record DebitPreview(
        DebitOrder order, int items, long amount, int omissions, List<Debit> debits, List<Omission> leftOut) {
    public Tree document(Language language) {
        return Tree.of("billMonth", order.month())
                .and("debitDate", order.day())
                .and("arrears", order.arrears())
                .and("items", items)
                .and("amount", amount)
                .and(
                        "debits",
                        debits.stream().map(one -> one.itemDocument(language)).toList())
                .and("leftOutCount", omissions)
                .and(
                        "leftOut",
                        leftOut.stream()
                                .map(one -> OmissionDocument.of(one, language))
                                .toList());
    }
}
