package org.ryokin.bootstrap.files;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.pricing.Series;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that every import has. */
final class ImportFlags {

    @Option(names = "--dry-run", description = "Report every fault, and store nothing.")
    boolean dryRun;

    @Option(names = "--skip-invalid", description = "Store the sound rows even where others are faulty.")
    boolean skipInvalid;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the audit log.")
    @Nullable
    String reason;

    @Mixin
    TaskFlags common = new TaskFlags();

    int run(FileTask.Kind kind, Quality quality, @Nullable Series series, @Nullable Path rejects, Terminal terminal) {
        ImportReport report = common.run(
                        common.task(
                                kind, quality, series, new ImportMode(dryRun, skipInvalid), reason, rejects, terminal),
                        terminal)
                .report();
        if (rejects != null && report.faultCount() > 0) {
            terminal.tell(Text.of(
                    "取り込まなかった行は {0} にあります。直してから、もう一度取り込んでください。",
                    "The rows that were skipped are in {0}. Mend them, and import that file.", rejects));
        }
        return report.faultCount() == 0 ? Terminal.DONE : Terminal.REFUSED;
    }
}
