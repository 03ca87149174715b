package org.ryokin.application.debit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.Spelling;
import org.ryokin.application.debit.DebitRequest.Result;
import org.ryokin.application.debit.DebitRequest.Status;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.receivables.Payment;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.debit.Ask;
import org.ryokin.domain.debit.DebitPolicy;
import org.ryokin.domain.debit.Omission;
import org.ryokin.domain.receivables.Ledger;

/** Takes in one file of the bank's results, inside a transaction. */
final class Settlement {
    private final DebitPorts ports;
    private final List<ResultMatcher.Match> matches;
    private final Author author;

    /** By contract, what this file's earlier requests collected, which no ledger has yet. */
    private final Map<String, List<Ask>> alongside = new HashMap<>();

    /** The contracts with a withdrawn debit that the bank tried after all, and which so counts towards interest again. */
    private final List<String> revived = new ArrayList<>();

    private final List<Problem> failures = new ArrayList<>();

    Settlement(DebitPorts ports, List<ResultMatcher.Match> matches, Author author) {
        this.ports = ports;
        this.matches = matches;
        this.author = author;
    }

    ImportReport take(boolean dryRun) {
        lockContracts();
        ImportReport report = ports.payments()
                .record(
                        (sink, itsReport) -> matches.forEach(
                                match -> settle(match, payment -> sink.accept(payment, itsReport::fault), itsReport)),
                        new ImportMode(dryRun, false),
                        author);
        if (report.isApplied()) {
            for (int from = 0; from < revived.size(); from += DebitPorts.AT_ONCE) {
                ports.followInterest(
                        revived.subList(from, Math.min(from + DebitPorts.AT_ONCE, revived.size())), author);
            }
        }
        // Failures are told last, so that a thousand of them cannot crowd out a warning about money that was taken.
        report.add(ImportReport.Count.DEBITS_FAILED, failures.size());
        failures.forEach(report::warn);
        return report;
    }

    /** All at the start, so that they are locked in order however many requests the file answers. */
    private void lockContracts() {
        List<Long> requests =
                matches.stream().map(match -> match.request().id()).toList();
        List<String> batch = ports.book().contracts(requests, "", DebitPorts.AT_ONCE);
        while (!batch.isEmpty()) {
            ports.audit().locks().lockContracts(batch);
            batch = ports.book().contracts(requests, batch.get(batch.size() - 1), DebitPorts.AT_ONCE);
        }
    }

    private void settle(ResultMatcher.Match match, Consumer<Payment> payments, ImportReport report) {
        DebitRequest request = match.request();
        boolean repeat = request.status() == Status.SETTLED;
        boolean more = !match.equals(matches.get(matches.size() - 1));
        ports.inBatches(request.id(), batch -> {
            Map<Result, List<Debit>> byResult = new EnumMap<>(Result.class);
            for (Debit debit : batch) {
                Result result = match.resultOf(debit);
                if (repeat && debit.item().result() != result) {
                    throw anotherResult(debit);
                }
                byResult.computeIfAbsent(result, key -> new ArrayList<>()).add(debit);
                if (result == Result.COLLECTED) {
                    debit.ask().shares().forEach(share -> payments.accept(payment(debit, share)));
                } else if (!isStopped(debit, result)) {
                    failures.add(failure(debit, result));
                }
            }
            if (!repeat) {
                byResult.forEach((result, debits) -> answer(request, result, debits));
                warnOf(request, byResult.getOrDefault(Result.COLLECTED, List.of()), more, report);
            }
        });
        if (repeat) {
            warnOfTwins(request, report);
        } else {
            ports.save(DebitEvents.SETTLED, request.as(Status.SETTLED), author);
        }
    }

    private void answer(DebitRequest request, Result result, List<Debit> debits) {
        ports.book().answer(request.id(), result, DebitPorts.contractsOf(debits));
        if (result != Result.COLLECTED) {
            List<Debit> failed =
                    debits.stream().filter(debit -> !isStopped(debit, result)).toList();
            ports.audit().recordAll(failed, debit -> DebitEvents.failed(debit, result, author));
            failed.stream()
                    .filter(debit -> debit.withdrawn() || result == Result.STOPPED_BY_COLLECTOR)
                    .forEach(debit -> revived.add(debit.contractId()));
        }
    }

