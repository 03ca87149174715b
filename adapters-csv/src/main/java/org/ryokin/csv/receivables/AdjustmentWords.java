package org.ryokin.csv.receivables;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.ryokin.application.document.Node;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Header;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.receivables.Adjustment;

/** The words in which people give an adjustment's kind and its tax. */
final class AdjustmentWords {
    /** 請求 and 返金 are left out: the one may be a bill, and the other is a refund. */
    private static final Map<String, Adjustment.Kind> KINDS = byWord(Map.of(
            Adjustment.Kind.OPENING_BALANCE, "opening-balance 開始残高 期首残高 繰越残高 前期繰越 繰越 移行残高 引継残高",
            Adjustment.Kind.CHARGE, "charge fee 手数料 手数料等 事務手数料 追加請求 臨時料金",
            Adjustment.Kind.CREDIT, "credit rebate 値引き 値引 割引 割戻し 割戻",
            Adjustment.Kind.WAIVER, "waiver 免除 利息の免除 利息免除 延滞利息免除 延滞利息の免除",
            Adjustment.Kind.WRITE_OFF, "write-off 貸倒償却 貸倒れ 貸倒 貸倒損失 償却"));

    private static final Map<String, Boolean> EXEMPT = byWord(Map.of(
            true, "exempt untaxed 非課税 不課税 対象外 課税対象外 免税 0 0%",
            false, "included taxable taxed standard 課税 税込 税込み 内税 課税10% 10 10% 0.1"));

    private static final Map<String, Boolean> YES =
            byWord(Map.of(true, "true yes y 1 はい ○ 〇 exempt 非課税", false, "false no n 0 いいえ × 課税"));

    private AdjustmentWords() {}

    static Adjustment.Kind kind(String cell) {
        return find(
                KINDS,
                cell,
                new Text(
                        "opening-balance（開始残高）、charge（手数料）、credit（値引き）、waiver（利息の免除）、write-off（貸倒償却）",
                        "opening-balance, charge, credit, waiver, write-off"));
    }

    static boolean isExempt(String cell) {
        return find(EXEMPT, cell, new Text("included（税込）、exempt（非課税）", "included (10%, within the amount), exempt"));
    }

    static boolean isYes(String cell) {
        return find(YES, cell, Text.of("true, false"));
    }

    private static <T> T find(Map<String, T> meanings, String cell, Text usual) {
        T meaning = meanings.get(Header.key(Cells.identifier(cell)));
        if (meaning == null) {
            throw Node.fault(
                            "{0} は使えません。次のいずれかにしてください: {1}",
                            "{0} is not known. Use one of: {1}", Typed.quote(cell), usual)
                    .refusal();
        }
        return meaning;
    }

    private static <T> Map<String, T> byWord(Map<T, String> words) {
        Map<String, T> meanings = new HashMap<>();
        words.forEach((meaning, all) ->
                Arrays.stream(all.split(" ", -1)).forEach(word -> meanings.put(Header.key(word), meaning)));
        return Map.copyOf(meanings);
    }
}
