package org.ryokin.application.invoice;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.billing.BillRanges;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.storage.Range;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;

/**
 * Which invoices to list. The conditions hold together (電子帳簿保存法施行規則4条), and one that is null does not narrow it.
 *
 * @param liveOnly leaves out cancellations, and those that have been replaced
 */
@Internal
public record InvoiceFilter(
        @Nullable String accountId,
        @Nullable String contractId,
        @Nullable YearMonth month,
        Range<LocalDate> issued,
        Range<Long> total,
        boolean liveOnly) {
    private enum Status implements Coded {
        LIVE,
        ALL
    }

    /** A month's live invoices. */
    public static InvoiceFilter of(YearMonth month) {
        return new InvoiceFilter(null, null, month, Range.all(), Range.all(), true);
    }

    /** Every invoice of an account. */
    public static InvoiceFilter ofAccount(String id) {
        return new InvoiceFilter(id, null, null, Range.all(), Range.all(), false);
    }

    /** Every invoice that a contract is on. */
    public static InvoiceFilter ofContract(String id) {
        return new InvoiceFilter(null, id, null, Range.all(), Range.all(), false);
    }

    public static InvoiceFilter read(Node query) {
        Field<String> account = query.optional("accountId", Node::text);
        Field<String> contract = query.optional("contractId", Node::text);
        Field<YearMonth> month = query.optional("month", Node::month);
        Field<Status> status = query.optional("status", Node.oneOf(Status.class));
        Range<LocalDate> issued = Range.read(query, "issued", Node::day);
        Range<Long> total = Range.read(query, "total", BillRanges::yen);
        return new InvoiceFilter(
                account.orNull(),
                contract.orNull(),
                month.orNull(),
                issued,
                total,
                status.orElse(Status.LIVE) == Status.LIVE);
    }
}
