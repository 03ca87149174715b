package org.ryokin.application.pricing;

import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Node;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Lease;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.pricing.NetPriceCheck;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.pricing.SpotPrices;
import org.ryokin.domain.tariff.AddOn;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.FuelFormula;
import org.ryokin.domain.tariff.Sourced;

/** The prices in force: a retailer's own, on top of those that come with the catalog. */
public final class Prices {
    private static final int MAX_FAULTS_SHOWN = 10;

    private final PriceStore store;
    private final Tariffs tariffs;
    private final Transactions transactions;
    private final Audit audit;
    private volatile @Nullable Lease<InForce> last;

    /**
     * Prices from a file or request. If the sink refuses a price, the source reports that as a fault at the price's
     * place.
     */
    public interface Source {
        void read(Consumer<Price> sink, SpotPrices spot, ImportReport report);
    }

    /** The prices at one moment. */
    public record InForce(long version, long spotVersion, List<Price> shipped, List<Price> all, PriceIndex index) {

        @Internal
        public Mark mark() {
            return new Mark(version, spotVersion);
        }

        public List<Price> in(YearMonth month) {
            return all.stream().filter(price -> price.billMonth().equals(month)).toList();
        }
    }

    /** A moment in the record of prices: how many entries, and days of spot prices, it held. */
    @Internal
    public record Mark(long version, long spotVersion) {}

    private record Key(YearMonth month, Series series) {
        static Key of(Price price) {
            return new Key(price.billMonth(), price.series());
        }

        Optional<Key> counterpart() {
            return series.counterpart().map(other -> new Key(month, other));
        }
    }

    public Prices(PriceStore store, Tariffs tariffs, Transactions transactions, Audit audit) {
        this.store = store;
        this.tariffs = tariffs;
        this.transactions = transactions;
        this.audit = audit;
    }

    public InForce inForce() {
        Lease<InForce> lease = new Lease<>(audit.clock().ticker(), this::read);
        last = lease;
        return lease.value();
    }

    /** The prices in force, if they were read recently enough to be used without asking the database. */
    public Optional<InForce> recent() {
        return Optional.ofNullable(last)
                .flatMap(Lease::ifGood)
                .filter(known -> known.shipped.equals(tariffs.current().loaded().prices()));
    }

    /** The prices that were in force at a mark, beside a catalog's. */
    @Internal
    public InForce at(Mark mark, Tariffs.Snapshot catalog) {
        InForce now = inForce();
        return now.mark().equals(mark) && now.shipped.equals(catalog.loaded().prices())
                ? now
                : transactions.call(() -> load(mark, catalog));
    }

    private InForce load(Mark mark, Tariffs.Snapshot catalog) {
        List<Price> all = List.copyOf(
                merged(catalog, store.all().stream().limit(mark.version).toList())
                        .values());
        SpotPrices spot = store.spotAt(mark.spotVersion);
        return new InForce(
                mark.version,
                mark.spotVersion,
                catalog.loaded().prices(),
                all,
                PriceIndex.of(all).withSpot(spot::on));
    }

    private InForce read() {
        Tariffs.Snapshot catalog = tariffs.current();
        return transactions.call(() -> {
            long version = store.version();
            long spotVersion = store.spotVersion();
            InForce known = Optional.ofNullable(last).map(Lease::value).orElse(null);
            if (known == null
                    || known.version != version
                    || known.spotVersion != spotVersion
                    || !known.shipped.equals(catalog.loaded().prices())) {
                known = load(new Mark(version, spotVersion), catalog);
            }
            return known;
        });
    }

    /** The retailer's own entries for a month, oldest first. */
    public List<PriceStore.Entry> history(YearMonth month) {
        return transactions.call(store::all).stream()
                .filter(entry -> entry.price().billMonth().equals(month))
                .toList();
    }

