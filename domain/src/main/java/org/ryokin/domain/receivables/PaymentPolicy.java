package org.ryokin.domain.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Supply;

/** What money a ledger accepts. Each check refuses with the reason. */
@Internal
public final class PaymentPolicy {
    private PaymentPolicy() {}

    /**
     * A payment names no month, or one that has been billed, and was not made before that month's usage began. Before a
     * contract's first bill it may name a month to come.
     *
     * @param supply asked for only where the ledger cannot tell; refuses if there is no such contract
     */
    public static void checkPayment(
            String contract, Supplier<Supply> supply, Ledger ledger, @Nullable YearMonth month, LocalDate paidOn) {
        if (month == null) {
            checkSince(supply.get(), paidOn, 1);
        } else if (!ledger.isBilled(month)) {
            checkPrepayment(contract, supply.get(), ledger, month, paidOn);
        } else if (paidOn.isBefore(month.minusMonths(2).atDay(1))) {
            throw Refusal.of(
                    ErrorCode.INVALID_PAYMENT,
                    "入金日 {0} は{1}分の使用期間より前です。年を確認してください。",
                    "{0} is before the usage billed in {1} began. Check the year.",
                    paidOn,
                    month);
        }
    }

    /** Only credit can be refunded, and not before the money came. */
    public static void checkRefund(String contract, Ledger ledger, LocalDate day, long yen) {
        LocalDate since = ledger.creditSince(yen)
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.INVALID_PAYMENT,
                        "契約 {0} の預り金は {1} 円で、{2} 円は返金できません。",
                        "Contract {0} has {1} yen of credit, so {2} yen cannot be refunded.",
                        Typed.quote(contract),
                        ledger.credit(),
                        yen));
        if (day.isBefore(since)) {
            throw Refusal.of(
                    ErrorCode.INVALID_PAYMENT,
                    "返金日 {0} は、その預り金が入った {1} より前です。日付を確認してください。",
                    "The refund's day, {0}, is before that credit came in on {1}. Check the date.",
                    day,
                    since);
        }
    }

    /** Money is recorded only once it has moved. */
    public static void checkDay(LocalDate day, LocalDate today) {
        if (day.isAfter(today)) {
            throw Refusal.of(ErrorCode.INVALID_PAYMENT, "{0} は未来の日付です。", "{0} is in the future.", day);
        }
    }

    /** Money moves at most so many years before supply starts. An earlier day is a slip in the year. */
    static void checkSince(Supply supply, LocalDate day, int years) {
        if (supply.start() != null && day.isBefore(supply.start().minusYears(years))) {
            throw Refusal.of(
                    ErrorCode.INVALID_PAYMENT,
                    "{0} は供給開始日 {1} の{2}年以上前です。年を確認してください。",
                    "{0} is over {2} year(s) before supply starts on {1}. Check the year.",
                    day,
                    supply.start(),
                    years);
        }
    }

    private static void checkPrepayment(
            String contract, Supply supply, Ledger ledger, YearMonth month, LocalDate paidOn) {
        YearMonth paid = YearMonth.from(paidOn);
        if (!ledger.liveBills().isEmpty() || Math.abs(ChronoUnit.MONTHS.between(paid, month)) > 12) {
            throw Refusal.of(
                    ErrorCode.INVALID_PAYMENT,
                    "契約 {0} には{1}分の請求がありません。契約番号と料金月を確認してください。前受金なら料金月を空欄にします。",
                    "Contract {0} has no bill for {1}. Check the id and the bill month. For a prepayment, leave the month empty.",
                    Typed.quote(contract),
                    month);
        }
        checkSince(supply, paidOn, 1);
    }
}
