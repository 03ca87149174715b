package org.ryokin.bootstrap.rating;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.RefusalDocument;
import org.ryokin.application.document.Tree;
import org.ryokin.application.rating.CalculationDocument;
import org.ryokin.application.rating.QuoteRequest;
import org.ryokin.application.rating.Quotes;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.bootstrap.tariff.CatalogOption;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.rating.Calculation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code ryokin quote}. */
@Command(
        name = "quote",
        description = "Work out a bill and show why. Needs no database.",
        sortOptions = false,
        customSynopsis = {
            "ryokin quote --plan ID --capacity SIZE --from DATE --to DATE --readings FILE [OPTIONS]",
            "       ryokin quote --requests FILE.jsonl"
        })
public final class QuoteCommand implements Callable<Integer> {
    /** The options that apply to the readings files of all requests. */
    private static final Set<String> FILE_LAYOUT_OPTIONS =
            Set.of("--mapping", "--dates", "--times", "--sheet", "--encoding");

    private final Terminal terminal;

    @Mixin
    QuoteFlags flags = new QuoteFlags();

    @Option(names = "--json", description = "Print the bill as JSON.")
    boolean asJson;

    @Option(
            names = "--requests",
            paramLabel = "FILE",
            description = "Quote one JSON request a line, and print one JSON result a line. - is standard input.")
    @Nullable
    Path requests;

    @Mixin
    CatalogOption catalog = new CatalogOption();

    @Mixin
    PriceFiles prices = new PriceFiles();

    @Spec
    @Nullable
    CommandSpec spec;

    QuoteCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        CommandLine command = requireNonNull(spec).commandLine();
        if (requests == null) {
            return quoteOne(command);
        }
        for (CommandLine.Model.OptionSpec option : command.getParseResult().matchedOptions()) {
            if (requireNonNull(command.getCommandSpec().mixins().get("flags")).findOption(option.longestName()) != null
                    && !FILE_LAYOUT_OPTIONS.contains(option.longestName())) {
                throw new ParameterException(
                        command,
                        Text.of(
                                        "{0} は --requests と一緒には使えません。各行に書いてください。",
                                        "{0} does not go with --requests: put it in each request.",
                                        option.longestName())
                                .in(terminal.language()));
            }
        }
        return new QuoteBatch(terminal, quotes(), requests, flags.reading.mapping()).run();
    }

    private int quoteOne(CommandLine command) {
        try {
            QuoteRequest request = flags.request(command, terminal.language());
            Calculation bill = quotes().quote(request);
            if (asJson) {
                printJson(CalculationDocument.of(bill, terminal.language()));
            } else {
                terminal.print(new Text("電気料金の試算", "Electricity bill (quote)"));
                new BillText(bill, terminal.language()).lines().forEach(terminal::print);
            }
            return Terminal.DONE;
        } catch (Refusal refusal) {
            if (asJson) {
                printJson(Tree.of("error", RefusalDocument.of(refusal, terminal.language())));
            }
            throw refusal;
        }
    }

    private void printJson(Tree result) {
        terminal.print(
                new JacksonJson().writePretty(new Tree().andNullable("id", null).andAll(result)));
    }

    private Quotes quotes() {
        LoadedCatalog loaded = catalog.source(terminal).load();
        return new Quotes(loaded.catalog(), prices.over(loaded));
    }
}
