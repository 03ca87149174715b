package org.ryokin.domain.debit;

import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;

/** A sum that should not be debited, and why. It is left out of a request, or is a warning once the file has gone. */
@Internal
public record Omission(String contractId, Reason reason, long yen) {
    /** Why not. */
    public enum Reason implements Coded {
        CORRECTION_WAITING(
                "訂正待ちの請求があります。先に請求処理を実行してください", "a bill of this account may need correcting. Run the billing first"),
        MANDATE_VOID(
                "銀行が口座または振替依頼書なしと回答しています。口座を登録し直してください",
                "the bank has no such account, or no mandate for it. Set the mandate again"),
        PAYS_ANOTHER_WAY("アカウントの支払方法が口座振替ではありません", "the account has chosen another way to pay"),
        NOT_INVOICED("合算請求書が未発行です", "the bill still waits for its combined invoice"),
        EARLIER_DEBT(
                "期日が先の未収金がこの依頼に含まれず、入金がそちらに充当されてしまいます",
                "the money would go to a debt that is due earlier, and is not in this request"),
        MANDATE_ENDED("口座振替の登録が終了しました", "the mandate has ended"),
        MANDATE_CHANGED("振替口座が変更されました", "the mandate has changed"),
        PAID("入金または調整で支払済みです", "it has been paid, or an adjustment has covered it"),
        BILL_CANCELLED("請求が取り消されました", "the bill has been cancelled"),
        BILL_CORRECTED("請求が訂正されました", "a bill has been corrected"),
        WITHDRAWN("担当者が取り下げました", "a clerk has withdrawn it");

        private final String ja;
        private final String en;

        Reason(String ja, String en) {
            this.ja = ja;
            this.en = en;
        }

        public Text text() {
            return new Text(ja, en);
        }
    }
}
