package org.ryokin.persistence.invoice;

import static java.util.Objects.requireNonNullElse;
import static org.ryokin.persistence.schema.Tables.INVOICE;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.ryokin.application.invoice.InvoiceFilter;
import org.ryokin.application.storage.Range;
import org.ryokin.persistence.storage.Sieve;
import org.ryokin.persistence.storage.Sieve.Shortcut;
import org.ryokin.persistence.storage.Sql;

/** Puts a filter in terms of the indexes on invoices. */
final class InvoiceSieve {
    static final Field<Long> REPLACED_BY =
            DSL.field("(select later.number from invoice as later where later.replaces = invoice.number)", Long.class);

    private static final LocalDate BEFORE_ALL = LocalDate.of(1, 1, 1);
    private static final LocalDate AFTER_ALL = LocalDate.of(9999, 12, 31);

    private InvoiceSieve() {}

    static Sieve<Long> of(InvoiceFilter filter) {
        Condition month = DSL.trueCondition()
                .and(Sql.ifGiven(filter.month(), given -> INVOICE.BILL_MONTH.eq(Sql.firstDay(given))));
        Condition total = within(INVOICE.TOTAL, filter.total());
        Condition wanted = DSL.trueCondition()
                .and(total)
                .and(within(INVOICE.ISSUED_ON, filter.issued()))
                .and(filter.liveOnly() ? INVOICE.CANCELS.isFalse().and(REPLACED_BY.isNull()) : DSL.noCondition());
        Condition account = Sql.ifGiven(filter.accountId(), id -> INVOICE.ACCOUNT_ID.eq(id));
        if (filter.contractId() != null) {
            Table<?> rows = DSL.table("""
                    (select found.* from invoice_part, lateral (
                        select * from invoice where number = invoice_part.invoice offset 0) as found
                     where contract_id = {0} offset 0) as invoice
                    """, DSL.val(filter.contractId()));
            return new Sieve<>(rows, INVOICE.NUMBER, month.and(account), wanted, List.of());
        }
        if (filter.accountId() != null) {
            return new Sieve<>(INVOICE, INVOICE.NUMBER, account, wanted.and(month), List.of());
        }
        List<Shortcut<Long>> shortcuts = new ArrayList<>();
        if (filter.total().narrows()) {
            shortcuts.add(new Shortcut<>(INVOICE, INVOICE.NUMBER, total, INVOICE.TOTAL, null));
        }
        if (filter.issued().narrows()) {
            shortcuts.add(Shortcut.between(
                    INVOICE,
                    INVOICE.NUMBER,
                    DSL.trueCondition(),
                    INVOICE.ISSUED_ON,
                    DSL.val(requireNonNullElse(filter.issued().from(), BEFORE_ALL)),
                    DSL.val(requireNonNullElse(filter.issued().to(), AFTER_ALL))));
        }
        return new Sieve<>(INVOICE, INVOICE.NUMBER, month, wanted, shortcuts);
    }

    private static <T> Condition within(Field<T> column, Range<T> range) {
        return Sql.ifGiven(range.from(), from -> column.ge(from)).and(Sql.ifGiven(range.to(), to -> column.lt(to)));
    }
}
