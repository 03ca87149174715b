package org.ryokin.bootstrap.imports;

import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.audit.Author;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.json.JacksonJson;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that every import has, and the printing of its report. */
final class ImportOptions {

    @Option(names = "--dry-run", description = "Check everything, and store nothing.")
    boolean dryRun;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the audit log.")
    @Nullable
    String reason;

    @Option(names = "--json", description = "Print the report as JSON.")
    boolean json;

    @Mixin
    DataOptions data = new DataOptions();

    /** Loads something into the platform. */
    interface Load {
        ImportReport into(Platform platform, ImportMode mode, Author author);
    }

    int run(Terminal terminal, String usualReason, Load load) {
        Author author = terminal.author(reason == null ? usualReason : reason);
        ImportReport report;
        try (Session session = data.open(terminal)) {
            report = load.into(session.platform(), new ImportMode(dryRun, false), author);
        }
        if (json) {
            terminal.print(new JacksonJson().writePretty(report.document(terminal.language())));
        } else {
            ReportText.print(report, terminal);
        }
        return report.faultCount() == 0 ? Terminal.DONE : Terminal.REFUSED;
    }
}
