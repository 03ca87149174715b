package org.ryokin.bootstrap.rating;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.comparison.CompareRequest;
import org.ryokin.application.comparison.PlanComparer;
import org.ryokin.application.comparison.Ranking;
import org.ryokin.application.document.Node;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.bootstrap.files.ReadFlags;
import org.ryokin.bootstrap.tariff.CatalogOption;
import org.ryokin.bootstrap.terminal.Fields;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.csv.metering.ReadingsFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ryokin compare}. */
@Command(
        name = "compare",
        description = "Rank the plans open to a household by what its readings cost. Needs no database.",
        sortOptions = false)
public final class CompareCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--readings",
            paramLabel = "FILE",
            required = true,
            description = "Half-hourly readings, in any layout that 'import' takes.")
    @Nullable
    Path readings;

    @Option(names = "--area", paramLabel = "AREA", required = true, description = "The grid area, such as tohoku.")
    @Nullable
    String area;

    @Option(
            names = "--capacity",
            paramLabel = "SIZE",
            description = "40A, 8kVA, 5kW or a main breaker. Without it, only plans that need none are ranked.")
    @Nullable
    String capacity;

    @Option(names = "--equipment", paramLabel = "KIND:KVA", description = "An appliance and its input. Repeatable.")
    List<String> equipment = new ArrayList<>();

    @Option(
            names = "--option",
            paramLabel = "ID",
            description = "An option to take on each plan that offers it. Repeatable.")
    List<String> options = new ArrayList<>();

    @Option(
            names = "--power-factor",
            paramLabel = "PERCENT",
            description = "For plans with a power-factor step; at high voltage, every month's.")
    @Nullable
    String powerFactor;

    @Option(
            names = "--fact",
            paramLabel = "NAME[=VALUE]",
            mapFallbackValue = "true",
            description = "A fact that plans' conditions ask about, such as gas-contract=false. Repeatable.")
    Map<String, String> facts = new LinkedHashMap<>();

    @Option(
            names = "--current",
            paramLabel = "PLAN",
            description = "The plan that savings are measured from. Default: the dearest.")
    @Nullable
    String current;

    @Option(names = "--rate", paramLabel = "ID=YEN", description = "A negotiated rate on the current plan. Repeatable.")
    Map<String, String> rates = new LinkedHashMap<>();

    @Option(
            names = "--voltage",
            paramLabel = "CLASS",
            description = "low, high or extra-high. Default: the current plan's, or low.")
    @Nullable
    String voltage;

    @Option(names = "--read-on-first", description = "At high voltage, 1 May to 1 June is the bill month of May.")
    boolean readOnFirst;

    @Option(
            names = "--reading-day",
            paramLabel = "DAY",
            description = "The day on which each month's period starts. Default: 1.")
    @Nullable
    String readingDay;

    @Option(
            names = "--from",
            paramLabel = "YYYY-MM",
            description = "The first bill month. Default: the readings' first.")
    @Nullable
    String from;

    @Option(
            names = "--through",
            paramLabel = "YYYY-MM",
            description = "The last bill month. Default: the readings' last.")
    @Nullable
    String through;

    @Option(names = "--on", paramLabel = "DATE", description = "Price every month at the tariff versions of this day.")
    @Nullable
    String on;

    @Option(names = "--json", description = "Print JSON.")
    boolean asJson;

    @Mixin
    PriceFiles prices = new PriceFiles();

    @Mixin
    ReadFlags reading = new ReadFlags();

    @Mixin
    CatalogOption catalog = new CatalogOption();

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        CompareRequest request =
                CompareRequest.read(document(), new ReadingsFile(requireNonNull(readings), reading.mapping()));
        LoadedCatalog loaded = catalog.source(terminal).load();
        Ranking ranking = PlanComparer.compare(request, loaded.catalog(), prices.over(loaded));
        if (asJson) {
            terminal.print(new JacksonJson().writePretty(ranking.document(terminal.language())));
        } else {
            new RankingText(ranking, terminal.language()).lines().forEach(terminal::print);
        }
        return Terminal.DONE;
    }

    private Node document() {
        Fields declared = new Fields();
        facts.forEach(declared::and);
        Fields negotiated = new Fields();
        rates.forEach(negotiated::and);
        return new Fields()
                .andNode("rates", negotiated.document())
                .and("voltage", voltage)
                .and("readOnFirst", String.valueOf(readOnFirst))
                .and("area", area)
                .and("capacity", capacity)
                .and("powerFactor", powerFactor)
                .and("current", current)
                .and("readingDay", readingDay)
                .and("from", from)
                .and("through", through)
                .and("versionsOn", on)
                .and("equipment", String.join(";", equipment))
                .andNode(
                        "options",
                        Node.ofList(
                                options.stream()
                                        .map(option -> Node.ofScalar(option, 0))
                                        .toList(),
                                0))
                .andNode("facts", declared.document())
                .document();
    }
}
