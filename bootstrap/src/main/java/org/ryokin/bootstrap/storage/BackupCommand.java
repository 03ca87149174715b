package org.ryokin.bootstrap.storage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.ryokin.application.document.FileFaults;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.output.WholeFile;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.persistence.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ryokin backup}. */
@Command(
        name = "backup",
        description = "Write the whole database to a file, as it stands at one moment. Serving goes on.")
public final class BackupCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A file that does not exist yet.")
    Path file = Path.of("");

    @Mixin
    DataOptions data = new DataOptions();

    BackupCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (Files.exists(file)) {
            throw FileFaults.in(
                    file,
                    Refusal.of(
                            ErrorCode.UNWRITABLE_FILE,
                            "すでにあります。別の名前にしてください。",
                            "It already exists. Choose another name."));
        }
        data.reach(terminal, false, address -> {
            List<String> others = Backup.leftOut(address);
            WholeFile.write(file, out -> Backup.write(address, out));
            if (!others.isEmpty()) {
                terminal.tell(Text.of(
                        "次の表や列は Ryokin のものではないため、バックアップに含みません。必要なら pg_dump で保存してください: {0}",
                        "These tables and columns were not made by Ryokin, and are left out. Save them with pg_dump if you need them: {0}",
                        Typed.printable(String.join(", ", others))));
            }
        });
        terminal.print(Text.of(
                "{0} に書き出しました。独自の料金ファイルは別に保管してください。", "Written to {0}. Keep your own tariff files beside it.", file));
        return Terminal.DONE;
    }
}
