package org.ryokin.bootstrap.tariff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.tariff.Assumption;
import org.ryokin.application.tariff.CatalogDocument;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.application.tariff.Sheet;
import org.ryokin.application.tariff.Sources;
import org.ryokin.application.tariff.VersionDiff;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.catalog.HolidayFiles;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.csv.output.WholeFile;
import org.ryokin.csv.pricing.HolidayList;
import org.ryokin.csv.table.Mapping;
import org.ryokin.documents.tariff.DiffPage;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.PlanVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin catalog}. */
@Command(
        name = "catalog",
        description = "List, show, compare and check tariffs. Only impact, publish and history need a database.",
        synopsisSubcommandLabel = "COMMAND")
public final class CatalogCommand {
    private final Terminal terminal;

    CatalogCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(name = "list", description = "List every plan version.")
    int list(@Mixin CatalogOption option, @Option(names = "--json", description = "Print JSON.") boolean json) {
        Catalog catalog = option.source(terminal).load().catalog();
        if (json) {
            terminal.print(new JacksonJson().writePretty(CatalogDocument.plans(catalog, terminal.language())));
        } else {
            new CatalogText(terminal.language()).list(catalog).forEach(terminal::print);
        }
        return Terminal.DONE;
    }

    @Command(name = "show", description = "Show a plan's figures and rules, each with its source and status.")
    int show(
            @Parameters(paramLabel = "PLAN", description = "The plan's id.") String plan,
            @Option(
                            names = "--on",
                            paramLabel = "DATE",
                            description = "Show the version in force on this day. Default: the latest.")
                    @Nullable
                    String on,
            @Mixin CatalogOption option,
            @Option(names = "--json", description = "Print JSON.") boolean json) {
        LoadedCatalog loaded = option.source(terminal).load();
        List<PlanVersion> versions = loaded.catalog().versions(Typed.plain(plan));
        PlanVersion latest = versions.get(versions.size() - 1);
        LocalDate day = on == null ? latest.edition().effective() : Dates.day(on);
        if (json) {
            terminal.print(new JacksonJson()
                    .writePretty(CatalogDocument.version(loaded, latest.id(), day, terminal.language())));
        } else {
            List<Sheet> sheets = Sheet.withRateIds(loaded.catalog().plan(latest.id(), day), day, loaded.catalog());
            new CatalogText(terminal.language()).show(sheets, versions).forEach(terminal::print);
        }
        return Terminal.DONE;
    }

    @Command(
            name = "check",
            description =
                    "Check the shipped catalog and your own files, run their worked examples, and report every fault with its file and line.")
    int check(
            @Parameters(paramLabel = "DIR", arity = "0..*", description = "Folders or files of your own.") @Nullable
                    List<Path> own,
            @Mixin CatalogOption option) {
        try {
            YamlCatalog.Checked checked =
                    option.sourceWith(own == null ? List.of() : own, terminal).check();
            LoadedCatalog loaded = checked.loaded();
            loaded.shipped()
                    .setAside()
                    .forEach(edition -> terminal.tell(Text.of(
                            "注意: 同梱の {0} は使いません。同じ ID の独自のファイルが優先します。",
                            "Note: the shipped {0} is not used, since a file of your own with that id stands.",
                            edition)));
            List<String> plans = loaded.catalog().planIds();
            int versions = plans.stream()
                    .mapToInt(plan -> loaded.catalog().versions(plan).size())
                    .sum();
            terminal.print(Text.of(
                    "問題はありません: ファイル {0}、プラン {1}、版 {2}、計算例 {3}。",
                    "No faults: {0} files, {1} plans, {2} versions, {3} worked examples.",
                    loaded.files(),
                    plans.size(),
                    versions,
                    checked.examples()));
            YamlCatalog.Own yours = checked.own();
            if (yours.files() > 0) {
                terminal.print(Text.of(
                        "うち独自のもの: ファイル {0}、プラン {1}、版 {2}、計算例 {3}。",
                        "Your own: {0} file(s), {1} plan(s), {2} version(s), {3} worked example(s).",
                        yours.files(),
                        yours.plans(),
                        yours.versions(),
                        yours.examples()));
            }
            return Terminal.DONE;
        } catch (Refusal refusal) {
            refusal.problems().forEach(problem -> terminal.print(problem.located()));
            terminal.tell(Problem.of(
                    ErrorCode.INVALID_CATALOG,
                    "問題が {0} 件あります。",
                    "{0} fault(s) found.",
                    refusal.problems().size()));
            return Terminal.REFUSED;
        }
    }

    @Command(
            name = "holidays",
            description =
                    "Write a file for each year of the Cabinet Office's syukujitsu.csv that is not shipped as it has it.")
    int holidays(
            @Parameters(paramLabel = "FILE", description = "syukujitsu.csv") Path list,
            @Option(names = "--into", paramLabel = "DIR", required = true, description = "Your own catalog folder.")
                    Path folder) {
        SortedMap<Integer, String> files = HolidayFiles.updates(HolidayList.read(list, Mapping.NONE));
        files.forEach((year, text) -> {
            Path file = WholeFile.folder(folder).resolve("holidays-" + year + ".yaml");
            WholeFile.write(file, out -> out.write(text.getBytes(UTF_8)));
            terminal.print(file.toString());
        });
        if (files.isEmpty()) {
            terminal.print(new Text("同梱の祝日はこのファイルと一致しています。", "The shipped holidays already agree with this list."));
        }
        return Terminal.DONE;
    }

    @Command(name = "diff", description = "The old-and-new table (新旧対照表) of the versions in force on two days.")
    int diff(
            @Parameters(paramLabel = "PLAN", description = "The plan's id.") String plan,
            @Parameters(paramLabel = "OLD", description = "A day of the old version.") String older,
            @Parameters(paramLabel = "NEW", description = "A day of the new version.") String newer,
            @Mixin CatalogOption option,
            @Option(names = "--json", description = "Print JSON.") boolean json,
            @Option(names = "--html", description = "Print a page.") boolean html) {
        VersionDiff diff = VersionDiff.of(
                option.source(terminal).load().catalog(), Typed.plain(plan), Dates.day(older), Dates.day(newer));
        if (json) {
            terminal.print(new JacksonJson().writePretty(diff.document(terminal.language())));
        } else if (html) {
            terminal.print(DiffPage.of(diff, terminal.language()));
        } else {
            new CatalogText(terminal.language()).diff(diff).forEach(terminal::print);
        }
        return Terminal.DONE;
    }

    @Command(name = "assumptions", description = "List every figure and rule that is assumed or secondary.")
    int assumptions(@Mixin CatalogOption option, @Option(names = "--json", description = "Print JSON.") boolean json) {
        List<Assumption> all = Assumption.in(option.source(terminal).load().catalog());
        if (json) {
            terminal.print(new JacksonJson()
                    .writePretty(all.stream()
                            .map(one -> one.document(terminal.language()))
                            .toList()));
        } else {
            all.forEach(one -> terminal.print(Text.of(
                    "{0}  {1}: {2}  {3}",
                    "{0}  {1}: {2}  {3}",
                    one.version(),
                    one.row().label(),
                    one.row().value(),
                    Sources.caveat(one.row().source()))));
        }
        return Terminal.DONE;
    }

    @Command(name = "schema", description = "Print the JSON Schema of tariff files, for editors.")
    int schema() {
        terminal.print(YamlCatalog.schema().strip());
        return Terminal.DONE;
    }
}
