package org.ryokin.application.debit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.ryokin.application.debit.DebitRequest.Result;
import org.ryokin.application.debit.DebitRequest.Status;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** Finds the request that each group of a result file answers. */
final class ResultMatcher {
    /** Of requests with one file: any that stands, then one that may have been sent, then the latest. */
    private static final Comparator<DebitRequest> LIKELIEST = Comparator.<DebitRequest, Boolean>comparing(
                    request -> request.status() != Status.CANCELLED)
            .thenComparing(DebitRequest::fetched)
            .thenComparing(DebitRequest::id);

    private final DebitPorts ports;
    private final Predicate<DebitRequest> candidate;

    /**
     * A request and its results.
     *
     * @param listed by customer number, which stays when an account's number is erased
     * @param withoutWithdrawn whether the bank took the withdrawn debits out of the file, unless it lists them
     */
    record Match(DebitRequest request, Map<String, Result> listed, boolean withoutWithdrawn) {
        static Match of(DebitRequest request, ResultGroup group, boolean withoutWithdrawn) {
            Map<String, Result> listed = new HashMap<>();
            group.listed().results().forEach((key, result) -> listed.put(key.substring(0, key.indexOf(' ')), result));
            return new Match(request, listed, withoutWithdrawn);
        }

        Result resultOf(Debit debit) {
            return listed.getOrDefault(
                    debit.item().mandate().customerNumber(),
                    withoutWithdrawn && debit.withdrawn() ? Result.STOPPED_BY_COLLECTOR : Result.COLLECTED);
        }
    }

    /** What of a request a group does not list. */
    private static final class Unlisted {
        long standing;
        long withdrawn;
        long withdrawnYen;
    }

    ResultMatcher(DebitPorts ports, Predicate<DebitRequest> candidate) {
        this.ports = ports;
        this.candidate = candidate;
    }

    /** Refuses unless every group answers a request, alone or together with the others of its consignor and day. */
    List<Match> match(List<ResultGroup> groups) {
        Map<Long, Match> matched = new LinkedHashMap<>();
        List<ResultGroup> parts = new ArrayList<>();
        for (ResultGroup group : groups) {
            whole(group).ifPresentOrElse(match -> put(matched, match), () -> parts.add(group));
        }
        parts.stream()
                .collect(groupingBy(
                        part -> part.listed().consignorCode() + part.listed().debitDay(), LinkedHashMap::new, toList()))
                .values()
                .forEach(same -> matchParts(same).forEach(match -> put(matched, match)));
        return List.copyOf(matched.values());
    }

    private List<Match> matchParts(List<ResultGroup> parts) {
        return ResultGroup.joined(parts)
                .flatMap(joined -> whole(joined).or(() -> fitting(joined, true)))
                .map(List::of)
                .orElseGet(() -> parts.stream()
                        .map(part -> fitting(part, true).orElseThrow(() -> unknown(part)))
                        .toList());
    }

    /** The request of which a group answers every debit. */
    private Optional<Match> whole(ResultGroup group) {
        if (group.unlisted() > 0) {
            return fitting(group, false);
        }
        DebitRequest.Answer listed = group.listed();
        return ports
                .book()
                .withFingerprint(DebitRequest.fingerprint(
                        listed.consignorCode(), listed.debitDay(), listed.results().keySet().stream()))
                .stream()
                .filter(candidate.and(request -> request.items() > 0))
                .max(LIKELIEST)
                .map(request -> Match.of(request, group, false));
    }

    private Optional<Match> fitting(ResultGroup group, boolean withoutWithdrawn) {
        List<DebitRequest> fitting = ports.book().on(group.listed().debitDay()).stream()
                .filter(candidate.and(request -> fits(request, group, withoutWithdrawn)))
                .toList();
        // A cancelled request that never left cannot be what the bank answers, where another fits.
        List<DebitRequest> sent = fitting.stream()
                .filter(request -> request.status() != Status.CANCELLED || request.fetched())
                .toList();
        List<DebitRequest> likely = sent.isEmpty() ? fitting : sent;
        if (likely.stream().map(DebitRequest::fingerprint).distinct().count() > 1) {
            throw Refusal.of(
                    ErrorCode.INVALID_DEBIT,
                    "この結果は全件を含まず、依頼 {0} のどれにも当てはまります。銀行から全件の結果を取得するか、ryokin debit result か POST /v1/debit-requests/ID/results で依頼を指定してください。",
                    "This result does not list every debit, and fits each of the requests {0}. Ask the bank for one that does, or name the request: 'ryokin debit result', or POST /v1/debit-requests/ID/results.",
                    likely.stream().map(DebitRequest::id).toList());
        }
        return likely.stream().max(LIKELIEST).map(request -> Match.of(request, group, withoutWithdrawn));
    }

    /** Whether a request has a group's consignor and totals, and every debit that it lists. */
    private boolean fits(DebitRequest request, ResultGroup group, boolean withoutWithdrawn) {
        Map<String, Result> listed = group.listed().results();
        long answered = listed.size() + group.unlisted();
        if (!request.collector().code().equals(group.listed().consignorCode())
                || answered == 0
                // Every debit of a cancelled request is withdrawn, so any part of one would fit it.
                || (withoutWithdrawn && request.status() == Status.CANCELLED)
                || (withoutWithdrawn ? request.items() <= answered : request.items() != answered)) {
            return false;
        }
        Match match = Match.of(request, group, withoutWithdrawn);
        Unlisted unlisted = new Unlisted();
        ports.inBatches(request.id(), batch -> {
            for (Debit debit : batch) {
                Mandate mandate = debit.item().mandate();
                if (mandate.account().equals(MandateCodec.ERASED)
                        ? match.listed.containsKey(mandate.customerNumber())
                        : listed.containsKey(debit.item().key())) {
                    continue;
                }
                if (withoutWithdrawn && debit.withdrawn()) {
                    unlisted.withdrawn++;
                    unlisted.withdrawnYen += debit.yen();
                } else {
                    unlisted.standing++;
                }
            }
        });
        return unlisted.standing == group.unlisted()
                && request.items() - unlisted.withdrawn == answered
                && (group.unlisted() == 0 || request.amount() - unlisted.withdrawnYen == group.yen());
    }

    private static void put(Map<Long, Match> matched, Match match) {
        Match earlier = matched.put(match.request.id(), match);
        if (earlier != null && !earlier.equals(match)) {
            throw Refusal.of(
                    ErrorCode.INVALID_DEBIT,
                    "依頼 {0} の結果がファイルに2通りあります。銀行から取得し直してください。",
                    "The file has two different results for request {0}. Fetch it from the bank again.",
                    match.request.id());
        }
    }

    private static Refusal unknown(ResultGroup group) {
        return Refusal.of(
                ErrorCode.INVALID_DEBIT,
                "委託者・振替日・口座・金額がこのファイル（振替日 {0}）と一致する依頼がありません。別の依頼の結果か、一部が欠けています。",
                "No request has this file's consignor, day, accounts and amounts (debit day {0}). It answers another request, or part of it is missing.",
                group.listed().debitDay().getMonthValue() + "/"
                        + group.listed().debitDay().getDayOfMonth());
    }
}
