package org.ryokin.bootstrap;

import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ryokin.application.access.Role;
import org.ryokin.bootstrap.access.KeyCommand;
import org.ryokin.bootstrap.access.SettingsCommand;
import org.ryokin.bootstrap.account.AccountCommand;
import org.ryokin.bootstrap.billing.BillCommand;
import org.ryokin.bootstrap.billing.ContractCommand;
import org.ryokin.bootstrap.billing.ExplainCommand;
import org.ryokin.bootstrap.billing.PendingCommand;
import org.ryokin.bootstrap.billing.ReleaseCommand;
import org.ryokin.bootstrap.files.CalendarCommand;
import org.ryokin.bootstrap.files.EstimateCommand;
import org.ryokin.bootstrap.files.ExportCommand;
import org.ryokin.bootstrap.files.ImportCommand;
import org.ryokin.bootstrap.files.MappingCommand;
import org.ryokin.bootstrap.files.MovePlanCommand;
import org.ryokin.bootstrap.files.PricesCommand;
import org.ryokin.bootstrap.files.ReconcileCommand;
import org.ryokin.bootstrap.invoice.InvoiceCommand;
import org.ryokin.bootstrap.proof.VerifyCommand;
import org.ryokin.bootstrap.rating.CompareCommand;
import org.ryokin.bootstrap.rating.QuoteCommand;
import org.ryokin.bootstrap.receivables.AdjustCommand;
import org.ryokin.bootstrap.receivables.DebitCommand;
import org.ryokin.bootstrap.receivables.LedgerCommand;
import org.ryokin.bootstrap.receivables.PayCommand;
import org.ryokin.bootstrap.receivables.StatementCommand;
import org.ryokin.bootstrap.serving.DemoCommand;
import org.ryokin.bootstrap.serving.ServeCommand;
import org.ryokin.bootstrap.serving.WorkerCommand;
import org.ryokin.bootstrap.storage.BackupCommand;
import org.ryokin.bootstrap.storage.HistoryCommands;
import org.ryokin.bootstrap.storage.RestoreCommand;
import org.ryokin.bootstrap.tariff.CatalogCommand;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code ryokin} command. It parses first, so that only the subcommands that need a database start one. */
@Command(
        name = "ryokin",
        description = "Tariffs and bills for Japanese electricity retailers, right to the yen.",
        versionProvider = Main.Version.class,
        subcommands = {
            QuoteCommand.class,
            CompareCommand.class,
            CatalogCommand.class,
            ImportCommand.class,
            MappingCommand.class,
            ReconcileCommand.class,
            BillCommand.class,
            ContractCommand.class,
            MovePlanCommand.class,
            CalendarCommand.class,
            AccountCommand.class,
            PricesCommand.class,
            PendingCommand.class,
            EstimateCommand.class,
            ReleaseCommand.class,
            ExplainCommand.class,
            StatementCommand.class,
            InvoiceCommand.class,
            LedgerCommand.class,
            PayCommand.class,
            AdjustCommand.class,
            DebitCommand.class,
            ExportCommand.class,
            VerifyCommand.class,
            KeyCommand.class,
            SettingsCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ServeCommand.class,
            WorkerCommand.class,
            DemoCommand.class
        },
        synopsisSubcommandLabel = "COMMAND",
        footer = {"", "Exit status: 0 done; 1 some input was refused, or some bill could not be made; 2 wrong usage."})
public final class Main {

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the release.")
    boolean version;

    private final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    @Option(
            names = "--lang",
            paramLabel = "ja|en",
            scope = ScopeType.INHERIT,
            description = "The language of results and messages. Default: the locale's.")
    void language(Language language) {
        terminal.speak(language);
    }

    public static void main(String[] args) {
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getenv());
        System.exit(run(terminal, args));
    }

    static int run(Terminal terminal, String... args) {
        CommandLine commands = new CommandLine(new Main(terminal), new Commands(terminal));
        // These need a database. CatalogCommand cannot list them itself without a cycle between packages.
        for (Class<?> command :
                List.of(HistoryCommands.Assess.class, HistoryCommands.Publish.class, HistoryCommands.Show.class)) {
            requireNonNull(commands.getSubcommands().get("catalog")).addSubcommand(command);
        }
        commands.setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Role.class, text -> coded(Role.class, text))
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((wrong, arguments) -> terminal.wrongUsage(wrong))
                .setExecutionExceptionHandler((failure, command, parsed) -> terminal.failed(failure));
        try {
            return terminal.finish(commands.execute(args));
        } catch (OutOfMemoryError | LinkageError | StackOverflowError e) {
            return terminal.finish(terminal.failed(e));
        }
    }

    private static <E extends Enum<E> & Coded> E coded(Class<E> type, String text) {
        try {
            return Coded.parse(type, text);
        } catch (Refusal refusal) {
            throw new CommandLine.TypeConversionException(refusal.text().en());
        }
    }

    /** Makes each command, handing it the terminal if it asks for it. */
    private record Commands(Terminal terminal) implements CommandLine.IFactory {
        @Override
        public <K> K create(Class<K> type) throws Exception {
            for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                if (Arrays.equals(constructor.getParameterTypes(), new Class<?>[] {Terminal.class})) {
                    constructor.setAccessible(true);
                    return type.cast(constructor.newInstance(terminal));
                }
            }
            return CommandLine.defaultFactory().create(type);
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "ryokin "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
