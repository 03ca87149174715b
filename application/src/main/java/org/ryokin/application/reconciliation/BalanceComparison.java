package org.ryokin.application.reconciliation;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.ryokin.application.receivables.Balances;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;

/**
 * One contract's balance in another system, beside ours.
 *
 * @param theirs null where their list lacks the contract
 * @param ours null where there is no such contract here
 */
@Internal
public record BalanceComparison(String contractId, @Nullable Long theirs, Balances.@Nullable Balance ours) {
    /** How the two stand. */
    public enum Verdict implements Coded {
        AGREES("一致", "agree"),
        DIFFERS("差異あり", "differ"),
        ONLY_THEIRS("当方に契約がない", "only in their list"),
        ONLY_OURS("先方の一覧にない", "only here"),
        /** Lists of balances often leave settled contracts out, so this is no difference. */
        UNLISTED_ZERO("先方の一覧になく、残高 0", "only here, at 0");

        private final String ja;
        private final String en;

        Verdict(String ja, String en) {
            this.ja = ja;
            this.en = en;
        }

        public Text text() {
            return new Text(ja, en);
        }
    }

    public Verdict verdict() {
        if (ours == null) {
            return Verdict.ONLY_THEIRS;
        }
        if (theirs == null) {
            return ours.balance() == 0 ? Verdict.UNLISTED_ZERO : Verdict.ONLY_OURS;
        }
        return theirs == ours.balance() ? Verdict.AGREES : Verdict.DIFFERS;
    }

    public @Nullable Long ourBalance() {
        return ours == null ? null : ours.balance();
    }

    /** Ours less theirs, where a side that lacks the contract has 0. */
    public long difference() {
        return (ours == null ? 0 : ours.balance()) - (theirs == null ? 0 : theirs);
    }

    public Text remark() {
        return switch (verdict()) {
            case AGREES, UNLISTED_ZERO -> Text.of("");
            case ONLY_THEIRS -> new Text("この契約は登録されていません", "there is no such contract here");
            case ONLY_OURS -> new Text("先方の一覧にありません", "their list lacks it");
            case DIFFERS -> likelyCause(requireNonNull(theirs), requireNonNull(ours));
        };
    }

    private static Text likelyCause(long theirs, Balances.Balance ours) {
        if (theirs == -ours.balance()) {
            return new Text("符号が逆です（預り金は負の額）", "the signs are opposite; credit is negative");
        }
        if (ours.balance() - ours.unclaimed() == theirs) {
            return new Text("差額は未請求の延滞利息・手数料と同額です", "the difference equals our unclaimed interest and fees");
        }
        return ours.balance() == 0
                ? new Text("当方は 0 円です。開始残高は取り込みましたか", "ours is 0; was its opening balance imported?")
                : Text.of("");
    }
}
