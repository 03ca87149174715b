package org.ryokin.csv.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.ryokin.application.Platform;
import org.ryokin.application.document.DocumentParser;
import org.ryokin.application.document.FileFaults;
import org.ryokin.application.files.Export;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.files.FileTasks;
import org.ryokin.application.files.Progress;
import org.ryokin.application.files.ReadOptions;
import org.ryokin.application.files.TableFormat;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.metering.Readings;
import org.ryokin.application.pricing.PriceNeeds;
import org.ryokin.csv.account.AccountsFile;
import org.ryokin.csv.calendar.CalendarFile;
import org.ryokin.csv.contract.ChangesFile;
import org.ryokin.csv.contract.ContractsFile;
import org.ryokin.csv.debit.ZenginResult;
import org.ryokin.csv.metering.DeliveredFiles;
import org.ryokin.csv.metering.PowerFactorsFile;
import org.ryokin.csv.metering.ReadingsFile;
import org.ryokin.csv.output.TableWriter;
import org.ryokin.csv.pricing.PricesFile;
import org.ryokin.csv.pricing.PricesToFill;
import org.ryokin.csv.receivables.AdjustmentsFile;
import org.ryokin.csv.receivables.PaymentsFile;
import org.ryokin.csv.table.InputFile;
import org.ryokin.csv.table.Inputs;
import org.ryokin.csv.table.Mapping;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;

/** Carries out imports and reconciliations, for the command line and the API alike. */
public final class FileWork implements FileTasks {
    private static final List<String> REPORT_HEADER =
            List.of("severity", "file", "line", "column", "field", "value", "code", "message");

    private final Platform platform;
    private final DocumentParser mappings;

    public FileWork(Platform platform, DocumentParser mappings) {
        this.platform = platform;
        this.mappings = mappings;
    }

    @Override
    public void check(ReadOptions options) {
        Mapping.of(options, mappings);
    }

    @Override
    public FileTask.Result run(FileTask task, IntConsumer progress) {
        return run(task, progress, false);
    }

    @Override
    @Internal
    public FileTask.Result runUnrestricted(FileTask task, IntConsumer progress) {
        return run(task, progress, true);
    }

    private FileTask.Result run(FileTask task, IntConsumer progress, boolean mayShowBalances) {
        Mapping mapping = Mapping.of(task.options(), mappings);
        Stream.of(task.report(), task.rejects()).filter(Objects::nonNull).forEach(output -> requireSafe(output, task));
        // These are read and then stored, so each of the two phases counts for half of the progress.
        int parts = Set.of(
                                FileTask.Kind.CONTRACTS,
                                FileTask.Kind.READINGS,
                                FileTask.Kind.PAYMENTS,
                                FileTask.Kind.CHANGES,
                                FileTask.Kind.ADJUSTMENTS)
                        .contains(task.kind())
                ? 2
                : 1;
        IntConsumer storing = done -> progress.accept(500 + done / 2);
        try (Inputs inputs = new Inputs(task.files(), read -> progress.accept(read / parts))) {
            return switch (task.kind()) {
                case CONTRACTS -> contracts(task, new ContractsFile(inputs.only(), mapping, storing));
                case ACCOUNTS ->
                    reported(
                            task,
                            platform.accounts()
                                    .load(new AccountsFile(inputs.only(), mapping), task.mode(), task.author()));
                case READINGS ->
                    reported(
                            task,
                            platform.metering()
                                    .deliver(
                                            new DeliveredFiles(inputs.files(), mapping, task.quality(), storing),
                                            task.mode(),
                                            task.author()));
                case POWER_FACTORS ->
                    reported(
                            task,
                            platform.metering()
                                    .powerFactors()
                                    .record(new PowerFactorsFile(inputs.files(), mapping), task.mode(), task.author()));
                case PRICES ->
                    reported(
                            task,
                            platform.prices()
                                    .record(
                                            new PricesFile(inputs.files(), mapping, task.series()),
                                            task.mode(),
                                            task.author()));
                case PAYMENTS ->
                    reported(
                            task,
                            platform.payments()
                                    .record(
                                            new PaymentsFile(inputs.files(), mapping),
                                            task.mode(),
                                            task.author(),
                                            storing));
                case DEBIT_RESULTS ->
                    reported(
                            task,
                            platform.debits()
                                    .settleAll(
                                            ZenginResult.groups(inputs.only()),
                                            task.mode().dryRun(),
                                            task.author()));
                case ADJUSTMENTS ->
                    reported(
                            task,
                            platform.payments()
                                    .adjustments()
                                    .record(
                                            new AdjustmentsFile(inputs.files(), mapping),
                                            task.mode(),
                                            task.author(),
                                            storing));
                case CHANGES ->
                    reported(
                            task,
                            platform.changes()
                                    .load(
                                            new ChangesFile(inputs.only(), mapping, storing),
                                            task.mode(),
                                            task.author()));
                case CALENDAR ->
                    reported(
                            task,
                            platform.calendars()
                                    .load(new CalendarFile(inputs.only(), mapping), task.mode(), task.author()));
                case BILLS -> new ReconcileWork(platform, task, inputs.files(), mapping).asTheFilesAre(mayShowBalances);
                case BALANCES -> new ReconcileWork(platform, task, inputs.files(), mapping).balances();
            };
        }
    }

