package org.ryokin.bootstrap.imports;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Node;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.contract.ContractsFile;
import org.ryokin.csv.metering.ReadingFiles;
import org.ryokin.csv.pricing.PricesFile;
import org.ryokin.csv.table.InputFile;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.pricing.Series;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin import}. */
@Command(
        name = "import",
        description = "Load contracts, readings or prices from files.",
        synopsisSubcommandLabel = "COMMAND")
public final class ImportCommand {
    private final Terminal terminal;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(name = "contracts", description = "Load contracts that are already running.")
    int contracts(@Parameters(paramLabel = "FILE") Path path, @Mixin ImportOptions options) {
        InputFile file = InputFile.of(path);
        return options.run(
                terminal,
                "import of " + file.shortName(),
                (platform, mode, author) -> platform.contractImports().load(new ContractsFile(file), mode, author));
    }

    @Command(
            name = "readings",
            description = "Load half-hourly readings. A different value for a stored half hour corrects it.")
    int readings(
            @Parameters(paramLabel = "FILE", arity = "1..*") List<Path> paths,
            @Option(
                            names = "--quality",
                            paramLabel = "QUALITY",
                            defaultValue = "confirmed",
                            description = "confirmed (the default), preliminary or estimated.")
                    Quality quality,
            @Mixin ImportOptions options) {
        if (quality == Quality.ESTIMATED && options.reason == null) {
            throw Node.fault("推定値には --reason が必要です。", "Estimates need a --reason.")
                    .refusal();
        }
        ReadingFiles files = new ReadingFiles(paths.stream().map(InputFile::of).toList(), quality);
        return options.run(
                terminal,
                "import of " + files.name(),
                (platform, mode, author) -> platform.metering().deliver(files, mode, author));
    }

    @Command(name = "prices", description = "Load trade prices, unit prices, levy and subsidy by bill month.")
    int prices(
            @Parameters(paramLabel = "FILE") Path path,
            @Option(
                            names = "--series",
                            paramLabel = "SERIES",
                            description = "What the file's value column is, where it does not say.")
                    @Nullable
                    String series,
            @Mixin ImportOptions options) {
        InputFile file = InputFile.of(path);
        PricesFile prices = new PricesFile(file, series == null ? null : Series.parse(series));
        return options.run(
                terminal,
                "import of " + file.shortName(),
                (platform, mode, author) -> platform.prices().record(prices, mode, author));
    }
}
