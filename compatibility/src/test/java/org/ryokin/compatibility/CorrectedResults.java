package org.ryokin.compatibility;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The results that release 0.1.0 gave wrongly, and that today's program must be let to give otherwise. */
final class CorrectedResults {
    /** Each statement that stood wrong, as the pattern of its old words and of its new. */
    private static final Map<String, String> STATEMENT_WORDS = Map.of(
            // A last bill printed a reading date after the move-out, and sent credit on to a next bill.
            "検針日|Reading date", "ご契約終了日|End day",
            "2025年1月10日|2025-01-10", "2024年12月25日|2024-12-25",
            "お預かりしている (\\S+円) は、次回.*|Your credit of (.+) goes towards later bills\\.",
                    "お預かりしている %sは、ご返金.*|Your credit of %s will be refunded.*",
            // A correction printed one date over sums that had two.
            "\\d+年\\d+月\\d+日|\\d{4}-\\d\\d-\\d\\d", "下記の2つの期日|Two dates: see below",
            "お支払期日は訂正で増えた額のものです.*|The due date is that of the increase.*",
                    ".*のお支払期日は.*訂正で増えた.*|.* is due on .* that the correction added is due on .*",
            // A correction left out the interest that it gave back.
            "発行時点で、ほかの月に未払いの 21,902円.*|When this was issued, 21,902 yen.*", ".* 21,901(円| yen) .*");

    private static final List<List<String>> BY_DEBIT =
            List.of(List.of("お支払方法", "口座振替"), List.of("Payment", "Direct debit"));

    /** The contracts in the story's open debit request, which is for January. */
    private static final Set<String> BEING_DEBITED = Set.of("DEMAND", "MARKET", "POWER");

    private CorrectedResults() {}

    static boolean isStatement(Request request) {
        return request.line().matches("GET /v1/bills/\\d+/statement.*|ryokin statement .*");
    }

    /** A reprint showed today's way to pay. The story's mandates come after all its bills. */
    static List<String> withoutDebit(List<String> statement) {
        List<String> text = new ArrayList<>(statement);
        for (List<String> row : BY_DEBIT) {
            int at = Collections.indexOfSubList(text, row);
            if (at >= 0) {
                text.subList(at, at + row.size()).clear();
            }
        }
        return text;
    }

    static boolean isReworded(String was, String is) {
        return STATEMENT_WORDS.entrySet().stream().anyMatch(words -> {
            Matcher old = Pattern.compile(words.getKey()).matcher(was);
            if (!old.matches()) {
                return false;
            }
            String sum = old.groupCount() == 0 ? "" : old.group(old.group(1) == null ? 2 : 1);
            return is.matches(words.getValue().replace("%s", Pattern.quote(sum)));
        });
    }

    /** A bill was listed as overdue while its first debit was under way. */
    static boolean wasWronglyOverdue(Request request, String contract, String month) {
        return request.line().matches("GET /v1/overdue-bills.*|ryokin export overdue.*")
                && BEING_DEBITED.contains(contract)
                && month.equals("2025-01");
    }
}