    private FileTask.Result contracts(FileTask task, ContractsFile file) {
        ImportReport report = platform.contractImports().load(file, task.mode(), task.author());
        Path rejects = task.rejects();
        if (rejects != null && report.faultCount() > 0) {
            // People correct rejected rows in Excel, so plain CSV is written in the form that Excel opens safely.
            file.writeRejects(
                    report,
                    rejects,
                    task.format() == TableFormat.CSV ? TableFormat.EXCEL : task.format(),
                    task.language());
        }
        return reported(task, report);
    }

    private static FileTask.Result reported(FileTask task, ImportReport report) {
        if (report.faultCount() == 0 && report.counts().values().stream().allMatch(count -> count == 0)) {
            report.warn(Problem.of(
                    ErrorCode.NOT_PROVIDED,
                    "データの行がありません。ファイルとシートを確認してください。",
                    "There are no rows of data. Check that this is the right file and sheet."));
        }
        Path file = task.report();
        if (file != null) {
            TableWriter.write(file, task.format(), REPORT_HEADER, table -> {
                report.faults().forEach(fault -> row(table, "error", fault, task.language()));
                report.warnings().forEach(warning -> row(table, "warning", warning, task.language()));
            });
        }
        return new FileTask.Result(report, null);
    }

    private static void row(TableWriter table, String severity, Problem problem, Language language) {
        Function<String, TableWriter.Id> fact =
                name -> new TableWriter.Id(problem.attributes().getOrDefault(name, ""));
        table.row(
                severity,
                fact.apply("file"),
                problem.attributes().get("line"),
                problem.attributes().get("column"),
                fact.apply("field"),
                fact.apply("value"),
                problem.code(),
                problem.message().in(language));
    }

    /**
     * Refuses an output file that cannot be written, or is one of the inputs. This is checked before anything is
     * stored.
     */
    private static void requireSafe(Path output, FileTask task) {
        try {
            for (Path input : task.files().keySet()) {
                if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
                    throw new IOException("it is the file being read");
                }
            }
            Files.delete(Files.createTempFile(output.toAbsolutePath().getParent(), ".ryokin", ".part"));
        } catch (IOException e) {
            throw FileFaults.in(output, TableWriter.unwritable(e));
        }
    }

    @Override
    @Internal
    public byte[] pricesToFill(PriceNeeds needs, TableFormat format, Language language) {
        return PricesToFill.of(needs, format, language);
    }

    @Override
    public Readings readings(String name, byte[] file) {
        return new ReadingsFile(new InputFile(name, () -> new ByteArrayInputStream(file)));
    }

    @Override
    @Internal
    public long export(Export export, Path file, TableFormat format, Language language, Progress progress) {
        return new ExportWork(platform, file, format, language, progress).write(export);
    }
}
