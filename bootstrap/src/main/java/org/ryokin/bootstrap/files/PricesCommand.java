package org.ryokin.bootstrap.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.pricing.PriceNeeds;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.output.WholeFile;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ryokin prices}. */
@Internal
@Command(
        name = "prices",
        description = "Find the prices that a month still needs.",
        synopsisSubcommandLabel = "COMMAND")
public final class PricesCommand {
    private final Terminal terminal;

    PricesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(
            name = "check",
            description = "List the prices that the stored contracts lack for a bill month. Exits 1 if there are any.")
    int check(
            @Option(names = "--month", paramLabel = "YYYY-MM", required = true, description = "The bill month.")
                    String month,
            @Option(
                            names = "--output",
                            paramLabel = "FILE",
                            description = "Write them as a new file to fill in, for 'import prices'.")
                    @Nullable
                    Path output,
            @Option(names = "--json", description = "Print the result as JSON.") boolean json,
            @Mixin FormatFlag format,
            @Mixin DataOptions data) {
        YearMonth billMonth = Dates.month(month);
        try (Session session = data.open(terminal)) {
            PriceNeeds needs = session.platform().priceNeeds(billMonth);
            if (json) {
                terminal.print(session.platform().json().write(needs.document(terminal.language())));
            } else {
                needs.lines().forEach(terminal::print);
                terminal.print(needs.summary());
            }
            if (output != null && needs.monthly().isEmpty()) {
                terminal.tell(new Text(
                        "記入する単価がないため、ファイルは書き出していません。", "There is nothing to fill in, so no file was written."));
            } else if (output != null) {
                write(output, session.files().pricesToFill(needs, format.of(output), terminal.language()));
            } else if (!json && !needs.monthly().isEmpty()) {
                terminal.tell(new Text(
                        "--output FILE で、記入用のファイルを書き出せます。", "--output FILE writes them as a file to fill in."));
            }
            return needs.isComplete() ? Terminal.DONE : Terminal.REFUSED;
        }
    }

    private void write(Path output, byte[] table) {
        if (output.toFile().length() > 0 && Files.isRegularFile(output)) {
            throw Refusal.of(
                    ErrorCode.UNWRITABLE_FILE,
                    "{0} はすでにあり、記入済みの値があるかもしれないため上書きしません。別の名前にするか、削除してください。",
                    "{0} exists and may hold figures that were typed in, so it is left as it is. Give another name, or remove it.",
                    output);
        }
        WholeFile.write(output, out -> out.write(table));
        terminal.tell(Text.of(
                "{0} の value と source を記入し、ryokin import prices で取り込んでください。",
                "Fill in the value and source of each row of {0}, and load it with 'ryokin import prices'.", output));
    }
}
