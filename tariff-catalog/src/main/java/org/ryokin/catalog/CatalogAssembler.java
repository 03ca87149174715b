package org.ryokin.catalog;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.pricing.LastResort;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Wheeling;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.DerivedTerms;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.FuelFormula;
import org.ryokin.domain.tariff.MinimumCharge;
import org.ryokin.domain.tariff.PlanVersion;

/**
 * Builds the catalog from its files, and finds the faults that involve several: two versions on one day, say, or a plan
 * that names a fuel formula which no file defines.
 */
final class CatalogAssembler {
    private static final int MAX_EXTENDED = 8;

    private final List<Problem> faults = new ArrayList<>();
    private final Map<Edition, CatalogFileReader> declared = new LinkedHashMap<>();
    private final Map<String, CatalogFileReader> pricesDeclared = new HashMap<>();
    private final List<Price> prices = new ArrayList<>();
    private final Map<String, CatalogFileReader> wheelingDeclared = new HashMap<>();
    private final Map<String, Wheeling> wheeling = new LinkedHashMap<>();
    private final List<CatalogFileReader> readers = new ArrayList<>();
    private final List<Edition> setAside = new ArrayList<>();

    void add(CatalogFile file) {
        CatalogFileReader reader = new CatalogFileReader(file);
        readers.add(reader);
        faults.addAll(reader.read());
        reader.edition().ifPresent(edition -> declare(edition, reader));
        reader.prices().forEach(price -> declare(price, reader));
        reader.wheeling().forEach(figure -> declare(figure, reader));
    }

    CatalogFileReader addDraft(CatalogFile file) {
        CatalogFileReader reader = new CatalogFileReader(file);
        readers.add(reader);
        faults.addAll(reader.read());
        reader.edition().ifPresent(edition -> declared.put(edition, reader));
        return reader;
    }

    LoadedCatalog finish() {
        letOwnFilesStand();
        readers.forEach(this::checkReferences);
        List<CatalogFileReader> sound =
                declared.values().stream().filter(CatalogFileReader::isSound).toList();
        Catalog catalog =
                new Catalog(sound.stream().map(CatalogFileReader::version).toList());
        // A retailer's formula may be older than a shipped plan that names its id, and need not suit that plan.
        sound.stream()
                .filter(reader -> !OwnFilesFirst.isAddition(reader))
                .forEach(reader -> checkCovered(reader, catalog));
        checkLoops(sound);
        List<String> names =
                readers.stream().map(reader -> reader.file().name()).toList();
        faults.sort(Comparator.<Problem>comparingInt(
                        fault -> names.indexOf(fault.attributes().getOrDefault("file", "")))
                .thenComparingInt(fault -> Integer.parseInt(fault.attributes().getOrDefault("line", "0"))));
        Refusal.ifAny(faults);
        Map<Edition, Object> contents = new HashMap<>();
        declared.forEach((edition, reader) -> contents.put(edition, reader.content()));

        LoadedCatalog.Shipped shipped = shipped();
        return new LoadedCatalog(
                catalog,
                LastResort.applied(prices, shipped.prices()),
                contents,
                names.size(),
                readers.stream()
                        .filter(reader -> !reader.file().shipped())
                        .flatMap(reader -> Stream.concat(
                                reader.edition().stream(),
                                reader.prices().stream()
                                        .map(located -> located.price().series())))
                        .map(Object::toString)
                        .collect(Collectors.toUnmodifiableSet()),
                shipped,
                List.copyOf(wheeling.values()));
    }

    private void letOwnFilesStand() {
        OwnFilesFirst own = new OwnFilesFirst(readers);
        for (CatalogFileReader reader : readers) {
            if (own.displace(reader)) {
                Edition edition = reader.edition().orElseThrow();
                declared.remove(edition, reader);
                setAside.add(edition);
            }
            if (reader.file().shipped()) {
                reader.prices().stream()
                        .map(PricesReader.LocatedPrice::price)
                        .filter(own::displace)
                        .forEach(prices::remove);
            }
        }
    }