    private void warnOf(DebitRequest request, List<Debit> collected, boolean more, ImportReport report) {
        List<String> contracts = DebitPorts.contractsOf(collected);
        Map<String, Ledger> ledgers = ports.receivables().ledgers(contracts);
        Map<String, DebitBook.Held> held = ports.book().held(contracts);
        Map<String, List<Debit>> underWay = ports.book().underWay(contracts);
        for (Debit debit : collected) {
            String contract = debit.contractId();
            long excess = DebitPolicy.excess(
                    debit.ask(), requireNonNull(ledgers.get(contract)), alongside.getOrDefault(contract, List.of()));
            if (excess > 0) {
                report.warn(notOwed(debit, excess));
            }
            if (debit.withdrawn() || !held.containsKey(contract)) {
                report.warn(notStopped(request, debit));
            }
            underWay.getOrDefault(contract, List.of()).stream()
                    .filter(other -> other.ask().overlaps(debit.ask())
                            && matches.stream()
                                    .noneMatch(match -> match.request().id() == other.request()))
                    .forEach(other -> report.warn(askedAgain(debit, other)));
            if (more) {
                alongside.computeIfAbsent(contract, key -> new ArrayList<>(1)).add(debit.ask());
            }
        }
    }

    /** A second result for the same file reads as a repeat, though the bank may have carried out both. */
    private void warnOfTwins(DebitRequest request, ImportReport report) {
        for (DebitRequest twin : ports.book().withFingerprint(request.fingerprint())) {
            if (twin.status() == Status.CANCELLED && twin.fetched()) {
                report.warn(Problem.of(
                        ErrorCode.DEBIT_NOT_STOPPED,
                        "依頼 {0} の結果の再取込として扱いました。取り消した依頼 {1} も同じファイルです。銀行が両方を実行したなら、ryokin debit result {1} か POST /v1/debit-requests/{1}/results で登録してください。",
                        "This is taken as a repeat of request {0}'s result. The cancelled request {1} had the same file. If the bank carried out both, record that one with 'ryokin debit result {1}', or POST /v1/debit-requests/{1}/results.",
                        request.id(),
                        twin.id()));
            }
        }
    }

    /** Whether the bank did as the clerk asked, which is no failure. */
    private static boolean isStopped(Debit debit, Result result) {
        return debit.withdrawn() && result == Result.STOPPED_BY_COLLECTOR;
    }

    private static Payment payment(Debit debit, Ask.Share share) {
        String part = debit.month().equals(share.month())
                ? ""
                : share.month() == null ? "-other" : "-" + Spelling.of(share.month());
        return new Payment(
                debit.contractId(), share.month(), debit.day(), share.yen(), "debit-request-" + debit.request() + part);
    }

    private static Refusal anotherResult(Debit debit) {
        return Refusal.of(
                ErrorCode.INVALID_DEBIT,
                "依頼 {0} の契約 {1} には別の結果が登録済みです。入金の取消か登録で直してください。",
                "Request {0} already has another result for contract {1}. Mend it by reversing or recording a payment.",
                debit.request(),
                Typed.quote(debit.contractId()));
    }

    private static Problem failure(Debit debit, Result result) {
        return Problem.of(
                        ErrorCode.DEBIT_FAILED,
                        "契約 {0} の {1} 円は振替できませんでした: {2}。",
                        "{1} yen was not collected on contract {0}: {2}.",
                        Typed.quote(debit.contractId()),
                        debit.yen(),
                        result.text())
                .with("result", result.code());
    }

    private static Problem notOwed(Debit debit, long excess) {
        return Problem.of(
                ErrorCode.DEBIT_NOT_OWED,
                "契約 {0} から振り替えた {1} 円のうち {2} 円は、すでに未収ではありませんでした。ほかの未収金に充て、残りは預り金になります。返金するか確認してください。",
                "Of the {1} yen collected on contract {0}, {2} yen was no longer owed. It goes to any other debt, and the rest is credit. See whether to refund it.",
                Typed.quote(debit.contractId()),
                debit.yen(),
                excess);
    }

    private static Problem notStopped(DebitRequest request, Debit debit) {
        Text why = request.status() == Status.CANCELLED
                ? new Text("依頼は取り消されていました", "its request had been cancelled")
                : (debit.withdrawn() ? Omission.Reason.WITHDRAWN : Omission.Reason.MANDATE_ENDED).text();
        return Problem.of(
                ErrorCode.DEBIT_NOT_STOPPED,
                "契約 {0} の {1} 円は振り替えられましたが、{2}。お客さまに連絡してください。",
                "{1} yen was collected on contract {0}, although {2}. Tell the customer.",
                Typed.quote(debit.contractId()),
                debit.yen(),
                why);
    }

    private static Problem askedAgain(Debit debit, Debit other) {
        return Problem.of(
                ErrorCode.DEBIT_NOT_OWED,
                "契約 {0} から振り替えた分は、依頼 {1}（振替日 {2}）にも含まれています。そちらを取り下げてください。",
                "Request {1}, for {2}, asks for what has now been collected on contract {0}. Withdraw that debit.",
                Typed.quote(debit.contractId()),
                other.request(),
                other.day());
    }
}
