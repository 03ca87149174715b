package org.ryokin.application.pricing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Lease;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.pricing.LastResort;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.SpotPrices;

/** Stores a retailer's own prices, each with its audit entry. */
final class PriceRecorder {
    private static final int MAX_FAULTS_SHOWN = 10;

    private final PriceStore store;
    private final Transactions transactions;
    private final Audit audit;

    PriceRecorder(PriceStore store, Transactions transactions, Audit audit) {
        this.store = store;
        this.transactions = transactions;
        this.audit = audit;
    }

    /** A source that refuses with the fault of each price that cannot be recorded. */
    static Prices.Source listed(List<Price> prices) {
        return (sink, spot, report) -> {
            List<Problem> faults = new ArrayList<>();
            for (int i = 0; i < prices.size(); i++) {
                try {
                    sink.accept(prices.get(i));
                } catch (Refusal refusal) {
                    faults.add(refusal.problems().get(0).with("field", "prices[" + i + "]"));
                }
            }
            Refusal.ifAny(faults);
        };
    }

    /** Records prices. One that is already in force with the same value and status is left alone. */
    ImportReport record(
            Prices.Source source, Tariffs.Snapshot catalog, Prices.InForce inForce, ImportMode mode, Author author) {
        ImportReport report =
                new ImportReport(mode, ImportReport.Count.PRICES_STORED, ImportReport.Count.PRICES_UNCHANGED);
        PriceIndex before = inForce.index();
        Map<PriceKey, Price> given = new LinkedHashMap<>();
        SpotPrices spot = new SpotPrices();
        source.read(price -> PriceRules.accept(price, given, before, catalog.catalog()), spot, report);
        PriceRules.warnOfNetPrices(given.values(), inForce.all(), catalog.catalog(), report);
        return transactions.tentatively(
                () -> {
                    Lease.outlast(transactions);
                    audit.locks().lock(WriteLocks.Shared.PRICES);
                    Instant at = audit.now();
                    Map<PriceKey, Price> held = PriceRanking.merged(catalog, store.all());
                    List<Price> changed = given.values().stream()
                            .filter(price -> isNew(price, given, held))
                            .sorted(Comparator.comparing(
                                    price -> price.series().kind().isNet()))
                            .toList();
                    changed.forEach(price -> warnIfReplacing(price, given, held, report));
                    report.add(ImportReport.Count.PRICES_STORED, changed.size());
                    report.add(ImportReport.Count.PRICES_UNCHANGED, given.size() - (long) changed.size());
                    store.add(changed.stream()
                            .map(price -> new PriceStore.Entry(price, at, author))
                            .toList());
                    audit.recordAll(
                            changed,
                            price -> AuditDraft.of(
                                    author, "price.recorded", "prices:" + price.billMonth(), PriceCodec.write(price)));
                    recordSpot(spot, at, author, report);
                    return report;
                },
                ImportReport::isApplied);
    }

    /** Stores the days that differ from what is held. The log has one entry for them all, with their hash. */
    private void recordSpot(SpotPrices given, Instant at, Author author, ImportReport report) {
        if (given.keys().isEmpty()) {
            return;
        }
        SpotPrices held = store.spot();
        Map<SpotPrices.Key, List<Integer>> changed = new LinkedHashMap<>();
        for (SpotPrices.Key key : given.keys()) {
            int differing = held.overlay(key, given.on(key));
            report.add(ImportReport.Count.PRICES_STORED, differing);
            report.add(
                    ImportReport.Count.PRICES_UNCHANGED,
                    given.on(key).stream()
                                    .filter(sen -> sen != SpotPrices.MISSING)
                                    .count()
                            - differing);
            if (differing > 0) {
                changed.put(key, held.on(key));
            }
        }
        if (!changed.isEmpty()) {
            store.addSpot(changed, at, author);
            audit.record(
                    AuditDraft.of(author, "spot-prices.recorded", "prices:spot", PriceCodec.writeSpotImport(changed)));
        }
    }

    /** A catalog's prices with a source's on top, under the rules for recording them. Nothing is stored. */
    static PriceIndex over(LoadedCatalog loaded, Prices.Source source) {
        Map<PriceKey, Price> given = new LinkedHashMap<>();
        SpotPrices spot = new SpotPrices();
        PriceIndex before = loaded.priceIndex();
        ImportReport report = new ImportReport(ImportMode.ALL_OR_NOTHING);
        source.read(price -> PriceRules.accept(price, given, before, loaded.catalog()), spot, report);
        Refusal.ifAny(report.faults().stream().limit(MAX_FAULTS_SHOWN).toList());
        List<Price> all =
                Stream.concat(loaded.prices().stream(), given.values().stream()).toList();
        return PriceIndex.of(LastResort.applied(all, loaded.shipped().prices())).withSpot(spot::on);
    }

    /** Where a plain price comes together with its net one, the net one stands, and decides for both. */
    private static boolean isNew(Price price, Map<PriceKey, Price> given, Map<PriceKey, Price> held) {
        Price deciding = PriceKey.of(price)
                .counterpart()
                .filter(other -> other.series().kind().isNet())
                .map(given::get)
                .filter(net -> net.status() != Price.Status.ESTIMATED)
                .orElse(price);
        return !PriceRules.isSame(deciding, held.get(PriceKey.of(deciding)));
    }

    private static void warnIfReplacing(
            Price price, Map<PriceKey, Price> given, Map<PriceKey, Price> held, ImportReport report) {
        PriceKey.of(price)
                .counterpart()
                .filter(other -> !given.containsKey(other))
                .map(held::get)
                .ifPresent(old -> report.warn(Problem.of(
                        ErrorCode.PRICE_REPLACED,
                        "{0}分は {1}（{2} 円）に代えて {3} で請求します。",
                        "For {0}, {3} takes the place of {1} ({2} yen).",
                        price.billMonth(),
                        old.series(),
                        old.value(),
                        price.series())));
    }
}
