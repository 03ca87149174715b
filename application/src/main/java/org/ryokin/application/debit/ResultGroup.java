package org.ryokin.application.debit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ryokin.domain.common.Internal;

/**
 * One header-to-trailer group of a bank's result file. Where the bank lists only the failures (不能分のみ), what was
 * collected is known only by its trailer's totals.
 *
 * @param listed the debits that have a record
 * @param unlisted how many were collected and have none
 * @param yen the sum of all the debits, by which a request is known where some are unlisted
 */
@Internal
public record ResultGroup(DebitRequest.Answer listed, long unlisted, long yen) {

    /** A group in which every debit has a record. */
    static ResultGroup whole(DebitRequest.Answer answer) {
        return new ResultGroup(answer, 0, 0);
    }

    /** Groups for one consignor and day as one, unless a debit is in two of them. */
    static Optional<ResultGroup> joined(List<ResultGroup> parts) {
        Map<String, DebitRequest.Result> results = new HashMap<>();
        long records = 0;
        long unlisted = 0;
        long yen = 0;
        for (ResultGroup part : parts) {
            results.putAll(part.listed.results());
            records += part.listed.results().size();
            unlisted += part.unlisted;
            yen += part.yen;
        }
        DebitRequest.Answer first = parts.get(0).listed;
        return records != results.size()
                ? Optional.empty()
                : Optional.of(new ResultGroup(
                        new DebitRequest.Answer(first.consignorCode(), first.debitDay(), results), unlisted, yen));
    }
}
