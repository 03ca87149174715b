package org.ryokin.bootstrap.storage;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.table.InputFile;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.persistence.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ryokin restore}. */
@Command(name = "restore", description = "Fill a new data folder, or an empty external database, from a backup.")
public final class RestoreCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A file from 'backup'.")
    Path file = Path.of("");

    @Mixin
    DataOptions data = new DataOptions();

    RestoreCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        new InputFile(file.toString(), () -> new BufferedInputStream(Files.newInputStream(file)))
                .read(in -> data.reach(terminal, true, address -> {
                    try {
                        Backup.restore(in, address, this::tellPassedOver);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }));
        terminal.print(new Text("復元しました。ryokin verify で確認してください。", "Restored. Check it with 'ryokin verify'."));
        return Terminal.DONE;
    }

    private void tellPassedOver(String name) {
        terminal.tell(Text.of(
                "{0}: Ryokin のものではない表や列は復元しません。",
                "{0}: tables and columns that were not made by Ryokin are not restored.", Typed.printable(name)));
    }
}
