package org.ryokin.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ryokin.application.document.DocumentParser;
import org.ryokin.application.document.Node;
import org.ryokin.application.tariff.CatalogSource;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.tariff.Versioned;

/** Loads the shipped catalog and any folders of a retailer's own files, checking all of them in one pass. */
public final class YamlCatalog implements CatalogSource {
    private final List<Path> own;

    /** A catalog without faults, and how many worked examples it passed. */
    public record Checked(
            LoadedCatalog loaded, int examples, @Internal Own own) {
        public Checked(LoadedCatalog loaded, int examples) {
            this(loaded, examples, new Own(0, 0, 0, 0));
        }
    }

    /** How much of a catalog is the retailer's own. */
    @Internal
    public record Own(int files, int plans, int versions, int examples) {}

    private YamlCatalog(List<Path> own) {
        this.own = List.copyOf(own);
    }

    public static YamlCatalog shipped() {
        return new YamlCatalog(List.of());
    }

    /** The shipped catalog, plus every YAML file in or under these paths. */
    public static YamlCatalog shippedAnd(List<Path> own) {
        return new YamlCatalog(own);
    }

    /** The same YAML reader, for other files that people write. */
    public static DocumentParser yaml() {
        return text -> {
            List<Problem> faults = new ArrayList<>();
            Node root = YamlParser.parse(text, faults::add);
            Refusal.ifAny(faults);
            return root;
        };
    }

    /** The JSON Schema of a catalog file, for editors. */
    public static String schema() {
        return CatalogFile.resource("catalog.schema.json").text().get();
    }

    @Override
    public LoadedCatalog load() {
        return assemble(own).finish();
    }

    /** Loads the catalog, and runs every worked example in it. Refuses with each that does not come out. */
    public Checked check() {
        CatalogAssembler all = assemble(own);
        LoadedCatalog loaded = all.finish();
        // Shipped examples run against the shipped files alone, since a retailer's own files may change their results.
        CatalogAssembler shipped = own.isEmpty() ? all : assemble(List.of());
        List<Problem> failed = new ArrayList<>();
        int shippedExamples = shipped.runExamples(shipped.finish(), true, failed::add);
        int ownExamples = all.runExamples(loaded, false, failed::add);
        Refusal.ifAny(failed);
        List<String> versions = all.ownPlanVersions();
        return new Checked(
                loaded,
                shippedExamples + ownExamples,
                new Own(CatalogFile.under(own).size(), Set.copyOf(versions).size(), versions.size(), ownExamples));
    }

    private static CatalogAssembler assemble(List<Path> own) {
        CatalogAssembler assembler = new CatalogAssembler();
        CatalogFile.shippedFiles().forEach(assembler::add);
        CatalogFile.under(own).forEach(assembler::add);
        return assembler;
    }

    @Override
    public List<Versioned> draft(Map<String, String> files) {
        CatalogAssembler assembler = assemble(own);
        List<CatalogFileReader> drafts =
                CatalogFile.ofTexts(files).stream().map(assembler::addDraft).toList();
        assembler.finish();
        if (drafts.isEmpty() || !drafts.stream().allMatch(CatalogFileReader::isSound)) {
            throw Refusal.of(
                    ErrorCode.INVALID_CATALOG,
                    "下書きは、プラン・約款・算式の版のファイルにしてください。",
                    "A draft is one or more files, each a version of a plan, general terms or formula.");
        }
        return drafts.stream().map(CatalogFileReader::version).toList();
    }

    @Override
    public Versioned parse(String content) {
        CatalogFileReader reader = new CatalogFileReader(new CatalogFile("tariff_content", false, () -> content));
        Refusal.ifAny(reader.read());
        return reader.version();
    }

    /** The YAML files in or under some paths, by name. */
    public static Map<String, String> texts(List<Path> paths) {
        return CatalogFile.under(paths).stream()
                .collect(Collectors.toMap(
                        CatalogFile::name, file -> file.text().get(), (a, b) -> a, LinkedHashMap::new));
    }
}
