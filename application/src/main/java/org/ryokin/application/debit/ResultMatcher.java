package org.ryokin.application.debit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.MonthDay;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** Finds the request that each group of a result file answers. */
final class ResultMatcher {
    private static final int AT_ONCE = 1_000;

    private final DebitStore store;

    ResultMatcher(DebitStore store) {
        this.store = store;
    }

    /** Refuses unless every group answers a request, alone or together with the others of its consignor and day. */
    Map<DebitRequest, ResultGroup> match(List<ResultGroup> groups) {
        Map<DebitRequest, ResultGroup> matched = new LinkedHashMap<>();
        List<ResultGroup> parts = new ArrayList<>();
        for (ResultGroup group : groups) {
            requestOf(group).ifPresentOrElse(request -> put(matched, request, group), () -> parts.add(group));
        }
        parts.stream()
                .collect(groupingBy(
                        part -> part.listed().consignorCode() + part.listed().debitDay(), LinkedHashMap::new, toList()))
                .values()
                .forEach(same -> {
                    ResultGroup whole = ResultGroup.joined(same).orElseThrow(() -> unknown(same.get(0)));
                    put(matched, requestOf(whole).orElseThrow(() -> unknown(whole)), whole);
                });
        return matched;
    }

    private Optional<DebitRequest> requestOf(ResultGroup group) {
        DebitRequest.Answer listed = group.listed();
        if (group.unlisted() == 0) {
            return store.find(DebitRequest.fingerprint(
                    listed.consignorCode(), listed.debitDay(), listed.results().keySet().stream()));
        }
        List<DebitRequest> fitting = new ArrayList<>();
        Page.forEach(
                after -> Page.of(AT_ONCE, most -> store.list(Page.number(after), most), DebitRequest::id), request -> {
                    if (fits(request, group)) {
                        fitting.add(request);
                    }
                });
        if (fitting.size() > 1) {
            throw Refusal.of(
                    ErrorCode.INVALID_DEBIT,
                    "不能分だけの結果が、依頼 {0} のどれにも当てはまります。銀行から全件の結果を取得してください。",
                    "This result lists only failures, and fits each of the requests {0}. Ask the bank for one that lists every debit.",
                    fitting.stream().map(DebitRequest::id).toList());
        }
        return fitting.stream().findFirst();
    }

    /** Whether a request has a group's consignor, day and totals, and every debit that it lists. */
    private boolean fits(DebitRequest request, ResultGroup group) {
        DebitRequest.Answer listed = group.listed();
        return request.status() != DebitRequest.Status.CANCELLED
                && request.collector().code().equals(listed.consignorCode())
                && MonthDay.from(request.debitDate()).equals(listed.debitDay())
                && request.items() == listed.results().size() + group.unlisted()
                && request.amount() == group.yen()
                && store.items(request.id(), false, "", request.items()).stream()
                                .filter(item -> listed.results().containsKey(item.key()))
                                .count()
                        == listed.results().size();
    }

    private static void put(Map<DebitRequest, ResultGroup> matched, DebitRequest request, ResultGroup group) {
        ResultGroup earlier = matched.put(request, group);
        if (earlier != null && !earlier.equals(group)) {
            throw Refusal.of(
                    ErrorCode.INVALID_DEBIT,
                    "依頼 {0} の結果がファイルに2通りあります。銀行から取得し直してください。",
                    "The file has two different results for request {0}. Fetch it from the bank again.",
                    request.id());
        }
    }

    private static Refusal unknown(ResultGroup group) {
        return Refusal.of(
                ErrorCode.INVALID_DEBIT,
                "委託者・振替日・口座・金額がこのファイル（振替日 {0}）と一致する依頼がありません。取り消した依頼か、別の依頼の結果です。",
                "No request has this file's consignor, day, accounts and amounts (debit day {0}). It answers a cancelled request, or one not made here.",
                group.listed().debitDay().getMonthValue() + "/"
                        + group.listed().debitDay().getDayOfMonth());
    }
}
