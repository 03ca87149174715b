package org.ryokin.bootstrap.files;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.ryokin.application.files.FileTask;
import org.ryokin.bootstrap.tariff.CatalogOption;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.files.MappingDraft;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ryokin mapping}. */
@Command(
        name = "mapping",
        description = "Print a first draft of a mapping for a file whose layout is not known. Needs no database.",
        sortOptions = false)
public final class MappingCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description =
                    "contracts, accounts, readings, power-factors, prices, payments, adjustments, changes, calendar, bills or balances.")
    FileTask.Kind kind = FileTask.Kind.CONTRACTS;

    @Parameters(index = "1", paramLabel = "FILE")
    Path file = Path.of("");

    @Mixin
    ReadFlags reading = new ReadFlags();

    @Mixin
    CatalogOption catalog = new CatalogOption();

    MappingCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        MappingDraft.of(
                        kind,
                        file,
                        reading.mapping(),
                        catalog.source(terminal).load().catalog(),
                        terminal.language())
                .forEach(terminal::print);
        return Terminal.DONE;
    }
}
