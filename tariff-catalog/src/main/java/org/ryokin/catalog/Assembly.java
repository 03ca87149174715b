package org.ryokin.catalog;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.MinimumCharge;
import org.ryokin.domain.tariff.PlanVersion;

/** Puts the catalog together from its files, and finds the faults that lie between them. */
final class Assembly {
    private final List<Problem> faults = new ArrayList<>();
    private final Map<Edition, FileReading> declared = new LinkedHashMap<>();
    private final Map<String, FileReading> pricesDeclared = new HashMap<>();
    private final List<Price> prices = new ArrayList<>();
    private final List<FileReading> readings = new ArrayList<>();

    void add(CatalogFile file) {
        FileReading reading = new FileReading(file);
        readings.add(reading);
        faults.addAll(reading.read());
        reading.edition().ifPresent(edition -> declare(edition, reading));
        reading.prices().forEach(price -> declare(price, reading));
    }

    FileReading addDraft(CatalogFile file) {
        FileReading reading = new FileReading(file);
        readings.add(reading);
        faults.addAll(reading.read());
        reading.edition().ifPresent(edition -> declared.put(edition, reading));
        return reading;
    }

    LoadedCatalog finish() {
        readings.forEach(this::checkReferences);
        List<FileReading> sound =
                declared.values().stream().filter(FileReading::isSound).toList();
        Catalog catalog = new Catalog(sound.stream().map(FileReading::version).toList());
        sound.forEach(reading -> checkCovered(reading, catalog));
        List<String> names =
                readings.stream().map(reading -> reading.file().name()).toList();
        faults.sort(Comparator.<Problem>comparingInt(
                        fault -> names.indexOf(fault.attributes().getOrDefault("file", "")))
                .thenComparingInt(fault -> Integer.parseInt(fault.attributes().getOrDefault("line", "0"))));
        Refusal.ifAny(faults);
        Map<Edition, Object> contents = new HashMap<>();
        declared.forEach((edition, reading) -> contents.put(edition, reading.content()));

        return new LoadedCatalog(
                catalog,
                prices,
                contents,
                names.size(),
                readings.stream()
                        .filter(reading -> !reading.file().shipped())
                        .flatMap(reading -> Stream.concat(
                                reading.edition().stream(),
                                reading.prices().stream()
                                        .map(placed -> placed.price().series())))
                        .map(Object::toString)
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** Runs the examples of the shipped files, or of the others. */
    int runExamples(LoadedCatalog loaded, boolean shipped, Consumer<Problem> failed) {
        return declared.values().stream()
                .filter(reading -> reading.file().shipped() == shipped)
                .mapToInt(reading -> reading.runExamples(loaded, failed))
                .sum();
    }

    private void checkCovered(FileReading reading, Catalog catalog) {
        if (reading.version() instanceof PlanVersion plan
                && !plan.charges(MinimumCharge.class).isEmpty()) {
            for (FileScope.Reference reference : reading.references()) {
                try {
                    if (reference.kind() == Edition.Kind.FUEL_FORMULA) {
                        catalog.formula(reference.id(), plan.edition().effective())
                                .requireCovered();
                    }
                } catch (Refusal refusal) {
                    // A formula that is missing or faulty has been reported already.
                    if (refusal.code() == ErrorCode.INVALID_CATALOG) {
                        faults.add(
                                reading.at(reference.node(), refusal.problems().get(0)));
                    }
                }
            }
        }
    }

    private void declare(Edition edition, FileReading reading) {
        FileReading other = declared.get(edition);
        if (other == null && reading.replacesShipped()) {
            faults.add(reading.atEffective(fault(
                    "replaces-shipped とありますが、同梱のカタログに {0} はありません。",
                    "This says replaces-shipped, but no {0} is shipped.", edition)));
        } else if (other != null && !(other.file().shipped() && reading.replacesShipped())) {
            Text remedy = other.file().shipped()
                    ? new Text(
                            "同梱の版を差し替えるなら replaces-shipped: true と書いてください。",
                            "To use yours in its place, add replaces-shipped: true.")
                    : new Text("どちらかの実施日を直すか、片方を削除してください。", "Change one date, or remove one file.");
            faults.add(reading.atEffective(fault(
                    "{0} には {1} 実施の版がもう1つあります（{2}）。{3}",
                    "Two versions of {0} take effect on {1}: this one, and {2}. {3}",
                    edition.id(),
                    edition.effective(),
                    other.file().name(),
                    remedy)));
            return;
        }
        declared.put(edition, reading);
    }

    /** A retailer's figure outranks a shipped one; two of a retailer's own would be a guess. */
    private void declare(PricesReader.Placed placed, FileReading reading) {
        Price price = placed.price();
        FileReading other = pricesDeclared.put(price.series() + " " + price.billMonth(), reading);
        if (other != null && other.file().shipped() == reading.file().shipped()) {
            faults.add(reading.at(
                    placed.node(),
                    fault(
                            "{1}分の {0} は {2} にもあります。",
                            "{0} for {1} is also given in {2}.",
                            price.series(),
                            price.billMonth(),
                            other.file().name())));
        }
        prices.add(price);
    }

    private void checkReferences(FileReading reading) {
        for (FileScope.Reference reference : reading.references()) {
            List<Edition> ofKind = declared.keySet().stream()
                    .filter(edition -> edition.kind() == reference.kind())
                    .toList();
            Optional<LocalDate> first = ofKind.stream()
                    .filter(edition -> edition.id().equals(reference.id()))
                    .map(Edition::effective)
                    .min(Comparator.naturalOrder());
            Optional<LocalDate> needed = reading.edition().map(Edition::effective);
            if (first.isEmpty()) {
                faults.add(reading.at(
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
                faults.add(reading.at(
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
