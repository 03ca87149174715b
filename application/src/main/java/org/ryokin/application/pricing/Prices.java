package org.ryokin.application.pricing;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Lease;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.PriceIndex;
import org.ryokin.domain.pricing.SpotPrices;

/** The prices in force: a retailer's own, on top of those that come with the catalog. {@link PriceRecorder} adds to them. */
public final class Prices {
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
        List<Price> all = List.copyOf(PriceRanking.merged(
                        catalog, store.all().stream().limit(mark.version).toList())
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
        return record(PriceRecorder.listed(prices), ImportMode.ALL_OR_NOTHING, author);
    }

    /** Records prices. One that is already in force with the same value and status is left alone. */
    public ImportReport record(Source source, ImportMode mode, Author author) {
        return new PriceRecorder(store, transactions, audit).record(source, tariffs.current(), inForce(), mode, author);
    }

    /** A catalog's prices with a source's on top, under the rules for recording them. Nothing is stored. */
    public static PriceIndex over(LoadedCatalog loaded, Source source) {
        return PriceRecorder.over(loaded, source);
    }
}
