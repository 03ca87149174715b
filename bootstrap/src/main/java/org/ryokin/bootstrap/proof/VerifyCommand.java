package org.ryokin.bootstrap.proof;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.DecodingReader;
import org.ryokin.application.document.FileFaults;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.proof.Evidence;
import org.ryokin.application.proof.Verdict;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin verify}. */
@Command(name = "verify", description = "Work stored bills out again, and check the audit trail.", sortOptions = false)
public final class VerifyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "EVIDENCE",
            arity = "0..1",
            description = "A file from 'export evidence', to check with no database.")
    @Nullable
    Path evidence;

    @Option(
            names = "--month",
            paramLabel = "YYYY-MM",
            description = "Work out only this month's bills again. The whole chain is still checked.")
    @Nullable
    String month;

    @Option(
            names = "--head",
            paramLabel = "HEAD",
            description = "A head that an earlier verify printed, which must still be in the chain.")
    @Nullable
    String head;

    @Option(names = "--json", description = "Print JSON.")
    boolean asJson;

    @Mixin
    DataOptions data = new DataOptions();

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Verdict verdict = evidence == null ? stored() : alone(evidence);
        if (asJson) {
            terminal.print(new JacksonJson().writePretty(verdict.document(terminal.language())));
        } else {
            verdict.faults()
                    .forEach(fault ->
                            terminal.print(Typed.printable(fault.message().in(terminal.language()))));
            verdict.corrections().forEach(line -> terminal.print(Typed.printable(line.in(terminal.language()))));
            terminal.print(verdict.summary());
            if (!verdict.head().isEmpty()) {
                terminal.print(Text.of("ヘッド {0}", "Head {0}", verdict.head()));
            }
        }
        return verdict.isSound() ? Terminal.DONE : Terminal.REFUSED;
    }

    private Verdict stored() {
        YearMonth only = month == null ? null : Dates.month(month);
        try (Session session = data.open(terminal)) {
            return session.platform().proofs().verify(only, head);
        }
    }

    private Verdict alone(Path file) {
        if (month != null || head != null) {
            throw Node.fault(
                            "--month と --head はデータベースの検証用で、ファイルとは一緒に使えません。",
                            "--month and --head are for the database, and do not go with a file.")
                    .refusal();
        }
        Json json = new JacksonJson();
        try (InputStream in = Files.newInputStream(file)) {
            return Evidence.read(json.read(DecodingReader.readAll(in, Evidence.LONGEST)))
                    .check(YamlCatalog.shipped(), json);
        } catch (IOException e) {
            throw FileFaults.unreadable(file, e);
        } catch (Refusal refusal) {
            throw FileFaults.in(file, refusal);
        }
    }
}