    /** Records all of some prices, or refuses with the fault of each that cannot be. */
    public ImportReport record(List<Price> prices, Author author) {
        Source source = (sink, spot, report) -> {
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
        return record(source, ImportMode.ALL_OR_NOTHING, author);
    }

    /** Records prices. One that is already in force with the same value and status is left alone. */
    public ImportReport record(Source source, ImportMode mode, Author author) {
        ImportReport report =
                new ImportReport(mode, ImportReport.Count.PRICES_STORED, ImportReport.Count.PRICES_UNCHANGED);
        Tariffs.Snapshot catalog = tariffs.current();
        InForce inForce = inForce();
        PriceIndex before = inForce.index();
        Map<Key, Price> given = new LinkedHashMap<>();
        SpotPrices spot = new SpotPrices();
        source.read(price -> accept(price, given, before, catalog.catalog()), spot, report);
        warnOfNetPrices(given.values(), inForce.all(), catalog.catalog(), report);
        return transactions.tentatively(
                () -> {
                    Lease.outlast(transactions);
                    audit.locks().lock(WriteLocks.Shared.PRICES);
                    Instant at = audit.now();
                    Map<Key, Price> held = merged(catalog, store.all());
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
    public static PriceIndex over(LoadedCatalog loaded, Source source) {
        Map<Key, Price> given = new LinkedHashMap<>();
        SpotPrices spot = new SpotPrices();
        PriceIndex before = loaded.priceIndex();
        ImportReport report = new ImportReport(ImportMode.ALL_OR_NOTHING);
        source.read(price -> accept(price, given, before, loaded.catalog()), spot, report);
        Refusal.ifAny(report.faults().stream().limit(MAX_FAULTS_SHOWN).toList());
        return PriceIndex.of(Stream.concat(loaded.prices().stream(), given.values().stream())
                        .toList())
                .withSpot(spot::on);
    }

    private static void accept(Price price, Map<Key, Price> given, PriceIndex before, Catalog catalog) {
        Series series = price.series();
        List<String> ids = series.kind() == Series.Kind.ADD_ON ? addOns(catalog) : catalog.formulaIds();
        if (series.kind() == Series.Kind.AVERAGE_FUEL_PRICE
                || (!series.id().isEmpty()
                        && !ids.contains(series.id())
                        && !bands(catalog).contains(series))) {
            throw Node.fault(
                            "系列 {0} は使えません。unit-price と covered-price に使える算式は {1}、カタログにある add-on は [{2}] です。",
                            "The series {0} cannot be used. The formulas for unit-price and covered-price are {1}, and the catalog's add-ons are [{2}].",
                            Typed.quote(series.toString()),
                            catalog.formulaIds(),
                            addOns(catalog))
                    .refusal();
        }
        if (series.kind().isNet() && !fuelFormulas(catalog).contains(series.id())) {
            throw Node.fault(
                            "値引き後の単価は離島分も含むため、燃料費調整の算式（{0}）に登録してください。",
                            "A net price holds the island adjustment too, so record it under a fuel formula: {0}.",
                            fuelFormulas(catalog))
                    .refusal();
        }
        if (price.status() == Price.Status.GIVEN) {
            throw Node.fault(
                            "status は published、secondary、estimated のいずれかです。",
                            "The status is published, secondary or estimated.")
                    .refusal();
        }
        if (price.status() == Price.Status.ESTIMATED
                && Stream.concat(Stream.of(series), series.counterpart().stream())
                        .flatMap(either -> before.find(either, price.billMonth()).stream())
                        .anyMatch(held -> held.status() != Price.Status.ESTIMATED)) {
            throw Node.fault(
                            "{1}分の{0}には推定でない値があり、推定値では置き換えられません。",
                            "The {0} for {1} is known, and an estimate cannot replace it.",
                            series.text(),
                            price.billMonth())
                    .refusal();
        }
        Price earlier = given.putIfAbsent(Key.of(price), price);
        if (earlier != null && !isSame(price, earlier)) {
            throw Node.fault(
                            "{1}分の{0}に2つの値（{2} と {3}）があります。",
                            "The {0} for {1} is given twice, as {2} and {3}. Keep one.",
                            series.text(),
                            price.billMonth(),
                            earlier.value(),
                            price.value())
                    .refusal();
        }
    }

    /** The catalog's prices with the retailer's on top. A net and a plain price replace each other, and an estimate replaces no known figure. */
    private static Map<Key, Price> merged(Tariffs.Snapshot catalog, List<PriceStore.Entry> entries) {
        Map<Key, Price> prices =
                new TreeMap<>(Comparator.comparing(Key::month).thenComparing(key -> key.series.toString()));
        catalog.loaded().prices().forEach(price -> prices.put(Key.of(price), price));
        for (PriceStore.Entry entry : entries) {
            Key key = Key.of(entry.price());
            boolean known = Stream.concat(Stream.of(key), key.counterpart().stream())
                    .map(prices::get)
                    .anyMatch(held -> held != null && held.status() != Price.Status.ESTIMATED);
            if (!known || entry.price().status() != Price.Status.ESTIMATED) {
                key.counterpart().ifPresent(prices::remove);
                prices.put(key, entry.price());
            }
        }
        return prices;
    }

    /** Where a plain price comes together with its net one, the net one stands, and decides for both. */
    private static boolean isNew(Price price, Map<Key, Price> given, Map<Key, Price> held) {
        Price deciding = Key.of(price)
                .counterpart()
                .filter(other -> other.series.kind().isNet())
                .map(given::get)
                .filter(net -> net.status() != Price.Status.ESTIMATED)
                .orElse(price);
        return !isSame(deciding, held.get(Key.of(deciding)));
    }

    private static void warnIfReplacing(Price price, Map<Key, Price> given, Map<Key, Price> held, ImportReport report) {
        Key.of(price)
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

    private static boolean isSame(Price price, @Nullable Price other) {
        return other != null && price.value().equals(other.value()) && price.status() == other.status();
    }

    private static List<Series> bands(Catalog catalog) {
        return catalog.formulaVersions().stream()
                .flatMap(formula -> formula.bands().stream()
                        .map(band -> Series.unitPrice(formula.edition().id(), band)))
                .distinct()
                .toList();
    }

    private static List<String> addOns(Catalog catalog) {
        return catalog.planIds().stream()
                .flatMap(plan -> catalog.versions(plan).stream())
                .flatMap(version -> version.charges(AddOn.class).stream())
                .map(AddOn::series)
                .distinct()
                .toList();
    }

    private static void warnOfNetPrices(
            Collection<Price> given, List<Price> held, Catalog catalog, ImportReport report) {
        PriceIndex all =
                PriceIndex.of(Stream.concat(held.stream(), given.stream()).toList());
        List<String> formulas = fuelFormulas(catalog);
        for (Price price : given) {
            String id = price.series().id();
            YearMonth month = price.billMonth();
            if (price.series().counterpart().isPresent() && formulas.contains(id)) {
                all.find(Series.SUBSIDY, month)
                        .flatMap(subsidy -> formula(catalog, id, month)
                                .flatMap(formula -> NetPriceCheck.warning(formula, price, subsidy.value(), all)))
                        .ifPresent(report::warn);
            }
        }
    }

    private static Optional<FuelFormula> formula(Catalog catalog, String id, YearMonth month) {
        try {
            return Optional.of(catalog.formula(id, month.atDay(1)));
        } catch (Refusal beforeItsFirstVersion) {
            return Optional.empty();
        }
    }

    private static List<String> fuelFormulas(Catalog catalog) {
        return catalog.planIds().stream()
                .flatMap(plan -> catalog.versions(plan).stream())
                .flatMap(version -> Stream.ofNullable(version.adjustments().fuel()))
                .map(Sourced::value)
                .distinct()
                .sorted()
                .toList();
    }
}
