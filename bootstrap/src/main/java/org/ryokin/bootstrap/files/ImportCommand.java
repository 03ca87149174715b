package org.ryokin.bootstrap.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Node;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.files.TableFormat;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.pricing.Series;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ryokin import}. */
@Command(
        name = "import",
        description =
                "Load contracts, accounts, readings, power factors, prices, payments, adjustments, changes or calendars from files.",
        synopsisSubcommandLabel = "COMMAND")
public final class ImportCommand {
    private final Terminal terminal;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(name = "contracts", description = "Load contracts that are already running.", sortOptions = false)
    int contracts(
            @Mixin ImportFlags flags,
            @Option(
                            names = "--rejects",
                            paramLabel = "FILE",
                            description =
                                    "Where the skipped rows go. Default with --skip-invalid: NAME.rejected.csv in the current folder.")
                    @Nullable
                    Path rejects) {
        Path target = rejects == null && flags.skipInvalid && !flags.dryRun
                ? freshRejects(flags.common.files.get(0), flags.common.format.of(flags.common.report))
                : rejects;
        return flags.run(FileTask.Kind.CONTRACTS, Quality.CONFIRMED, null, target, terminal);
    }

    @Command(
            name = "accounts",
            description = "Load accounts: who pays, and where papers go. One that is already held is updated.",
            sortOptions = false)
    int accounts(@Mixin ImportFlags flags) {
        return flags.run(FileTask.Kind.ACCOUNTS, Quality.CONFIRMED, null, null, terminal);
    }

    @Command(
            name = "readings",
            description = "Load half-hourly readings. A different value for a stored half hour corrects it.",
            sortOptions = false)
    int readings(
            @Mixin ImportFlags flags,
            @Option(
                            names = "--quality",
                            paramLabel = "QUALITY",
                            defaultValue = "confirmed",
                            description = "Of tables: confirmed (the default), preliminary or estimated.")
                    Quality quality) {
        if (quality == Quality.ESTIMATED && flags.reason == null) {
            throw Node.fault("推定値には --reason が必要です。", "Estimates need a --reason.")
                    .refusal();
        }
        return flags.run(FileTask.Kind.READINGS, quality, null, null, terminal);
    }

    @Command(
            name = "power-factors",
            description =
                    "Load high-voltage power factors, by bill month. A different value for a stored month corrects it.",
            sortOptions = false)
    int powerFactors(@Mixin ImportFlags flags) {
        return flags.run(FileTask.Kind.POWER_FACTORS, Quality.CONFIRMED, null, null, terminal);
    }

    @Command(name = "prices", description = "Load monthly prices, or JEPX's spot prices.", sortOptions = false)
    int prices(
            @Mixin ImportFlags flags,
            @Option(
                            names = "--series",
                            paramLabel = "SERIES",
                            description = "What the file's value column is, where it does not say.")
                    @Nullable
                    String series) {
        return flags.run(
                FileTask.Kind.PRICES, Quality.CONFIRMED, series == null ? null : Series.parse(series), null, terminal);
    }

    @Command(
            name = "payments",
            description = "Load payments. One that is already held is left alone.",
            sortOptions = false)
    int payments(@Mixin ImportFlags flags) {
        return flags.run(FileTask.Kind.PAYMENTS, Quality.CONFIRMED, null, null, terminal);
    }

    @Command(
            name = "adjustments",
            description =
                    "Load opening balances, fees, credits, waivers and write-offs. One that is already held is left alone.",
            sortOptions = false)
    int adjustments(@Mixin ImportFlags flags) {
        return flags.run(FileTask.Kind.ADJUSTMENTS, Quality.CONFIRMED, null, null, terminal);
    }

    @Command(
            name = "changes",
            description =
                    "Change contracts' plans, capacities and rates, or end them. One that is already made is left alone.",
            sortOptions = false)
    int changes(@Mixin ImportFlags flags) {
        return flags.run(FileTask.Kind.CHANGES, Quality.CONFIRMED, null, null, terminal);
    }

    @Command(
            name = "calendar",
            description =
                    "Load a grid operator's schedule codes and reading dates. A different date corrects a stored one.",
            sortOptions = false)
    int calendar(
            @Mixin ImportFlags flags,
            @Option(
                            names = "--area",
                            paramLabel = "AREA",
                            description = "Such as tohoku, where the table does not say.")
                    @Nullable
                    String area,
            @Option(
                            names = "--fiscal-year",
                            paramLabel = "YYYY",
                            description = "The year whose April begins the table, where its months have no year.")
                    @Nullable
                    String year) {
        Optional.ofNullable(area).ifPresent(value -> flags.common.reading.others.put("area", value));
        Optional.ofNullable(year).ifPresent(value -> flags.common.reading.others.put("fiscalYear", value));
        return flags.run(FileTask.Kind.CALENDAR, Quality.CONFIRMED, null, null, terminal);
    }

    @Command(
            name = "debit-results",
            description = "Load the bank's result file for a debit request.",
            sortOptions = false)
    int debitResults(@Mixin ImportFlags flags) {
        return flags.run(FileTask.Kind.DEBIT_RESULTS, Quality.CONFIRMED, null, null, terminal);
    }

    /** An unused name for the file of rejected rows, since someone may be correcting an earlier one. */
    private static Path freshRejects(Path input, TableFormat format) {
        String stem =
                String.valueOf(input.getFileName()).replaceFirst("(\\.rejected(-\\d+)?)?(\\.[A-Za-z]{2,4})*$", "");
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> Path.of(
                        stem + ".rejected" + (n == 1 ? "" : "-" + n) + (format == TableFormat.XLSX ? ".xlsx" : ".csv")))
                .filter(path -> !Files.exists(path))
                .findFirst()
                .orElseThrow();
    }
}
