package org.ryokin.catalog;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Versioned;

/**
 * Reads one file of the catalog. Even from a faulty file it keeps the id, date and references that it could read, so
 * that faults between files are reported in the same pass.
 */
final class CatalogFileReader {
    private static final int FORMAT = 1;

    private enum Kind implements Coded {
        PLAN,
        GENERAL_TERMS,
        FUEL_FORMULA,
        HOLIDAYS,
        PRICES,
        WHEELING
    }

    private final CatalogFile file;
    private final FileScope scope = new FileScope();
    private final List<PricesReader.LocatedPrice> prices = new ArrayList<>();
    private List<WheelingReader.Located> wheeling = List.of();
    private @Nullable Node root;
    private @Nullable Node effectiveNode;
    private @Nullable Edition edition;
    private @Nullable Versioned version;
    private boolean replacesShipped;

    CatalogFileReader(CatalogFile file) {
        this.file = file;
    }

    /** Reads the file, and returns its faults. */
    List<Problem> read() {
        List<Problem> faults = new ArrayList<>();
        try {
            root = YamlParser.parse(file.text().get(), faults::add);
            root.read(ErrorCode.INVALID_CATALOG, this::readRoot);
        } catch (Refusal refusal) {
            faults.addAll(refusal.problems());
        }
        return faults.stream().map(fault -> fault.with("file", file.name())).toList();
    }

    private Kind readRoot(Node node) {
        Field<Integer> format = node.required("format", CatalogFileReader::format);
        Field<Kind> kind = node.required("kind", Node.oneOf(Kind.class));
        if (kind.isFaulty() || (format.isFaulty() && node.has("format"))) {
            // With no known kind and format, the other keys cannot be checked.
            node.ignore(node.keys());
            format.get();
        }
        switch (kind.get()) {
            case PLAN -> version = readVersion(node, Edition.Kind.PLAN, new PlanReader(scope)::read);
            case GENERAL_TERMS ->
                version = readVersion(node, Edition.Kind.GENERAL_TERMS, new GeneralTermsReader(scope)::read);
            case FUEL_FORMULA -> version = readVersion(node, Edition.Kind.FUEL_FORMULA, new FormulaReader(scope)::read);
            case HOLIDAYS -> version = readVersion(node, Edition.Kind.HOLIDAYS, new HolidaysReader(scope)::read);
            case PRICES -> new PricesReader(scope, prices::add).read(node);
            case WHEELING -> wheeling = new WheelingReader(scope).read(node);
        }
        return kind.get();
    }

    private Versioned readVersion(Node node, Edition.Kind kind, BiFunction<Node, Supplier<Edition>, Versioned> reader) {
        Field<String> id = node.required("id", TariffValues::id);
        Field<LocalDate> effective = node.required("effective", value -> {
            effectiveNode = value;
            return value.day();
        });
        replacesShipped = node.optional("replaces-shipped", Node::flag).sound().orElse(false);
        if (!id.isFaulty() && !effective.isFaulty()) {
            edition = new Edition(kind, id.get(), effective.get());
        }
        scope.readDocuments(node);
        return reader.apply(node, () -> new Edition(kind, id.get(), effective.get()));
    }

    private static int format(Node node) {
        if (!node.text().equals(String.valueOf(FORMAT))) {
            throw Node.fault(
                            "この Ryokin が読める形式は {0} です（指定: {1}）。新しい形式には新しい Ryokin が必要です。",
                            "This release reads format {0}, not {1}. A later format needs a later release.",
                            FORMAT,
                            Typed.quote(node.text()))
                    .refusal();
        }
        return FORMAT;
    }

    CatalogFile file() {
        return file;
    }

    Optional<Edition> edition() {
        return Optional.ofNullable(edition);
    }

    boolean replacesShipped() {
        return replacesShipped && !file.shipped();
    }

    List<FileScope.Reference> references() {
        return scope.references();
    }

    List<PricesReader.LocatedPrice> prices() {
        return prices;
    }

    List<WheelingReader.Located> wheeling() {
        return wheeling;
    }

    boolean isSound() {
        return version != null;
    }

    /** The version that a file without faults defines. */
    Versioned version() {
        return requireNonNull(version);
    }

    /**
     * The file's content as it is stored and hashed. Its examples and {@code replaces-shipped} are left out, since they
     * affect no bill.
     */
    Object content() {
        Map<?, ?> content =
                new TreeMap<>((Map<?, ?>) requireNonNull(requireNonNull(root).content()));
        content.remove(WorkedExamples.KEY);
        content.remove("replaces-shipped");
        return content;
    }

    /** Runs the worked examples of a file without faults, and returns how many there are. */
    int runExamples(LoadedCatalog loaded, Consumer<Problem> faults) {
        try {
            return version instanceof PlanVersion plan
                    ? new WorkedExamples(plan.edition(), loaded).run(requireNonNull(root))
                    : 0;
        } catch (Refusal refusal) {
            refusal.problems()
                    .forEach(fault ->
                            faults.accept(fault.as(ErrorCode.INVALID_CATALOG).with("file", file.name())));
            return 0;
        }
    }

    Problem at(Node node, Problem problem) {
        return node.place(problem).with("file", file.name());
    }

    Problem atEffective(Problem problem) {
        return at(requireNonNull(effectiveNode), problem);
    }
}
