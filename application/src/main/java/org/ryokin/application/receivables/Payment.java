package org.ryokin.application.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.codec.Spelling;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;

/**
 * Money received for a contract.
 *
 * @param month the bill month that it is for; null for a prepayment, or to pay whatever is due first
 * @param reference the bank's or the payer's own id for it; without one, its other fields tell a repeat
 */
public record Payment(
        String contractId,
        @Nullable YearMonth month,
        LocalDate paidOn,
        long amount,
        @Nullable String reference) {
    private static final int MAX_YEN = 1_000_000_000;

    /** Payments from a file. Each comes with the way to report a fault of its own. */
    public interface Source {
        void read(BiConsumer<Payment, Consumer<Problem>> sink, ImportReport report);

        /** As above, where a payment may be for a whole account. Such a one has the account's id for a contract's. */
        @Internal
        default void read(
                BiConsumer<Payment, Consumer<Problem>> forContracts,
                BiConsumer<Payment, Consumer<Problem>> forAccounts,
                ImportReport report) {
            read(forContracts, report);
        }
    }

    public static long yen(Exact amount) {
        if (!amount.isWhole() || amount.signum() <= 0 || amount.compareTo(Exact.of(MAX_YEN)) > 0) {
            throw Node.fault(
                            "金額は 1〜{1} 円の整数です（指定: {0}）。誤った入金は、その記録を取り消してください。",
                            "An amount is whole yen from 1 to {1}, not {0}. To undo a payment, reverse it.",
                            amount,
                            MAX_YEN)
                    .refusal();
        }
        return amount.toLong();
    }

    public static Payment read(Node node) {
        Field<String> contract = node.required("contractId", value -> Labels.id(value.text()));
        Field<YearMonth> month = node.optional("billMonth", Node::month);
        Field<LocalDate> day = node.required("paidOn", Node::day);
        Field<Long> amount = node.required("amount", value -> yen(value.decimal()));
        Field<String> reference = node.optional("reference", value -> Labels.id(value.text()));
        return new Payment(contract.get(), month.orNull(), day.get(), amount.get(), reference.orNull());
    }

    String key() {
        return reference != null
                ? reference
                : (month == null ? "any" : Spelling.of(month)) + "/" + Spelling.of(paidOn) + "/" + amount;
    }
}
