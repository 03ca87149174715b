package org.ryokin.domain.debit;

import java.time.LocalDate;
import java.time.YearMonth;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.domain.tariff.BusinessDays;

/**
 * Which days can be a debit's (振替日). A request may be recorded after the fact, so a past day is refused only where it
 * cannot be right. Each check refuses with the reason.
 */
@Internal
public final class DebitDay {
    private static final int MOST_DAYS_AHEAD = 90;

    /** A bill month's usage ends no more than this many months before it. */
    private static final int READING_DRIFT_MONTHS = 2;

    /** No paper gives this long to pay. */
    private static final int MOST_MONTHS_BEFORE_DUE = 6;

    private DebitDay() {}

    public static void check(LocalDate day, YearMonth month, LocalDate today, BusinessDays banks) {
        if (day.isAfter(today.plusDays(MOST_DAYS_AHEAD))) {
            throw Refusal.of(
                    ErrorCode.INVALID_DEBIT,
                    "振替日 {0} は今日（{1}）から {2} 日より先です。年を確認してください。",
                    "The debit day {0} is more than {2} days after today, {1}. Check the year.",
                    day,
                    today,
                    MOST_DAYS_AHEAD);
        }
        if (day.isBefore(month.minusMonths(READING_DRIFT_MONTHS).atDay(1))) {
            throw Refusal.of(
                    ErrorCode.INVALID_DEBIT,
                    "振替日 {0} は{1}分の使用期間が終わる前です。年を確認してください。",
                    "The debit day {0} is before the usage billed in {1} ended. Check the year.",
                    day,
                    month);
        }
        if (!banks.isBusinessDay(day)) {
            throw Refusal.of(
                    ErrorCode.INVALID_DEBIT,
                    "{0} は銀行の休日です。営業日を指定してください。",
                    "Banks are closed on {0}. Choose a business day.",
                    day);
        }
    }

    /** Nothing is debited before it could have been owed. */
    public static void check(LocalDate day, String contract, Ask ask, Ledger ledger) {
        for (Posting posting : ledger.postings()) {
            if (posting instanceof Posting.Billed billed && ask.bills().contains(billed.id())) {
                requireUsed(day, billed.bill());
            }
        }
        LocalDate due = ask.othersDueBy();
        if (due != null && day.isBefore(due.minusMonths(MOST_MONTHS_BEFORE_DUE))) {
            throw Refusal.of(
                    ErrorCode.INVALID_DEBIT,
                    "振替日 {0} は、契約 {1} の未収金の期日 {2} の {3} か月以上前です。年を確認してください。",
                    "The debit day {0} is over {3} months before contract {1}'s arrears are due, on {2}. Check the year.",
                    day,
                    Typed.quote(contract),
                    due,
                    MOST_MONTHS_BEFORE_DUE);
        }
    }

    private static void requireUsed(LocalDate day, Bill bill) {
        Days supplied = bill.supplied();
        if (supplied != null && day.isBefore(supplied.to())) {
            throw Refusal.of(
                    ErrorCode.INVALID_DEBIT,
                    "振替日 {0} は、契約 {1} の{2}分の使用期間が終わる前です。{3} 以降の日を指定してください。",
                    "The debit day {0} is before the usage on contract {1}'s bill for {2} ended. Choose {3} or later.",
                    day,
                    Typed.quote(bill.contractId()),
                    bill.month(),
                    supplied.to());
        }
    }
}
