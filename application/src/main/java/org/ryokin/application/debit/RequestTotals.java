package org.ryokin.application.debit;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** Adds up a request's debits, keeping only what its result file will repeat of each. */
final class RequestTotals {
    private final List<String> keys = new ArrayList<>();
    private long yen;

    void add(Debit debit) {
        if (keys.size() == DebitRequest.MAX_ITEMS) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "1つの依頼は {0} 件までです。",
                    "A request holds at most {0} debits.",
                    DebitRequest.MAX_ITEMS);
        }
        keys.add(debit.item().key());
        yen += debit.yen();
    }

    int items() {
        return keys.size();
    }

    long yen() {
        return yen;
    }

    /** The request with these totals. One with nothing left in it is cancelled. Refuses a file that is another's too. */
    DebitRequest on(DebitRequest request, DebitBook book) {
        String fingerprint =
                DebitRequest.fingerprint(request.collector().code(), MonthDay.from(request.debitDate()), keys.stream());
        for (DebitRequest same : book.withFingerprint(fingerprint)) {
            if (same.id() != request.id() && same.status() != DebitRequest.Status.CANCELLED) {
                throw Refusal.of(
                        ErrorCode.INVALID_DEBIT,
                        "依頼 {0} と同じファイルになり、結果を見分けられません。別の振替日で依頼してください。",
                        "The file would be the same as request {0}'s, and their results could not be told apart. Request these debits for another day.",
                        same.id());
            }
        }
        DebitRequest counted = request.holding(fingerprint, keys.size(), yen);
        return keys.isEmpty() ? counted.as(DebitRequest.Status.CANCELLED) : counted;
    }
}
