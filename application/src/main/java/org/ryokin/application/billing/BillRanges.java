package org.ryokin.application.billing;

import java.time.LocalDate;
import org.ryokin.application.document.Node;
import org.ryokin.application.storage.Range;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Internal;

/**
 * The ranges in which bills are looked for.
 *
 * @param issued days in Japan
 * @param due a bill with no due date, such as a cancellation, is in no range of them
 * @param total yen
 */
@Internal
public record BillRanges(Range<LocalDate> issued, Range<LocalDate> due, Range<Long> total) {
    public static final BillRanges ALL = new BillRanges(Range.all(), Range.all(), Range.all());

    private static final long MOST_YEN = 999_999_999_999_999L;

    public static BillRanges read(Node query) {
        return new BillRanges(
                Range.read(query, "issued", Node::day),
                Range.read(query, "due", Node::day),
                Range.read(query, "total", BillRanges::yen));
    }

    /** Reads an end of a range of amounts. */
    public static long yen(Node node) {
        Exact value = node.decimal();
        if (!value.isWhole() || value.compareTo(Exact.of(-MOST_YEN)) < 0 || value.compareTo(Exact.of(MOST_YEN)) > 0) {
            throw Node.fault(
                            "{0} ではなく、15桁までの円単位の整数にしてください。",
                            "This must be a whole number of yen, of up to 15 digits, not {0}.", value)
                    .refusal();
        }
        return value.toLong();
    }
}
