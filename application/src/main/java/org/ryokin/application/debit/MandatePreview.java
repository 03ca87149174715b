package org.ryokin.application.debit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.receivables.BankAccount;

/**
 * What setting a mandate would do to one contract.
 *
 * @param underWay its debits that have no result. After a change, those not yet fetched are dropped, and the rest still
 *     go to the old bank account
 */
@Internal
public record MandatePreview(
        String contractId, @Nullable Mandate before, BankAccount after, Change change, List<Debit> underWay) {
    /** How the mandate differs from the one in force. */
    public enum Change implements Coded {
        NEW("新しく登録します", "a new mandate"),
        CHANGED("振替口座を変更します", "the bank account changes"),
        RENEWED("銀行が無効と回答した口座を登録し直します", "the mandate that the bank called void is set again"),
        UNCHANGED("変更はありません", "nothing changes");

        private final String ja;
        private final String en;

        Change(String ja, String en) {
            this.ja = ja;
            this.en = en;
        }

        public Text text() {
            return new Text(ja, en);
        }
    }

    public Tree document(Language language) {
        return Tree.of("contractId", contractId)
                .and("change", change)
                .and("before", before == null ? null : before.document())
                .and("after", AccountDocument.masked(after))
                .and(
                        "underWay",
                        underWay.stream().map(one -> one.document(language)).toList());
    }
}
