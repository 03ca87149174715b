package org.ryokin.application.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.pricing.Prices;
import org.ryokin.application.settings.Settings;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.contract.Contract;

/** Bills contracts against one moment's catalog, prices and settings. */
final class BillingPass {
    private static final int GROUNDS_AT_ONCE = 2_000;

    private final BillingPorts ports;
    private final PeriodResolver resolver;
    private final BillDrafter drafter;
    private final BillIssuer issuer;
    private final ReleaseReview review;
    private final Prices.Mark priceMark;
    private @Nullable Set<String> supposedOutdated;

    BillingPass(BillingPorts ports, Tariffs.Snapshot tariffs) {
        this(ports, tariffs, ports.prices().inForce());
    }

    BillingPass(BillingPorts ports, Tariffs.Snapshot tariffs, Prices.InForce prices) {
        this(ports, tariffs, prices, ports.audit().today(), null);
    }

    /** {@code today} decides which periods have ended. A preview names the month that it takes as ended too soon. */
    BillingPass(
            BillingPorts ports,
            Tariffs.Snapshot tariffs,
            Prices.InForce prices,
            LocalDate today,
            @Nullable YearMonth unfinished) {
        this.ports = ports;
        this.priceMark = prices.mark();
        this.review = new ReleaseReview(ports, tariffs, prices);
        this.resolver = new PeriodResolver(
                tariffs, prices, ports.release().rating(), ports.settings().demo() != Settings.Demo.NO, ports.json());
        this.drafter = new BillDrafter(
                resolver,
                ports.months(),
                ports.readings(),
                ports.settings().hold(),
                new DueDates(
                        resolver,
                        ports.settings().leastDaysToPay(),
                        () -> Collections.max(List.of(today, ports.audit().today()))),
                today,
                unfinished);
        this.issuer = new BillIssuer(ports, resolver::fingerprint);
    }

    /**
     * Finds the bills of any age that a corrected price, tariff file or rating rule affects. Changes to contracts and readings mark
     * their bills as they are made, but a file can change with no one told, so each run compares.
     */
    void findOutdated() {
        forEachUnjudged((some, fingerprint) -> some.stream()
                .collect(Collectors.partitioningBy(
                        resolver::isOutdated, Collectors.mapping(Grounds::hash, Collectors.toList())))
                .forEach((outdated, hashes) -> ports.months().judgeGrounds(hashes, fingerprint, outdated)));
        ports.transactions().run(ports.months()::markOutdated);
    }

    /** As {@link #findOutdated}, for a dry run: only this pass takes the bills as outdated, and nothing is written. */
    synchronized Set<String> supposeOutdated() {
        if (supposedOutdated == null) {
            Set<String> found = new HashSet<>();
            forEachUnjudged((some, fingerprint) -> some.stream()
                    .filter(resolver::isOutdated)
                    .map(Grounds::hash)
                    .forEach(found::add));
            found.addAll(ports.transactions().call(ports.months()::unmarkedOutdatedGrounds));
            supposedOutdated = found;
        }
        return supposedOutdated;
    }

    /** See {@link PeriodResolver#tenureFrom}. */
    BillingPass withTenureOf(Contract real) {
        resolver.tenureFrom(real);
        return this;
    }

    Prices.Mark priceMark() {
        return priceMark;
    }

    /** Decides what is due on some contracts. To act on it, lock them, and stay in the same transaction. */
    List<MonthDecision> assess(List<StoredContract> contracts, RunScope scope, Predicate<MonthDecision> released) {
        return decide(contracts, scope, released, Set.of());
    }

    /** Decides on one month of one contract, and checks each of its bills again: that is quicker than finding what is outdated. */
    List<MonthDecision> reassess(StoredContract contract, YearMonth month, List<MonthState> months) {
        Set<String> grounds = months.stream()
                .flatMap(state -> Stream.ofNullable(state.grounds()))
                .collect(Collectors.toSet());
        return decide(List.of(contract), RunScope.of(month), decision -> false, grounds);
    }

    /** What would be done about some contracts. Call {@link #supposeOutdated} first, outside the transaction. */
    List<MonthDecision> preview(List<StoredContract> contracts, RunScope scope) {
        return decide(contracts, scope, decision -> false, supposeOutdated());
    }

    List<IssuedBill> carryOut(List<MonthDecision> decisions, @Nullable Long run, Author author) {
        return issuer.carryOut(decisions, run, author);
    }

    private List<MonthDecision> decide(
            List<StoredContract> contracts, RunScope scope, Predicate<MonthDecision> released, Set<String> outdated) {
        EarlierBills earlier = new EarlierBills(ports.bills());
        return withReleaseAsReason(drafter.draft(contracts, scope, released, outdated, earlier), earlier);
    }

    /** Marks the corrections that this release of Ryokin has caused, and drops those in which it only rearranges the lines. */
    private List<MonthDecision> withReleaseAsReason(List<MonthDecision> decisions, EarlierBills earlier) {
        List<Long> replaced = decisions.stream()
                .flatMap(decision -> decision.replaces().stream())
                .toList();
        if (replaced.isEmpty()) {
            return decisions;
        }
        ReleaseReview.Findings findings = review.review(earlier.find(replaced));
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

    /** Gives a judge the grounds not yet judged under their month's fingerprint, a transaction for each batch. */
    private void forEachUnjudged(BiConsumer<List<Grounds>, String> judge) {
        MonthStore months = ports.months();
        for (YearMonth month : ports.transactions().call(months::groundsMonths)) {
            String fingerprint = resolver.fingerprint(month);
            for (String after = ""; after != null; ) {
                String from = after;
                List<Grounds> judged = ports.transactions().call(() -> {
                    List<Grounds> some = months.unjudgedGrounds(month, fingerprint, from, GROUNDS_AT_ONCE);
                    judge.accept(some, fingerprint);
                    return some;
                });
                after = judged.size() < GROUNDS_AT_ONCE
                        ? null
                        : judged.get(judged.size() - 1).hash();
            }
        }
    }
}
