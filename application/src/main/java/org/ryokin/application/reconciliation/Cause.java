package org.ryokin.application.reconciliation;

import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Text;

/** A possible reason why the other system's total differs, such as that it used the previous month's fuel price. */
public record Cause(Kind kind, Text detail) {

    /** The common reasons for a difference. */
    public enum Kind implements Coded {
        KWH("使用量の違い", "different kWh"),
        DISCOUNT("割引・減免の漏れ", "a missing discount"),
        FUEL_MONTH("前後の月の燃料費調整", "the neighbouring month's fuel price"),
        OTHER_PRICE("賦課金・国の値引きの単価", "the levy or subsidy"),
        DIVISOR("日割りの方法", "the proration divisor"),
        ROUNDING("端数処理", "a rounding step"),
        TARIFF_VERSION("改定前の料金", "an earlier tariff version"),
        LISTED_RATES("個別単価の適用漏れ", "negotiated rates not applied"),
        ESTIMATED_PRICE("当方の単価が推定値", "our prices are estimates"),
        UNEXPLAINED("原因不明", "unexplained");

        private final String ja;
        private final String en;

        Kind(String ja, String en) {
            this.ja = ja;
            this.en = en;
        }

        public Text text() {
            return new Text(ja, en);
        }
    }
}
