package org.ryokin.bootstrap.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.files.Export;
import org.ryokin.application.files.Progress;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.common.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where and how an export is written. */
final class ExportFlags {

    @Option(names = "--output", paramLabel = "FILE", description = "Default: standard output.")
    @Nullable
    Path output;

    @Mixin
    FormatFlag format = new FormatFlag();

    @Mixin
    DataOptions data = new DataOptions();

    int export(Terminal terminal, Function<Platform, Export> export) throws IOException {
        // Standard output goes through a file too, so that a failure half way prints nothing.
        Path file = output != null ? output : Files.createTempFile("ryokin", ".part");
        try {
            try (Session session = data.open(terminal)) {
                warnOfRehearsal(session, terminal);
                session.files()
                        .export(
                                export.apply(session.platform()),
                                file,
                                format.of(output),
                                terminal.language(),
                                Progress.UNHEARD);
            }
            if (output == null) {
                terminal.printFile(file);
            }
            return Terminal.DONE;
        } finally {
            if (output == null) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** The file itself looks like a real one. */
    static void warnOfRehearsal(Session session, Terminal terminal) {
        session.platform()
                .settings()
                .rehearsalDay()
                .ifPresent(day -> terminal.tell(Text.of(
                        "これはリハーサル（今日は {0}）の見本データです。",
                        "This is sample data, from a rehearsal in which today is {0}.", day)));
    }
}
