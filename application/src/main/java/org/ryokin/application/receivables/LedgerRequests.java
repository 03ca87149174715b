package org.ryokin.application.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.Adjustment;

/** Reads what a clerk asks of a ledger, from the API's JSON. */
@Internal
public final class LedgerRequests {
    private LedgerRequests() {}

    public static String id(Node node) {
        return Labels.id(node.text());
    }

    public static long yen(Node node) {
        return Payment.yen(node.decimal());
    }

    /** Whole yen of either sign. Which signs a kind of adjustment takes is the ledger's to say. */
    public static long signedYen(Exact amount) {
        if (!amount.isWhole() || amount.abs().compareTo(Exact.of(Adjustment.MAX_YEN)) > 0) {
            throw Node.fault(
                            "金額は {1} 円までの整数です（指定: {0}）。",
                            "An amount is whole yen, up to {1}, not {0}.", amount, Adjustment.MAX_YEN)
                    .refusal();
        }
        return amount.toLong();
    }

    public static Adjustment adjustment(Node node) {
        Field<String> contract = node.required("contractId", LedgerRequests::id);
        Field<Adjustment.Kind> kind = node.required("kind", Node.oneOf(Adjustment.Kind.class));
        Field<LocalDate> day = node.required("on", Node::day);
        Field<Long> amount = node.required("amount", value -> signedYen(value.decimal()));
        Field<String> reason = node.required("reason", Labels::reason);
        Field<YearMonth> month = node.optional("billMonth", Node::month);
        Field<Boolean> exempt = node.optional("taxExempt", Node::flag);
        Field<LocalDate> sold = node.optional("soldOn", Node::day);
        Field<String> reference = node.optional("reference", LedgerRequests::id);
        return new Adjustment(
                contract.get(),
                kind.get(),
                day.get(),
                amount.get(),
                reason.get(),
                month.orNull(),
                exempt.orElse(false),
                sold.orNull(),
                reference.orNull());
    }

    public static List<SplitPayment.Part> months(Node node) {
        return Node.listOf(LedgerRequests::part).apply(node);
    }

    private static SplitPayment.Part part(Node node) {
        Field<YearMonth> month = node.required("billMonth", Node::month);
        Field<Long> amount = node.required("amount", LedgerRequests::yen);
        return new SplitPayment.Part(month.get(), amount.get());
    }
}
