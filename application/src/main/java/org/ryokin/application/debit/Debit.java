package org.ryokin.application.debit;

import java.time.LocalDate;
import java.time.YearMonth;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.debit.Ask;

/**
 * An item of a request, with the debts that it asks for.
 *
 * @param month its request's bill month
 * @param fetched whether its request's file has been fetched, after which it cannot change
 * @param mandateRow the stored mandate that it rests on
 * @param withdrawn whether a clerk stopped it, alone or with its request. The bank may have carried it out even so
 */
@Internal
public record Debit(
        long request,
        YearMonth month,
        LocalDate day,
        boolean fetched,
        DebitRequest.Item item,
        Ask ask,
        long mandateRow,
        boolean withdrawn) {
    public String contractId() {
        return item.mandate().contractId();
    }

    public long yen() {
        return item.amount();
    }

    /** Whether the bank tried it, and could not collect it. */
    boolean hasFailed() {
        DebitRequest.Result result = item.result();
        return result != null
                && result != DebitRequest.Result.COLLECTED
                && result != DebitRequest.Result.STOPPED_BY_COLLECTOR;
    }

    /** The same debit, for fewer debts or on a later row of its mandate. */
    Debit asking(Ask other, long row) {
        return new Debit(
                request,
                month,
                day,
                fetched,
                new DebitRequest.Item(item.mandate(), item.bill(), other.yen(), item.newCode(), item.result()),
                other,
                row,
                withdrawn);
    }

    Debit in(long id) {
        return new Debit(id, month, day, fetched, item, ask, mandateRow, withdrawn);
    }

    /** As one of its request's items. */
    public Tree itemDocument(Language language) {
        return item.document(language)
                .and(
                        "shares",
                        ask.shares().stream()
                                .map(share ->
                                        Tree.of("billMonth", share.month()).and("amount", share.yen()))
                                .toList())
                .and("withdrawn", withdrawn);
    }

    public Tree document(Language language) {
        return Tree.of("request", request)
                .and("billMonth", month)
                .and("debitDate", day)
                .and("fetched", fetched)
                .andAll(itemDocument(language));
    }
}
