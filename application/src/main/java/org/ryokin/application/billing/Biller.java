package org.ryokin.application.billing;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.settings.Settings;
import org.ryokin.application.tariff.Tariffs;

/** Bills contracts against one moment's catalog, prices and settings. */
final class Biller {
    private static final int GROUNDS_AT_ONCE = 2_000;

    private final BillingPorts ports;
    private final Resolver resolver;
    private final Assessor assessor;
    private final Issuer issuer;

    Biller(BillingPorts ports, Tariffs.Snapshot tariffs) {
        this.ports = ports;
        this.resolver = new Resolver(
                tariffs, ports.prices().inForce(), ports.settings().demo() != Settings.Demo.NO, ports.json());
        this.assessor = new Assessor(
                resolver,
                ports.months(),
                ports.readings(),
                ports.settings().hold(),
                ports.audit().today());
        this.issuer = new Issuer(ports, resolver::fingerprint);
    }

    /**
     * Finds the bills of any age that a corrected price or tariff file affects. Changes to contracts and readings mark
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
    List<Decision> assess(List<StoredContract> contracts, RunScope scope, Predicate<Decision> released) {
        return assessor.assess(contracts, scope, released);
    }

    List<IssuedBill> carryOut(List<Decision> decisions, @Nullable Long run, Author author) {
        return issuer.carryOut(decisions, run, author);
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
