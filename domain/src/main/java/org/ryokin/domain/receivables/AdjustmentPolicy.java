package org.ryokin.domain.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.receivables.Adjustment.Kind;

/** What adjustments a ledger accepts. Each refusal names the field, and how to mend it. */
@Internal
public final class AdjustmentPolicy {
    /** Arrears from another system may be older than the contract that is held here. */
    private static final int OLDEST_ARREARS_YEARS = 10;

    private AdjustmentPolicy() {}

    /** The entry for an adjustment, if the contract's ledger can take it. */
    public static Posting.Entry entry(Adjustment adjustment, Supply supply, Ledger ledger, LocalDate today) {
        checkFields(adjustment);
        Kind kind = adjustment.kind();
        YearMonth month = adjustment.month();
        at("on", () -> {
            PaymentPolicy.checkDay(adjustment.on(), today);
            PaymentPolicy.checkSince(supply, adjustment.on(), kind == Kind.OPENING_BALANCE ? OLDEST_ARREARS_YEARS : 1);
        });
        if (month != null && !ledger.isBilled(month)) {
            throw fault(
                    "billMonth",
                    "契約 {0} には{1}分の請求がありません。料金月を確認するか、空欄にしてください。",
                    "Contract {0} has no bill for {1}. Check the bill month, or leave it empty.",
                    Typed.quote(adjustment.contractId()),
                    month);
        }
        if (kind == Kind.WAIVER) {
            long most = ledger.months().stream()
                    .filter(one -> month == null || one.bill().month().equals(month))
                    .mapToLong(Ledger.Month::interest)
                    .sum();
            if (adjustment.amount() > most) {
                throw fault(
                        "amount",
                        "免除できる延滞利息は {0} 円までです（指定: {1} 円）。利息は遅れた入金の時点で計上されます。料金を減らすには credit を使ってください。",
                        "At most {0} yen of interest can be waived, not {1}. Interest is posted when the late money comes. To lower a bill, give a credit.",
                        most,
                        adjustment.amount());
            }
        }
        if (kind == Kind.WRITE_OFF) {
            long most = Due.sum(ledger.dues().stream().filter(due -> month == null || month.equals(due.claimedWith())));
            if (adjustment.amount() > most) {
                throw fault(
                        "amount",
                        "未収額は {0} 円で、{1} 円は償却できません。",
                        "{0} yen is owed, so {1} yen cannot be written off.",
                        most,
                        adjustment.amount());
            }
        }
        return adjustment.entry(kind == Kind.CREDIT ? sale(adjustment, ledger) : null);
    }

    /** Whether a clerk may undo an entry. Interest and recoveries follow from the rest, and mend themselves. */
    public static boolean isReversible(Posting.Entry entry) {
        return switch (entry.kind()) {
            case PAYMENT, REFUND, OPENING_BALANCE, CHARGE, CREDIT, WAIVER, MOVE -> true;
            case WRITE_OFF -> entry.reference() != null;
            case REVERSAL, INTEREST, RECOVERY, INVOICE -> false;
        };
    }

    private static void checkFields(Adjustment adjustment) {
        Kind kind = adjustment.kind();
        long yen = adjustment.amount();
        if (yen == 0 || yen > Adjustment.MAX_YEN || yen < (kind == Kind.OPENING_BALANCE ? -Adjustment.MAX_YEN : 0)) {
            throw fault(
                    "amount",
                    "金額は 1〜{1} 円です（指定: {0}）。負の額は、預り金の opening-balance にだけ使えます。",
                    "An amount is from 1 to {1} yen, not {0}. Only an opening-balance may be negative, for credit.",
                    yen,
                    Adjustment.MAX_YEN);
        }
        if (adjustment.reason().isBlank()) {
            throw fault("reason", "理由を書いてください。", "Give a reason.");
        }
        if (adjustment.taxExempt() && kind != Kind.CHARGE && kind != Kind.CREDIT) {
            throw fault(
                    "tax", "{0} に消費税はかかりません。空欄にしてください。", "A {0} has no tax to choose. Leave it empty.", kind.code());
        }
        if (adjustment.month() != null && (kind == Kind.OPENING_BALANCE || kind == Kind.CHARGE)) {
            throw fault(
                    "billMonth",
                    "{0} は特定の料金月のものではありません。空欄にしてください。",
                    "{0} belongs to no one bill month. Leave it empty.",
                    kind.code());
        }
        if (adjustment.soldOn() != null
                && (kind != Kind.CREDIT || adjustment.soldOn().isAfter(adjustment.on()))) {
            throw fault(
                    "soldOn",
                    "売上日は credit にだけ指定でき、値引きの日より後にはできません。",
                    "Only a credit has a day of sale, and that cannot be after the credit.");
        }
    }

    private static @Nullable LocalDate sale(Adjustment credit, Ledger ledger) {
        if (credit.soldOn() != null) {
            return credit.soldOn();
        }
        Optional<LocalDate> billed = ledger.liveBills().stream()
                .map(Posting.Billed::bill)
                .filter(bill -> !bill.isCancellation()
                        && (credit.month() == null || bill.month().equals(credit.month())))
                .map(bill -> requireNonNull(bill.supplied()).to().minusDays(1))
                .filter(day -> !day.isAfter(credit.on()))
                .max(Comparator.naturalOrder());
        if (billed.isEmpty() && !credit.taxExempt() && credit.amount() >= Adjustment.RETURN_INVOICE_YEN) {
            throw fault(
                    "soldOn",
                    "{0} 円以上の値引きの適格返還請求書には、もとの売上の日が必要です。その日までの請求がないので、売上日を指定してください。",
                    "A credit of {0} yen or more needs the day of the sale for its 適格返還請求書, and there is no earlier bill. Give that day.",
                    Adjustment.RETURN_INVOICE_YEN);
        }
        return billed.orElse(null);
    }

    private static void at(String field, Runnable check) {
        try {
            check.run();
        } catch (Refusal refusal) {
            throw refusal.map(
                    problem -> problem.as(ErrorCode.INVALID_ADJUSTMENT).with("field", field));
        }
    }

    private static Refusal fault(String field, String ja, String en, Object... values) {
        return Problem.of(ErrorCode.INVALID_ADJUSTMENT, ja, en, values)
                .with("field", field)
                .refusal();
    }
}