    private LoadedCatalog.Shipped shipped() {
        return new LoadedCatalog.Shipped(
                declared.entrySet().stream()
                        .filter(version -> version.getValue().file().shipped())
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toUnmodifiableSet()),
                readers.stream()
                        .filter(reader -> reader.file().shipped())
                        .flatMap(reader -> reader.prices().stream())
                        .map(located -> located.price())
                        .collect(Collectors.toUnmodifiableSet()),
                readers.stream()
                        .filter(reader -> reader.file().shipped())
                        .flatMap(reader -> reader.wheeling().stream())
                        .map(WheelingReader.Located::figure)
                        .toList(),
                List.copyOf(setAside));
    }

    /** Runs the examples of the shipped files, or of the others. */
    int runExamples(LoadedCatalog loaded, boolean shipped, Consumer<Problem> failed) {
        return declared.values().stream()
                .filter(reader -> reader.file().shipped() == shipped)
                .mapToInt(reader -> reader.runExamples(loaded, failed))
                .sum();
    }

    /** The plan's id for each plan version in the retailer's own files, once they have passed. */
    List<String> ownPlanVersions() {
        return declared.values().stream()
                .filter(reader -> !reader.file().shipped() && reader.version() instanceof PlanVersion)
                .map(reader -> reader.version().edition().id())
                .toList();
    }

    /** Refuses terms that extend themselves by way of any versions, since onsets can bring any two into one bill. */
    private void checkLoops(List<CatalogFileReader> sound) {
        Map<String, List<String>> bases = new HashMap<>();
        for (CatalogFileReader reader : sound) {
            if (reader.version() instanceof DerivedTerms terms) {
                bases.computeIfAbsent(terms.edition().id(), id -> new ArrayList<>())
                        .add(terms.base().value());
            }
        }
        for (CatalogFileReader reader : sound) {
            if (reader.version() instanceof DerivedTerms terms) {
                List<String> path = new ArrayList<>(List.of(terms.edition().id()));
                if (leadsBack(path, terms.base().value(), bases, new HashSet<>())) {
                    faults.add(reader.at(reader.references().get(0).node(), DerivedTerms.loop(path)));
                } else if (path.size() > MAX_EXTENDED) {
                    faults.add(reader.at(
                            reader.references().get(0).node(),
                            fault("extends は {0} 段までです。", "Terms can extend others at most {0} deep.", MAX_EXTENDED)));
                }
            }
        }
    }

    /** Whether an id leads to the first on the path. The path is left at the loop, or where it grew too long. */
    private static boolean leadsBack(List<String> path, String id, Map<String, List<String>> bases, Set<String> seen) {
        path.add(id);
        if (id.equals(path.get(0))) {
            return true;
        }
        if (seen.add(id)) {
            for (String base : bases.getOrDefault(id, List.of())) {
                if (path.size() <= MAX_EXTENDED && leadsBack(path, base, bases, seen)) {
                    return true;
                }
                if (path.size() > MAX_EXTENDED) {
                    return false;
                }
            }
        }
        path.remove(path.size() - 1);
        return false;
    }

    private void checkCovered(CatalogFileReader reader, Catalog catalog) {
        if (reader.version() instanceof PlanVersion plan
                && !plan.charges(MinimumCharge.class).isEmpty()) {
            for (FileScope.Reference reference : reader.references()) {
                try {
                    if (reference.kind() == Edition.Kind.FUEL_FORMULA) {
                        FuelFormula formula =
                                catalog.formula(reference.id(), plan.edition().effective());
                        if (formula.publishedOnly() == null) {
                            formula.requireCovered();
                        }
                    }
                } catch (Refusal refusal) {
                    // A formula that is missing or faulty has been reported already.
                    if (refusal.code() == ErrorCode.INVALID_CATALOG) {
                        faults.add(
                                reader.at(reference.node(), refusal.problems().get(0)));
                    }
                }
            }
        }
    }

    private static boolean mayReplace(CatalogFileReader reader, CatalogFileReader other) {
        return other.file().shipped()
                && (reader.replacesShipped() || (!reader.file().shipped() && OwnFilesFirst.isAddition(other)));
    }

    private void declare(Edition edition, CatalogFileReader reader) {
        CatalogFileReader other = declared.get(edition);
        if (other == null && reader.replacesShipped()) {
            faults.add(reader.atEffective(fault(
                    "replaces-shipped とありますが、同梱のカタログに {0} はありません。",
                    "This says replaces-shipped, but no {0} is shipped.", edition)));
        } else if (other != null && !mayReplace(reader, other)) {
            Text remedy = other.file().shipped()
                    ? new Text(
                            "同梱の版を差し替えるなら replaces-shipped: true と書いてください。",
                            "To use yours in its place, add replaces-shipped: true.")
                    : new Text("どちらかの実施日を直すか、片方を削除してください。", "Change one date, or remove one file.");
            faults.add(reader.atEffective(fault(
                    "{0} には {1} 実施の版がもう1つあります（{2}）。{3}",
                    "Two versions of {0} take effect on {1}: this one, and {2}. {3}",
                    edition.id(),
                    edition.effective(),
                    other.file().name(),
                    remedy)));
            return;
        }
        declared.put(edition, reader);
    }

    /**
     * Adds a price. A retailer's figure replaces a shipped one, but two of the retailer's own for one month are a
     * fault.
     */
    private void declare(PricesReader.LocatedPrice located, CatalogFileReader reader) {
        Price price = located.price();
        CatalogFileReader other = pricesDeclared.put(price.series() + " " + price.billMonth(), reader);
        if (other != null && other.file().shipped() == reader.file().shipped()) {
            faults.add(reader.at(
                    located.node(),
                    fault(
                            "{1}分の {0} は {2} にもあります。",
                            "{0} for {1} is also given in {2}.",
                            price.series(),
                            price.billMonth(),
                            other.file().name())));
        }
        prices.add(price);
    }

    /** Adds a reference figure, on the same footing as a price. */
    private void declare(WheelingReader.Located located, CatalogFileReader reader) {
        Wheeling figure = located.figure();
        String key = figure.area().code() + " " + figure.from();
        CatalogFileReader other = wheelingDeclared.put(key, reader);
        if (other != null && other.file().shipped() == reader.file().shipped()) {
            faults.add(reader.at(
                    located.node(),
                    fault(
                            "{0} の {1} からの値は {2} にもあります。",
                            "The figure for {0} from {1} is also given in {2}.",
                            figure.area().code(),
                            figure.from(),
                            other.file().name())));
        }
        wheeling.put(key, figure);
    }

    private void checkReferences(CatalogFileReader reader) {
        for (FileScope.Reference reference : reader.references()) {
            List<Edition> ofKind = declared.keySet().stream()
                    .filter(edition -> edition.kind() == reference.kind())
                    .toList();
            Optional<LocalDate> first = ofKind.stream()
                    .filter(edition -> edition.id().equals(reference.id()))
                    .map(Edition::effective)
                    .min(Comparator.naturalOrder());
            Optional<LocalDate> needed = reader.edition().map(Edition::effective);
            if (first.isEmpty()) {
                faults.add(reader.at(
                        reference.node(),
                        fault(
                                "{0} {1} はカタログにありません。あるのは {2} です。",
                                "The catalog has no {0} {1}. It has {2}.",
                                reference.kind().code(),
                                Typed.quote(reference.id()),
                                ofKind.stream().map(Edition::id).distinct().toList())));
            } else if (reference.kind() != Edition.Kind.PLAN
                    && needed.isPresent()
                    && first.get().isAfter(needed.get())) {
                faults.add(reader.at(
                        reference.node(),
                        fault(
                                "{0} の最初の版は {1} 実施で、この版の実施日 {2} には有効でありません。",
                                "The first version of {0} takes effect on {1}, after this file's {2}.",
                                reference.id(),
                                first.get(),
                                needed.get())));
            }
        }
    }

    private static Problem fault(String ja, String en, Object... values) {
        return Problem.of(ErrorCode.INVALID_CATALOG, ja, en, values);
    }
}
