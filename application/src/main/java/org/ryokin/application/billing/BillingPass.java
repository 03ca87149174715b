package org.ryokin.application.billing;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.pricing.Prices;
import org.ryokin.application.settings.Settings;
import org.ryokin.application.tariff.Tariffs;

/** Bills contracts against one moment's catalog, prices and settings. */
final class BillingPass {
    private static final int GROUNDS_AT_ONCE = 2_000;

    private final BillingPorts ports;
    private final PeriodResolver resolver;
    private final BillDrafter drafter;
    private final BillIssuer issuer;
    private final ReleaseReview review;

    BillingPass(BillingPorts ports, Tariffs.Snapshot tariffs) {
        this.ports = ports;
        Prices.InForce prices = ports.prices().inForce();
        this.review = new ReleaseReview(ports, tariffs, prices);
        this.resolver = new PeriodResolver(
                tariffs, prices, ports.release().rating(), ports.settings().demo() != Settings.Demo.NO, ports.json());
        this.drafter = new BillDrafter(
                resolver,
                ports.months(),
                ports.readings(),
                ports.settings().hold(),
                ports.audit().today());
        this.issuer = new BillIssuer(ports, resolver::fingerprint);
    }

    /**
     * Finds the bills of any age that a corrected price, tariff file or rating rule affects. Changes to contracts and readings mark
     * their bills as they are made, but a file can change with no one told, so each run compares.
     */
    void findOutdated() {
        MonthStore months = ports.months();
        for (YearMonth month : ports.transactions().call(months::groundsMonths)) {
            String fingerprint = resolver.fingerprint(month);
            for (String after = ""; after != null; ) {
                String from = after;
                after = ports.transactions()
                        .call(() ->
                                judge(months.unjudgedGrounds(month, fingerprint, from, GROUNDS_AT_ONCE), fingerprint))
                        .orElse(null);
            }
        }
        ports.transactions().run(months::markOutdated);
    }

    /** Decides what is due on some contracts. To act on it, lock them, and stay in the same transaction. */
    List<MonthDecision> assess(List<StoredContract> contracts, RunScope scope, Predicate<MonthDecision> released) {
        return withReleaseAsReason(drafter.draft(contracts, scope, released));
    }

    List<IssuedBill> carryOut(List<MonthDecision> decisions, @Nullable Long run, Author author) {
        return issuer.carryOut(decisions, run, author);
    }

    /** Marks the corrections that this release of Ryokin has caused, and drops those in which it only rearranges the lines. */
    private List<MonthDecision> withReleaseAsReason(List<MonthDecision> decisions) {
        List<Long> replaced = decisions.stream()
                .flatMap(decision -> decision.replaces().stream())
                .toList();
        if (replaced.isEmpty()) {
            return decisions;
        }
        ReleaseReview.Findings findings = review.review(ports.bills().findAll(replaced));
        Map<Long, ReleaseCorrection> corrected = findings.corrections().stream()
                .collect(Collectors.toMap(correction -> correction.bill().number(), correction -> correction));
        return decisions.stream()
                .map(decision -> decision.replaces()
                        .map(findings.rearranged()::get)
                        .map(decision::unchangedIf)
                        .orElse(decision))
                .map(decision -> decision.replaces()
                        .map(corrected::get)
                        .map(decision::correctedBy)
                        .orElse(decision))
                .toList();
    }

    /** Gives the last hash judged, if there may be more. */
    private Optional<String> judge(List<Grounds> some, String fingerprint) {
        some.stream()
                .collect(Collectors.partitioningBy(
                        resolver::isOutdated, Collectors.mapping(Grounds::hash, Collectors.toList())))
                .forEach((outdated, hashes) -> ports.months().judgeGrounds(hashes, fingerprint, outdated));
        return some.size() < GROUNDS_AT_ONCE
                ? Optional.empty()
                : Optional.of(some.get(some.size() - 1).hash());
    }
}
