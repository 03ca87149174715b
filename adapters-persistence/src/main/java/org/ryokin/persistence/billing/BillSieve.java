package org.ryokin.persistence.billing;

import static java.util.Objects.requireNonNullElse;
import static org.ryokin.persistence.schema.Tables.BILL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.ryokin.application.billing.BillRanges;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.storage.Range;
import org.ryokin.persistence.storage.Sieve;
import org.ryokin.persistence.storage.Sieve.Shortcut;
import org.ryokin.persistence.storage.Sql;

/** Puts a filter with ranges in terms of the indexes on bills. */
final class BillSieve {
    /** Written as the index {@code bill_by_issue_day} has it. */
    private static final Field<LocalDate> ISSUE_DAY =
            DSL.field("({0} at time zone interval '9 hours')::date", LocalDate.class, BILL.ISSUED_AT);

    private static final LocalDate BEFORE_ALL = LocalDate.of(1, 1, 1);
    private static final LocalDate AFTER_ALL = LocalDate.of(9999, 12, 31);

    private BillSieve() {}

    static Sieve<Long> of(BillStore.Filter filter, Condition status) {
        BillRanges ranges = filter.ranges();
        Condition month =
                DSL.trueCondition().and(Sql.ifGiven(filter.month(), given -> BILL.BILL_MONTH.eq(Sql.firstDay(given))));
        Condition total = within(BILL.TOTAL, ranges.total());
        Condition wanted =
                DSL.and(total, within(BILL.DUE_DATE, ranges.due()), within(ISSUE_DAY, ranges.issued()), status);
        if (filter.contractId() != null) {
            return new Sieve<>(
                    DSL.table(
                            "(select * from bill where contract_id = {0} offset 0) as bill",
                            DSL.val(filter.contractId())),
                    BILL.NUMBER,
                    month,
                    wanted,
                    List.of());
        }
        List<Shortcut<Long>> shortcuts = new ArrayList<>();
        if (ranges.total().narrows()) {
            shortcuts.add(new Shortcut<>(BILL, BILL.NUMBER, month.and(total), BILL.TOTAL, null));
        }
        if (ranges.due().narrows()) {
            shortcuts.add(days(month, BILL.DUE_DATE, ranges.due()));
        }
        if (ranges.issued().narrows()) {
            shortcuts.add(days(month, ISSUE_DAY, ranges.issued()));
        }
        return new Sieve<>(BILL, BILL.NUMBER, month, wanted, shortcuts);
    }

    private static Shortcut<Long> days(Condition month, Field<LocalDate> column, Range<LocalDate> range) {
        return Shortcut.between(
                BILL,
                BILL.NUMBER,
                month,
                column,
                DSL.val(requireNonNullElse(range.from(), BEFORE_ALL)),
                DSL.val(requireNonNullElse(range.to(), AFTER_ALL)));
    }

    private static <T> Condition within(Field<T> column, Range<T> range) {
        return Sql.ifGiven(range.from(), from -> column.ge(from)).and(Sql.ifGiven(range.to(), to -> column.lt(to)));
    }
}
