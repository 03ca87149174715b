package org.ryokin.bootstrap.files;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.FileFaults;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.reconciliation.BalanceSummary;
import org.ryokin.application.reconciliation.Summary;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Progress;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.pricing.Series;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that imports and reconciliation share, and the running of their task. */
final class TaskFlags {

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "CSV, TSV, xlsx or XML; zipped, gzipped, or in a folder.")
    List<Path> files = new ArrayList<>();

    @Mixin
    ReadFlags reading = new ReadFlags();

    @Option(
            names = {"--report", "--output"},
            paramLabel = "FILE",
            description = "Write the detail as a table.")
    @Nullable
    Path report;

    @Mixin
    FormatFlag format = new FormatFlag();

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Mixin
    DataOptions data = new DataOptions();

    FileTask task(
            FileTask.Kind kind,
            Quality quality,
            @Nullable Series series,
            ImportMode mode,
            @Nullable String reason,
            @Nullable Path rejects,
            Terminal terminal) {
        Map<Path, String> named = new LinkedHashMap<>();
        for (Path file : files) {
            if (!Files.exists(file)) {
                throw FileFaults.unreadable(file, new NoSuchFileException(file.toString()));
            }
            named.put(file, file.toString());
        }
        Author author = terminal.author(
                reason == null
                        ? "import of "
                                + Typed.shortened(String.valueOf(files.get(0).getFileName()))
                        : reason);
        return new FileTask(
                kind,
                named,
                reading.options(),
                quality,
                series,
                mode,
                author,
                report,
                rejects,
                format.of(report != null ? report : rejects),
                terminal.language());
    }

    /** Runs a task, and prints its result. */
    FileTask.Result run(FileTask task, Terminal terminal) {
        FileTask.Result result;
        try (Session session = data.open(terminal);
                Progress progress = new Progress(terminal, new Text("読み込み", "Reading"))) {
            result = session.files().runUnrestricted(task, thousandths -> progress.at(thousandths, 1000));
        }
        ReportText.tellProblems(result.report(), terminal);
        Summary summary = result.summary();
        BalanceSummary balances = result.balances();
        if (json) {
            terminal.print(new JacksonJson().writePretty(result.document(terminal.language())));
        } else if (balances != null) {
            BalanceText.print(balances, terminal);
        } else if (summary != null) {
            ReportText.print(summary, terminal);
        } else {
            ReportText.print(result.report(), terminal);
        }
        return result;
    }
}
