package org.ryokin.domain.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** What money a ledger accepts. Each check refuses with the reason. */
@Internal
public final class PaymentPolicy {
    private PaymentPolicy() {}

    /** A payment names a month that has been billed, and was not made before that month's usage began. */
    public static void checkPayment(String contract, Ledger ledger, YearMonth month, LocalDate paidOn) {
        if (!ledger.isBilled(month)) {
            throw Refusal.of(
                    ErrorCode.INVALID_PAYMENT,
                    "契約 {0} には{1}分の請求がありません。契約番号と料金月を確認してください。",
                    "Contract {0} has no bill for {1}. Check the id and the bill month.",
                    Typed.quote(contract),
                    month);
        }
        if (paidOn.isBefore(month.minusMonths(2).atDay(1))) {
            throw Refusal.of(
                    ErrorCode.INVALID_PAYMENT,
                    "入金日 {0} は{1}分の使用期間より前です。年を確認してください。",
                    "{0} is before the usage billed in {1} began. Check the year.",
                    paidOn,
                    month);
        }
    }

    /** Only credit can be refunded. */
    public static void checkRefund(String contract, Ledger ledger, long yen) {
        if (yen > ledger.credit()) {
            throw Refusal.of(
                    ErrorCode.INVALID_PAYMENT,
                    "契約 {0} の預り金は {1} 円で、{2} 円は返金できません。",
                    "Contract {0} has {1} yen of credit, so {2} yen cannot be refunded.",
                    Typed.quote(contract),
                    ledger.credit(),
                    yen);
        }
    }

    /** Money is recorded only once it has moved. */
    public static void checkDay(LocalDate day, LocalDate today) {
        if (day.isAfter(today)) {
            throw Refusal.of(ErrorCode.INVALID_PAYMENT, "{0} は未来の日付です。", "{0} is in the future.", day);
        }
    }
}
